import { createRequire } from "node:module";
import { dirname, isAbsolute } from "node:path";
import { exports as exportedAs } from "resolve.exports";
import { findManifest } from "../compilers/installed.ts";
import type { Files } from "../files/files.ts";
import { packageNameOf } from "../files/specifiers.ts";
import { pathIn } from "../paths.ts";
import { manifestIn, type Fields } from "./manifest.ts";

/** The file that `extends` names, by the compiler's rules. Unlike Node's, they take `types` and pass over `main`. */
export function resolveBase(files: Files, written: string, from: string): string | undefined {
  const specifier = written.replaceAll("\\", "/");
  const asFile = (path: string): string | undefined =>
    [path, `${path}.json`].find((each) => files.kindOf(each) === "file");
  const asFolder = (folder: string): string | undefined => {
    if (files.kindOf(folder) !== "folder") return undefined;
    const { tsconfig } = manifestIn(files, folder) ?? {};
    const named = typeof tsconfig === "string" ? asFile(pathIn(folder, tsconfig)) : undefined;
    return named ?? asFile(pathIn(folder, "tsconfig.json"));
  };
  if (/^\.\.?\//.test(specifier) || isAbsolute(specifier)) return asFile(pathIn(dirname(from), specifier));
  if (/^\.\.?$/.test(specifier)) return asFolder(pathIn(dirname(from), specifier));

  const name = packageNameOf(specifier);
  const manifestPath = findManifest(files, name, dirname(from));
  if (manifestPath === undefined) return resolveByNode(specifier, from);
  const folder = files.realPath(dirname(manifestPath));
  const manifest = manifestIn(files, folder);
  const subpath = `.${specifier.slice(name.length)}`;
  if (!manifest?.exports) return asFile(pathIn(folder, subpath)) ?? asFolder(pathIn(folder, subpath));
  return exportedFiles(manifest, subpath)
    .map((target) => pathIn(folder, target.replace(/\.(d\.ts|[jt]s)$/, ".json")))
    .find((path) => path.endsWith(".json") && files.kindOf(path) === "file");
}

/** The compiler goes on to the next condition where one leads to no JSON, as `types` mostly does. */
function exportedFiles(manifest: Fields, subpath: string): string[] {
  return [["types", "require", "node"], ["require", "node"], []].flatMap((conditions) => {
    try {
      return exportedAs(manifest, subpath, { unsafe: true, conditions }) ?? [];
    } catch {
      return [];
    }
  });
}

/** For a package's own name, and its `#imports`. */
function resolveByNode(specifier: string, from: string): string | undefined {
  try {
    const path = createRequire(from).resolve(specifier);
    return path.endsWith(".json") ? path : undefined;
  } catch {
    return undefined;
  }
}
