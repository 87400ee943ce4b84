import { posix } from "node:path";
import { disk } from "../files/disk.ts";
import { Files } from "../files/files.ts";
import { LayeredFileSystem } from "../files/layered.ts";
import { Overlay } from "../files/overlay.ts";
import { isFields, manifestIn, type Fields } from "../layout/manifest.ts";
import { withSourceEntries } from "../layout/source-entries.ts";
import { ancestorsOf, isWithin, pathIn } from "../paths.ts";
import { Repository } from "./git.ts";

/**
 * The output folders of the packages whose source has changed. They were built from the work tree, and would show
 * its variants at the base. With them hidden, the package is read from its source, as one that is not built yet.
 */
export function outdatedOutputs(repository: Repository, changed: readonly string[]): string[] {
  const packages = new Set(
    [...new Set(changed.map((path) => posix.dirname(path)))].flatMap(
      (folder) => ancestorsOf(folder).find((each) => disk.kindOf(pathIn(each, "package.json"))) ?? [],
    ),
  );
  const built = [...packages].flatMap((folder) => {
    const manifest = isWithin(repository.root, folder) ? manifestOf(folder) : undefined;
    if (!manifest) return [];
    const entries = stringsIn([manifest.types, manifest.typings, manifest.main, manifest.exports]);
    const tops = new Set(entries.map((entry) => posix.normalize(entry).replace(/\/.*/, "")));
    const outputs = [...tops].flatMap((top) => (/^\.*$/.test(top) ? [] : pathIn(folder, top)));
    return { folder, manifest, outputs: outputs.filter((path) => disk.kindOf(path)) };
  });
  return built.flatMap(({ folder, manifest, outputs }) => {
    const ignored = outputs.length > 0 ? new Repository(folder).ignored(outputs) : [];
    const files = new LayeredFileSystem([new Overlay(ignored.map((path) => [path, null]))]);
    return ignored.length > 0 && withSourceEntries(files, folder, manifest, () => undefined) ? ignored : [];
  });
}

/** A broken one is for the check to report, if it needs it. */
function manifestOf(folder: string): Fields | undefined {
  try {
    return manifestIn(new Files(false), folder);
  } catch {
    return undefined;
  }
}

function stringsIn(value: unknown): string[] {
  if (typeof value === "string") return [value];
  return Array.isArray(value) || isFields(value) ? Object.values(value).flatMap(stringsIn) : [];
}
