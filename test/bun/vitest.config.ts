import { defineConfig } from "vitest/config";

// These install Bun, which takes the network.
export default defineConfig({
  test: { include: ["test/bun/*.e2e.ts"], testTimeout: 300_000, hookTimeout: 600_000 },
});
