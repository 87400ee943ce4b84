// Bundles the host package in the current folder, with the private packages and small libraries that it uses.
// Usage: bundle-host ENTRY.ts… [FOLDER_TO_COPY…]
// What the package lists as a dependency or a peer stays outside, and so does TypeScript.
import { build } from "esbuild";
import { copyFileSync, cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { bundleTranslators } from "./bundle-translators.ts";
import { noticesOf } from "./notices.ts";

interface Manifest {
  readonly name: string;
  readonly bin?: unknown;
  readonly dependencies?: Record<string, string>;
  readonly peerDependencies?: Record<string, string>;
}

const readManifest = (folder: string): Manifest =>
  JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as Manifest;
const { bin, dependencies, peerDependencies } = readManifest(".");

const entries = process.argv.slice(2).filter((path) => path.endsWith(".ts"));
const folders = process.argv.slice(2).filter((path) => !entries.includes(path));

mkdirSync("dist", { recursive: true });
const { metafile = { inputs: {}, outputs: {} } } = await build({
  entryPoints: entries,
  entryNames: "[name]",
  outdir: "dist",
  outExtension: { ".js": ".cjs" },
  bundle: true,
  platform: "node",
  target: "node20",
  format: "cjs",
  // Less to parse at each start. Names stay, for the sake of stack traces.
  minifyWhitespace: true,
  lineLimit: 200,
  external: ["typescript", ...Object.keys({ ...dependencies, ...peerDependencies })],
  // CommonJS has no `import.meta`.
  define: { "import.meta.url": "__bundleUrl" },
  banner: { js: '"use strict";\nconst __bundleUrl = require("node:url").pathToFileURL(__filename).href;' },
  // ESLint and tsserver both expect the plugin itself from `require`.
  footer: bin ? {} : { js: "module.exports = module.exports.default;" },
  metafile: true,
  logLevel: "warning",
});

writeFileSync("dist/THIRD-PARTY-NOTICES.txt", noticesOf(metafile, "."));
if ("../components/src/index.ts" in metafile.inputs) await bundleTranslators("dist/components");
copyFileSync(new URL("../LICENSE", import.meta.url), "dist/LICENSE");
if (existsSync("public.d.cts")) copyFileSync("public.d.cts", "dist/index.d.cts");
for (const folder of folders) cpSync(folder, join("dist", basename(folder)), { recursive: true });
