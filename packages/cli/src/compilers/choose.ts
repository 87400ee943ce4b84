import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import type { NativeModules } from "@casewise/analyzer/native";
import type TypeScript from "typescript";
import { attempt, Failure, messageOf } from "../failure.ts";
import { ancestorsOf, kindOfPath, realPath, shownPath } from "../paths.ts";
import { classicToolchain } from "./classic.ts";
import { nativeToolchain } from "./native.ts";
import type { Toolchain } from "./toolchain.ts";

const PACKAGE_NAMES = ["typescript", "@typescript/native"];

interface Installed {
  /** The name that it is installed under, which may be an alias. */
  readonly name: string;
  readonly manifest: string;
  readonly ownName: string;
  readonly version: string;
  readonly api: "native" | "classic" | undefined;
}

/** The project's own compiler, as seen from `folder`. The native one is far faster, so it comes first. */
export async function chooseToolchain(folder: string): Promise<Toolchain> {
  const installed = PACKAGE_NAMES.flatMap((name) => findInstalled(name, folder) ?? []);
  const chosen = installed.find(({ api }) => api === "native") ?? installed.find(({ api }) => api);
  if (!chosen) throw new Failure(whatToInstall(installed, folder));
  try {
    return await start(chosen);
  } catch (cause) {
    const problem = `Could not start TypeScript ${chosen.version} in ${shownPath(dirname(chosen.manifest))}:`;
    throw new Failure([problem, ...messageOf(cause).split("\n")], { cause });
  }
}

async function start({ api, manifest, ownName, version }: Installed): Promise<Toolchain> {
  const require = createRequire(realPath(manifest));
  if (api === "classic") return classicToolchain(require("./") as typeof TypeScript);
  // A package may import itself by its own name. These are ES modules, which `require` would warn about.
  const load = (entry: string): Promise<unknown> =>
    import(pathToFileURL(require.resolve(`${ownName}/${entry}`)).href);
  const [sync, ast] = await Promise.all([load("sync"), load("ast")]);
  return nativeToolchain({ sync, ast } as NativeModules, version);
}

function findInstalled(name: string, folder: string): Installed | undefined {
  const manifest = findManifest(name, folder);
  if (manifest === undefined) return undefined;
  const fields = attempt(
    `read ${shownPath(manifest)}`,
    () => JSON.parse(readFileSync(manifest, "utf8")) as { name?: string; version?: string; exports?: object },
  );
  const { name: ownName = name, version = "0.0.0" } = fields;
  const [major = 0, minor = 0] = version.split(".").map(Number);
  const isFrom = (firstMajor: number, firstMinor: number): boolean =>
    major > firstMajor || (major === firstMajor && minor >= firstMinor);
  // Early builds of 7.1 have no stable API.
  const isNative = isFrom(7, 1) && Object.hasOwn(fields.exports ?? {}, "./sync");
  const isClassic = isFrom(5, 4) && !isFrom(7, 0);
  return { name, manifest, ownName, version, api: isNative ? "native" : isClassic ? "classic" : undefined };
}

function findManifest(name: string, folder: string): string | undefined {
  // Node's own search would go on to `NODE_PATH`, where a package manager's shim offers other projects' compilers.
  if (!process.versions.pnp) {
    return ancestorsOf(folder)
      .map((each) => join(each, "node_modules", name, "package.json"))
      .find((path) => kindOfPath(path) === "file");
  }
  try {
    return createRequire(join(folder, "tsconfig.json")).resolve(`${name}/package.json`);
  } catch {
    return undefined;
  }
}

function whatToInstall(installed: readonly Installed[], folder: string): string[] {
  const found = installed.map(({ name, version }) => `${name} ${version}`).join(" and ");
  return [
    found ? `Cannot use ${found}.` : `TypeScript is not installed in ${folder} or above it.`,
    "casewise needs TypeScript 5.4 to 6, or 7.1 or later. Install it with:",
    "  npm install --save-dev typescript@latest",
    ...(found
      ? [
          "or, to keep the one that you have:",
          "  npm install --save-dev @typescript/native@npm:typescript@latest",
        ]
      : []),
  ];
}
