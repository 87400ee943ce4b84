// Builds dist/: one ES module per source file, so that bundlers drop unused ones, and one CommonJS bundle.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import process from "node:process";
import { buildSync } from "esbuild";
import ts from "typescript";

const root = import.meta.dirname;
const dist = join(root, "dist");

const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
const program = ts.createProgram(fileNames, options);
const diagnostics = ts.getPreEmitDiagnostics(program);
if (diagnostics.length > 0) {
  process.stderr.write(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  process.exit(1);
}

const written = new Set();
function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
  written.add(resolve(path));
}

program.emit(undefined, (path, text) => {
  // `require` needs declarations that the compiler takes for CommonJS.
  if (path.endsWith(".d.ts")) write(path.replace(/ts$/, "cts"), text.replace(/("\.[^"]*)\.js"/g, '$1.cjs"'));
  else write(path, text);
});
// With a second set of declarations, an imported `Option` would not be a required one.
write(join(dist, "index.d.ts"), 'export * from "./index.cjs";\n');

const { outputFiles } = buildSync({
  entryPoints: [join(dist, "index.js")],
  absWorkingDir: root,
  bundle: true,
  format: "cjs",
  // Lists the exports in a form that Node can read without running the file.
  platform: "node",
  write: false,
});
write(join(dist, "index.cjs"), outputFiles[0].text);

write(join(dist, "LICENSE"), readFileSync(join(root, "../../LICENSE")));

// Stale files go last, so that dist/ stays usable during a rebuild.
for (const entry of readdirSync(dist, { recursive: true, withFileTypes: true })) {
  const path = join(entry.parentPath, entry.name);
  if (entry.isFile() && !written.has(path)) rmSync(path);
}
