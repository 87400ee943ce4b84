import { defineConfig } from "vitest/config";

// These scaffold and install real apps, which takes the network and some minutes.
export default defineConfig({
  // Packing edits a manifest for a moment, so only one file may pack at a time.
  test: {
    fileParallelism: false,
    include: ["test/apps/*.e2e.ts"],
    testTimeout: 1_200_000,
    hookTimeout: 600_000,
  },
});
