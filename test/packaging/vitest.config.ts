import { defineConfig } from "vitest/config";

// Each of these is a real install, which takes the network and up to some minutes.
export default defineConfig({
  test: { include: ["test/packaging/*.e2e.ts"], testTimeout: 1_200_000, hookTimeout: 600_000 },
});
