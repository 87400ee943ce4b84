import { componentName } from "@casewise/analyzer/origin";
import { append, importsOf, inSteps, isGlobal, runAlone } from "@casewise/compiler";
import { isInstalled } from "./paths.ts";
import type { Project } from "./project.ts";

const writtenName = (fileName: string): string => componentName(fileName) ?? fileName;

/**
 * The files of a project whose types can change with the files at these real paths: themselves, and all that import
 * them, directly or not. It maps each real path to the name that the program has for it.
 */
export function withImporters(project: Project, paths: ReadonlySet<string>): Map<string, string> {
  const { compiler, sourceFile } = project.program();
  const pathOf = (name: string): string => project.files.realPath(name);
  const names = compiler
    .fileNames()
    .map(writtenName)
    .filter((name) => !isInstalled(name) || paths.has(name));
  const reached = new Set(names.filter((name) => paths.has(pathOf(name))));
  if (reached.size === 0) return new Map();

  const files = runAlone(compiler, inSteps(names, sourceFile)).filter((file) => file !== undefined);
  const importers = new Map<string, string[]>();
  for (const [file, targets] of importsOf(compiler, files))
    for (const target of targets) append(importers, writtenName(target), writtenName(file.fileName));
  for (const name of reached) for (const importer of importers.get(name) ?? []) reached.add(importer);
  const reachesAll = files.some(
    (file) => reached.has(writtenName(file.fileName)) && isGlobal(compiler, file),
  );
  return new Map([...(reachesAll ? names : reached)].map((name) => [pathOf(name), name]));
}
