import { posix } from "node:path";
import { packageNameOf, specifiersIn } from "../files/specifiers.ts";
import { ancestorsOf, isInstalled } from "../paths.ts";
import type { Project } from "../project.ts";
import type { DiskReads } from "./disk-reads.ts";

const withoutExtension = (path: string): string => path.replace(/(\.d)?\.[cm]?[jt]sx?$/, "");

/** The projects of a run mostly share their dependencies. */
const specifiersByRun = new WeakMap<DiskReads, Map<string, readonly string[]>>();

/**
 * The installed files that may import the user's own code: by a relative path, through `paths` or `baseUrl`, or as a
 * linked package. There are seldom any, and their text shows it for much less than their trees would cost.
 */
export function importersOfLocalCode(project: Project, reads: DiskReads): string[] {
  const { compiler } = project.program();
  const fileNames = compiler.fileNames();
  const local = fileNames.filter((name) => !isInstalled(name));
  const stems = new Set(local.flatMap((name) => ancestorsOf(withoutExtension(name))));
  const linked = new Set(local.map((name) => compiler.packageOf(name)?.name));
  for (const [path, target] of Object.entries(reads.answers.target)) {
    if (isInstalled(path) && target.length > 1 && !isInstalled(target))
      linked.add(packageNameOf(path.slice(path.lastIndexOf("/node_modules/") + "/node_modules/".length)));
  }

  const { paths = {}, baseUrl, pathsBasePath = project.folder } = project.tsconfig.options;
  const isLocal = (folder: string, path: string): boolean =>
    stems.has(withoutExtension(posix.resolve(folder, path)));
  const mayLeadHere = (specifier: string, from: string): boolean => {
    if (/^[./]/.test(specifier)) return isLocal(posix.dirname(from), specifier);
    if (linked.has(packageNameOf(specifier)) || (baseUrl !== undefined && isLocal(baseUrl, specifier)))
      return true;
    return Object.entries(paths).some(([pattern, targets]) => {
      const [prefix = "", suffix] = pattern.split("*");
      if (
        suffix === undefined
          ? specifier !== prefix
          : !specifier.startsWith(prefix) || !specifier.endsWith(suffix)
      )
        return false;
      const star = specifier.slice(prefix.length, specifier.length - (suffix?.length ?? 0));
      return targets.some((target) => isLocal(baseUrl ?? pathsBasePath, target.split("*").join(star)));
    });
  };

  const known = specifiersByRun.get(reads) ?? new Map<string, readonly string[]>();
  specifiersByRun.set(reads, known);
  return fileNames.filter((name) => {
    if (!isInstalled(name) || /\/lib\/lib\.[\w.]*d\.ts$/.test(name)) return false;
    let specifiers = known.get(name);
    if (!specifiers) known.set(name, (specifiers = specifiersIn(project.files.readFile(name) ?? "")));
    return specifiers.some((specifier) => mayLeadHere(specifier, name));
  });
}
