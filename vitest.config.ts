import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["packages/*/test/**/*.test.ts", "test/**/*.test.ts"],
    exclude: ["**/node_modules/**", "**/.scratch/**"],
    // Built output is loaded by Node itself, as it is for users.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
    // Many tests start a compiler. The limit only catches a hang.
    testTimeout: 300_000,
    hookTimeout: 600_000,
  },
});
