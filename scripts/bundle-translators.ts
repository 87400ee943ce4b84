import { build } from "esbuild";
import { readFileSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { noticesOf } from "./notices.ts";

const PACKAGE = fileURLToPath(new URL("../packages/components", import.meta.url));
const HELPERS = [
  "@vue/language-core/types/template-helpers.d.ts",
  "@vue/language-core/types/props-fallback.d.ts",
  "@vue/language-core/types/vue-3.4-shims.d.ts",
  "svelte2tsx/svelte-shims-v4.d.ts",
];

/**
 * Bundles Vue's and Svelte's translators, with a TypeScript parser for them. Installing `typescript` for them instead,
 * even under an alias, could replace the user's `tsc`.
 */
export async function bundleTranslators(folder: string): Promise<void> {
  const helpers = HELPERS.map((path) => [
    basename(path),
    readFileSync(join(PACKAGE, "node_modules", path), "utf8"),
  ]);
  const { metafile } = await build({
    absWorkingDir: PACKAGE,
    entryPoints: ["src/translators.ts"],
    outfile: resolve(folder, "translators.cjs"),
    bundle: true,
    platform: "node",
    target: "node20",
    format: "cjs",
    minify: true,
    // An alias resolves from the working folder, so all share one copy of the parser.
    alias: { typescript: "typescript" },
    external: ["source-map-support"],
    define: {
      HELPER_FILES: JSON.stringify(Object.fromEntries(helpers)),
      // Vue's production build words no errors.
      "process.env.NODE_ENV": '"development"',
    },
    metafile: true,
    logLevel: "warning",
  });
  writeFileSync(join(folder, "THIRD-PARTY-NOTICES.txt"), noticesOf(metafile, PACKAGE));
}
