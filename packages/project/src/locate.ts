import { posix } from "node:path";
import { Failure, isCompilerDeath } from "./failure.ts";
import type { FileSystem } from "./files/file-system.ts";
import { configsIn } from "./layout/configs.ts";
import { packagesOf } from "./layout/workspaces.ts";
import { ancestorsOf, isWithin } from "./paths.ts";
import type { Project } from "./project.ts";
import type { Projects } from "./projects.ts";

/** Of the projects that list a file, the one whose config is nearest above it, or else the first. */
export function nearest(projects: readonly Project[], path: string): Project | undefined {
  const depth = ({ folder }: Project): number => (path.startsWith(`${folder}/`) ? folder.length : -1);
  return projects.reduce<Project | undefined>(
    (best, project) => (best && depth(best) >= depth(project) ? best : project),
    undefined,
  );
}

/** The configs above a path, the nearest first. */
export function configsAbove(files: FileSystem, path: string): string[] {
  return ancestorsOf(posix.dirname(path)).flatMap((each) => configsIn(files, each));
}

/** The project of the nearest config that includes a file, itself or through its references. */
export function projectListing(projects: Projects, path: string): Project | undefined {
  for (const config of configsAbove(projects.files, path)) {
    const own = projects.at(config);
    const isLeaf = own.tsconfig.references.length === 0;
    const candidates = isLeaf ? [own] : projects.withReferences(config);
    const found = nearest(
      candidates.filter(({ listed }) => listed.has(path)),
      path,
    );
    if (found) return found;
  }
  return undefined;
}

/** The project of the nearest config, or one that it references, whose source imports a file. */
export function projectImporting(projects: Projects, path: string): Project | undefined {
  const [config] = configsAbove(projects.files, path);
  return (config === undefined ? [] : projects.withReferences(config))
    .filter(({ listed }) => listed.size > 0)
    .find((project) => project.program().sourceFile(path));
}

/** Gives a project the plugin entry that it would have in a run from the solution or workspace root above it. */
export function inheritEntry(projects: Projects, project: Project): void {
  const { files } = projects;
  for (const config of configsAbove(files, project.tsconfig.path)) {
    if (project.entry !== undefined) return;
    try {
      const above = projects.at(config);
      if (above.entry === undefined) continue;
      projects.withReferences(config);
      if (packagesOf(files, above.folder).some((folder) => isWithin(folder, project.folder)))
        project.inheritedEntry ??= above.entry;
    } catch (error) {
      // A config that is broken further up is no reason to leave this project unchecked.
      if (!(error instanceof Failure) || isCompilerDeath(error)) throw error;
    }
  }
}
