import { claimsTags, programWideWords, wantsPlainUnions } from "@casewise/analyzer";
import { componentName } from "@casewise/analyzer/origin";
import { importsOf, inSteps, isGlobal, runAlone, type Compiler } from "@casewise/compiler";
import { writtenFile } from "@casewise/host";
import type { Program } from "../compilers/toolchain.ts";
import { isInstalled } from "../paths.ts";
import type { Project } from "../project.ts";
import { importersOfLocalCode } from "./dependencies.ts";
import { digestOfData } from "./digest.ts";
import type { DiskReads } from "./disk-reads.ts";

/** A file of a program that an edit can change. */
export interface Module {
  /** The file on disk that its text follows from. */
  readonly source: string;
  readonly digest: string;
  readonly isOwn: boolean;
  readonly imports: readonly string[];
  /** Whether it can bear on a file that does not import it. */
  readonly isGlobal: boolean;
  /** What of it the analysis of any file may consult. */
  readonly words: readonly string[];
  readonly wantsPlainUnions: boolean;
  /** Whether it declares tags, which are compared with those of every other such file. */
  readonly claimsTags?: boolean;
}

/** A component goes by its own name, and not by that of its translation. */
const writtenName = (fileName: string): string => componentName(fileName) ?? fileName;

type Modules = Record<string, Module>;

export interface Graph {
  readonly modules: Modules;
  /** A digest of the names of the installed files, in order. If one is edited, the whole cache is dropped. */
  readonly installed: string;
  /** A digest of all that every file of the program depends on. */
  readonly common: string;
}

/** The graph of a project as it is now, and the files whose findings may have changed since an earlier one. */
export function graphOf(
  project: Project,
  before: Graph | undefined,
  reads: DiskReads,
): { graph: Graph; outdated: ReadonlySet<string> } {
  const program = project.program();
  const fileNames = program.compiler.fileNames().map(writtenName);
  const installed = digestOfData(fileNames.filter(isInstalled));
  const earlier = before?.installed === installed ? before.modules : undefined;
  const own = new Set(program.ownFileNames());
  const bridges = new Set(earlier ? Object.keys(earlier) : importersOfLocalCode(project, reads));
  const names = fileNames.filter((name) => !isInstalled(name) || own.has(name) || bridges.has(name));

  const edited = names.filter((name) => {
    const module = earlier?.[name];
    return module?.isOwn !== own.has(name) || reads.record("content", module.source) !== module.digest;
  });
  const read = readModules(program, edited, own, reads);
  const modules: Modules = {};
  for (const name of names) {
    const module = read[name] ?? earlier?.[name];
    if (module) modules[name] = module;
  }
  const common = commonOf(project.program().compiler, modules);
  // A global declaration can even change what an import refers to, so the old edges are no use.
  if (earlier && common !== before?.common) return graphOf(project, undefined, reads);

  const outdated = reachable(edited, importersIn(modules));
  const plainUnions =
    project.config.ruleOptions["no-duplicate-tag"]?.plainUnions === true ||
    Object.values(modules).some((module) => module.wantsPlainUnions);
  for (const name of outdated) {
    const module = modules[name];
    const file = module?.isOwn ? program.sourceFile(name) : undefined;
    if (module && file)
      modules[name] = { ...module, claimsTags: claimsTags(program.compiler, file, plainUnions) };
  }
  const claimants = [earlier ?? {}, modules].flatMap((each) =>
    Object.keys(each).filter((name) => each[name]?.claimsTags),
  );
  if (claimants.some((name) => outdated.has(name) || !(name in modules)))
    for (const name of claimants) outdated.add(name);
  return { graph: { modules, installed, common }, outdated };
}

function readModules(
  { compiler, sourceFile }: Program,
  names: readonly string[],
  own: ReadonlySet<string>,
  reads: DiskReads,
): Modules {
  const files = runAlone(compiler, inSteps(names, sourceFile)).filter((file) => file !== undefined);
  const imports = importsOf(compiler, files);
  return Object.fromEntries(
    files.map((file): [string, Module] => {
      const name = writtenName(file.fileName);
      const source = writtenFile(file).fileName;
      const isOwn = own.has(name);
      const targets = imports.get(file)?.map(writtenName) ?? [];
      const module: Module = {
        source,
        digest: reads.record("content", source),
        isOwn,
        imports: [...new Set(targets)].filter((target) => own.has(target) || !isInstalled(target)),
        // The imports between installed files are not followed, so any file may lead to this one.
        isGlobal: isInstalled(file.fileName) || isGlobal(compiler, file),
        words: isOwn ? programWideWords(file) : [],
        wantsPlainUnions: wantsPlainUnions(file),
      };
      return [name, module];
    }),
  );
}

function commonOf(compiler: Compiler, modules: Modules): string {
  const all = Object.entries(modules);
  // Declarations merge in the order of their files.
  const globals = all.filter(([, module]) => module.isGlobal).map(([name]) => name);
  const behind = [...reachable(globals, (name) => modules[name]?.imports ?? [])].sort();
  return digestOfData(
    globals,
    behind.map((name) => [name, modules[name]?.digest]),
    [...new Set(all.flatMap(([, { words }]) => words))].sort(),
    [...new Set(all.map(([name]) => compiler.packageOf(name)?.name))].sort(),
    all.some(([, module]) => module.wantsPlainUnions),
  );
}

function importersIn(modules: Modules): (name: string) => readonly string[] {
  const importers = new Map<string, string[]>();
  for (const [name, { imports }] of Object.entries(modules)) {
    for (const target of imports) {
      const known = importers.get(target);
      if (known) known.push(name);
      else importers.set(target, [name]);
    }
  }
  return (name) => importers.get(name) ?? [];
}

function reachable(starts: readonly string[], next: (name: string) => readonly string[]): Set<string> {
  const reached = new Set(starts);
  for (const name of reached) for (const each of next(name)) reached.add(each);
  return reached;
}
