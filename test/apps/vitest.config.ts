import { defineConfig } from "vitest/config";

// These scaffold and install real apps, which takes the network and some minutes.
export default defineConfig({
  test: { include: ["test/apps/*.e2e.ts"], testTimeout: 1_200_000, hookTimeout: 600_000 },
});
