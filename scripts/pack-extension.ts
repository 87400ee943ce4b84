// Packs the VS Code extension, with the built language server and its compilers, into packages/vscode/casewise.vsix.
import { execSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { noticesOf } from "./notices.ts";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const EXTENSION = join(ROOT, "packages", "vscode");
const CLI = join(ROOT, "packages", "cli");
const NATIVE_COMPILER = `@typescript/typescript-${process.platform}-${process.arch}`;
/** Of the classic compiler: its API, its standard library and its licences. */
const CLASSIC_FILES = /^(|lib|package\.json|\w+\.txt|lib[\\/](typescript\.js|lib\.(.*\.)?d\.ts))$/;
const PAGE = ["README.md", "screenshot.png"];
/** It is large, and only this script needs it. */
const VSCE = "npx --yes @vscode/vsce@3.9.2 package";

// Outside the repository, since the root package ships every `dist` folder under `packages`.
const stage = mkdtempSync(join(tmpdir(), "casewise-vsix-"));
try {
  await addClient();
  addServer();
  addPage();
  const flags =
    "--no-dependencies --allow-missing-repository --no-rewrite-relative-links --out casewise.vsix";
  execSync(`${VSCE} ${flags}`, { cwd: stage, stdio: ["ignore", "pipe", "inherit"] });
  const packed = join(EXTENSION, "casewise.vsix");
  cpSync(join(stage, "casewise.vsix"), packed);
  console.log(`Packed ${packed}`);
} finally {
  rmSync(stage, { recursive: true, force: true });
}

async function addClient(): Promise<void> {
  const { metafile } = await build({
    absWorkingDir: EXTENSION,
    entryPoints: ["src/extension.ts"],
    outfile: join(stage, "dist", "extension.cjs"),
    bundle: true,
    platform: "node",
    target: "node20",
    format: "cjs",
    external: ["vscode"],
    metafile: true,
    logLevel: "warning",
  });
  writeFileSync(join(stage, "dist", "THIRD-PARTY-NOTICES.txt"), noticesOf(metafile, EXTENSION));
  const manifest = JSON.parse(readFileSync(join(EXTENSION, "package.json"), "utf8")) as object;
  writeFileSync(
    join(stage, "package.json"),
    JSON.stringify({ ...manifest, files: ["dist", "LICENSE", ...PAGE] }),
  );
  cpSync(join(ROOT, "LICENSE"), join(stage, "LICENSE"));
}

/** The native compiler runs only on the system that packs it. The classic one serves every other, such as a remote. */
function addServer(): void {
  const server = join(stage, "dist", "server");
  cpSync(join(CLI, "dist"), server, {
    recursive: true,
    filter: (path) => !/^(casewise|main|replay)\.cjs$/.test(basename(path)),
  });
  const native = join(ROOT, "node_modules", NATIVE_COMPILER);
  if (existsSync(native))
    cpSync(realpathSync(native), join(server, "node_modules", NATIVE_COMPILER), { recursive: true });
  const classic = realpathSync(join(CLI, "node_modules", "typescript"));
  const filter = (path: string): boolean => CLASSIC_FILES.test(relative(classic, path));
  cpSync(classic, join(stage, "dist", "typescript"), { recursive: true, filter });
}

/** VS Code itself shows only pictures from the web. Once the manifest names a repository, vsce can link to it there. */
function addPage(): void {
  for (const name of PAGE) cpSync(join(EXTENSION, name), join(stage, name));
}
