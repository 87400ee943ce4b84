import { createRequire } from "node:module";
import { mayBeAmended } from "@casewise/analyzer/origin";
import { classicCompiler, type Compiler, type SourceFile } from "@casewise/compiler";
import type { TSESLint } from "@typescript-eslint/utils";
import type TypeScript from "typescript";

const load = createRequire(__filename);

/**
 * The file in the program of a parser that has type information, if we have the compiler that made it. The parsers of
 * Vue and Svelte give the compiler a text of their own making, whose offsets are not ESLint's, so theirs is no use.
 */
export function typedByParser({
  ast,
  text,
  parserServices,
}: Readonly<TSESLint.SourceCode>):
  { compiler: Compiler; file: SourceFile; mayBeIgnored: boolean } | undefined {
  const program = parserServices?.program;
  const file = parserServices?.esTreeNodeToTSNodeMap?.get(ast);
  // ESLint turns a leading `#!` into `//`.
  if (!program || !file || file.text.slice(2) !== text.slice(2)) return undefined;
  // It also lacks what Svelte adds to its modules. The other names, such as `hooks.ts`, are common outside Svelte.
  if (mayBeAmended(file.fileName) && /\/\+[^/]+$|\.(svelte|server|client)\.[jt]s$/.test(file.fileName))
    return undefined;
  const ts = makerOf(file);
  const { plugins } = program.getCompilerOptions();
  const mayBeIgnored = Array.isArray(plugins) && plugins.some((entry) => "ignore" in Object(entry));
  return ts && { compiler: classicCompiler(ts, program), file, mayBeIgnored };
}

const makers = new WeakMap<object, typeof TypeScript | undefined>();

/**
 * The copy of TypeScript that made a file. The one that we would import may be another, such as version 7, and the
 * kinds of syntax are numbered anew in most releases. So it is looked for among the modules that are loaded.
 */
function makerOf(file: SourceFile): typeof TypeScript | undefined {
  const { constructor } = file;
  if (!makers.has(constructor)) {
    const loaded = Object.entries(load.cache).flatMap(([path, module]) =>
      /[\\/](typescript|tsserverlibrary)\.js$/.test(path)
        ? [module?.exports as Partial<typeof TypeScript> | undefined]
        : [],
    );
    const maker = loaded.find(
      (ts) =>
        ts?.ScriptTarget && ts.createSourceFile?.("", "", ts.ScriptTarget.Latest).constructor === constructor,
    );
    makers.set(constructor, maker as typeof TypeScript | undefined);
  }
  return makers.get(constructor);
}
