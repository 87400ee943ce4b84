import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["packages/*/test/**/*.test.ts", "test/**/*.test.ts"],
    exclude: ["**/node_modules/**", "**/.scratch/**"],
    // Built output is loaded by Node itself, as it is for users.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
    // By default one core is left free, which on two cores is half.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    // Many tests start a compiler. The limit only catches a hang.
    testTimeout: 300_000,
    hookTimeout: 600_000,
  },
});
