import { createRequire } from "node:module";
import { dirname, isAbsolute } from "node:path";
import type { API } from "@typescript/native/sync";
import type { FileSystem } from "../files/file-system.ts";
import { pathIn } from "../paths.ts";
import { pluginEntryIn } from "./plugin-entry.ts";

interface WrittenTsconfig {
  readonly extends?: string | readonly string[];
  readonly compilerOptions?: { readonly plugins?: unknown };
  /** In a `package.json`: the tsconfig that the package's bare name stands for. */
  readonly tsconfig?: string;
}

/**
 * The native compiler keeps only the name of a plugin entry, so its options are read from the file that has it.
 * Call this only once the compiler has said that there is an entry.
 */
export function writtenPluginEntry(api: API, files: FileSystem, tsconfig: string): unknown {
  const read = (path: string): WrittenTsconfig => api.readConfigFile(path).config ?? {};

  const resolveBase = (specifier: string, from: string): string | undefined => {
    const manifest = resolveJson(files, `${specifier}/package.json`, from);
    const main = (manifest && read(manifest).tsconfig) ?? "tsconfig.json";
    return [specifier, `${specifier}.json`, `${specifier}/${main}`]
      .map((candidate) => resolveJson(files, candidate, from))
      .find((path) => path !== undefined);
  };

  // A list of plugins replaces an inherited one whole, and of several bases the last wins.
  const pluginsOf = (path: string, heirs: readonly string[]): unknown => {
    const written = read(path);
    if (written.compilerOptions?.plugins !== undefined) return written.compilerOptions.plugins;
    return [written.extends ?? []]
      .flat()
      .flatMap((specifier) => resolveBase(specifier, path) ?? [])
      .map((base) => (heirs.includes(base) ? undefined : pluginsOf(base, [...heirs, path])))
      .findLast((plugins) => plugins !== undefined);
  };

  const entry = pluginEntryIn(pluginsOf(tsconfig, []));
  if (!entry) throw new Error("Its plugin entry is in a base that cannot be found. Extend that by its path.");
  return entry;
}

function resolveJson(files: FileSystem, specifier: string, from: string): string | undefined {
  // Node sees only the disk, so it is left just the search for a package.
  if (/^\.\.?\//.test(specifier) || isAbsolute(specifier)) {
    const path = pathIn(dirname(from), specifier);
    return files.kindOf(path) === "file" ? path : undefined;
  }
  try {
    const path = createRequire(from).resolve(specifier);
    return /\.[cm]?js$/.test(path) ? undefined : path;
  } catch {
    return undefined;
  }
}
