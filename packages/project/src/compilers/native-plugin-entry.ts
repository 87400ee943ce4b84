import type { API } from "@typescript/native/sync";
import type { Files } from "../files/files.ts";
import { resolveBase } from "../layout/base-configs.ts";
import { pluginEntryIn } from "./plugin-entry.ts";

interface WrittenTsconfig {
  readonly extends?: string | readonly string[];
  readonly compilerOptions?: { readonly plugins?: unknown };
}

/**
 * The native compiler keeps only the name of a plugin entry, so its options are read from the file that has it.
 * Call this only once the compiler has said that there is an entry.
 */
export function writtenPluginEntry(api: API, files: Files, tsconfig: string): unknown {
  const read = (path: string): WrittenTsconfig => api.readConfigFile(path).config ?? {};

  // A list of plugins replaces an inherited one whole, and of several bases the last wins.
  const pluginsOf = (path: string, heirs: readonly string[]): unknown => {
    const written = read(path);
    if (written.compilerOptions?.plugins !== undefined) return written.compilerOptions.plugins;
    return [written.extends ?? []]
      .flat()
      .flatMap((specifier) => resolveBase(files, specifier, path) ?? [])
      .map((base) => (heirs.includes(base) ? undefined : pluginsOf(base, [...heirs, path])))
      .findLast((plugins) => plugins !== undefined);
  };

  const entry = pluginEntryIn(pluginsOf(tsconfig, []));
  if (!entry) throw new Error("Its plugin entry is in a base that cannot be found. Extend that by its path.");
  return entry;
}
