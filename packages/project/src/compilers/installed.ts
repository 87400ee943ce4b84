import { dirname, join } from "node:path";
import type { Files } from "../files/files.ts";
import { manifestIn } from "../layout/manifest.ts";
import { folderByPnp, isPnp } from "../layout/pnp.ts";
import { ancestorsOf } from "../paths.ts";

const PACKAGE_NAMES = ["typescript", "@typescript/native"];

export interface Installed {
  /** The name that it is installed under, which may be an alias. */
  readonly name: string;
  readonly manifest: string;
  readonly ownName: string;
  readonly version: string;
  readonly gitHead: unknown;
  readonly api: "native" | "classic" | undefined;
}

/** The compilers that a folder sees, usable or not. */
export function installedCompilers(files: Files, folder: string): Installed[] {
  return PACKAGE_NAMES.flatMap((name) => {
    const manifest = findManifest(files, name, folder);
    return manifest === undefined ? [] : [describe(files, name, manifest)];
  });
}

function describe(files: Files, name: string, manifest: string): Installed {
  const fields: { name?: string; version?: string; exports?: object; gitHead?: unknown } =
    manifestIn(files, dirname(manifest)) ?? {};
  const { name: ownName = name, version = "0.0.0", gitHead } = fields;
  const [major = 0, minor = 0] = version.split(".").map(Number);
  const isFrom = (firstMajor: number, firstMinor: number): boolean =>
    major > firstMajor || (major === firstMajor && minor >= firstMinor);
  // Early builds of 7.1 have no stable API.
  const isNative = isFrom(7, 1) && Object.hasOwn(fields.exports ?? {}, "./sync");
  const isClassic = isFrom(5, 4) && !isFrom(7, 0);
  const api = isNative ? "native" : isClassic ? "classic" : undefined;
  return { name, manifest: files.realPath(manifest), ownName, version, gitHead, api };
}

export function findManifest(files: Files, name: string, folder: string): string | undefined {
  // Node's own search would go on to `NODE_PATH`, where a package manager's shim offers other projects' compilers.
  return ancestorsOf(folder)
    .flatMap((each) => (isPnp() ? (folderByPnp(name, each) ?? []) : join(each, "node_modules", name)))
    .map((home) => join(home, "package.json"))
    .find((path) => files.kindOf(path) === "file");
}
