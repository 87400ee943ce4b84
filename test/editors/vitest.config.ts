import { defineConfig } from "vitest/config";

// The files are not named `.test.ts`, which keeps them out of `npm test`.
export default defineConfig({
  test: {
    include: ["test/editors/*.e2e.ts"],
    fileParallelism: false,
    testTimeout: 900_000,
    hookTimeout: 900_000,
    expect: { poll: { timeout: 120_000, interval: 250 } },
  },
});
