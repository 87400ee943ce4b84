import { createRequire } from "node:module";
import { classicCompiler, type Compiler, type SourceFile } from "@casewise/analyzer";
import { setOrigin } from "@casewise/analyzer/origin";
import type { TSESLint } from "@typescript-eslint/utils";
import type TypeScript from "typescript";
import { compiledFile, originOfParsed } from "./component-parsers.ts";

const load = createRequire(__filename);

/** The file in the program of a parser that has type information, if we have the compiler that made it. */
export function typedByParser(
  sourceCode: Readonly<TSESLint.SourceCode>,
  fileName: string,
): { compiler: Compiler; file: SourceFile } | undefined {
  const program = sourceCode.parserServices?.program;
  const file = program && compiledFile(sourceCode, fileName);
  const ts = file && makerOf(file);
  if (!program || !file || !ts) return undefined;
  const origin = originOfParsed(sourceCode, file);
  if (origin) setOrigin(file, origin);
  return { compiler: classicCompiler(ts, program), file };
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
