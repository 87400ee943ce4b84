import type * as Ast from "@typescript/native/ast";
import type * as Native from "@typescript/native/sync";
import type { Compiler } from "../compiler.ts";
import { lazy } from "../memo.ts";
import type { Node, SourceFile } from "../nodes.ts";
import type { ReadFile } from "../packages.ts";
import { fromNative, toNative, type NativeSymbol } from "./handles.ts";
import type { QueryFactory } from "./queries.ts";
import { keepByteOrderMarks, withAlignedText } from "./text.ts";

export interface NativeFiles extends Pick<
  Compiler,
  "fileNames" | "ownFiles" | "ownFilesWith" | "fileOf" | "resolvedFiles"
> {
  sourceFile(fileName: string): SourceFile | undefined;
  /** The names of `ownFiles`, without the cost of their ASTs. */
  ownFileNames(): readonly string[];
}

export function nativeFiles(
  api: Native.API,
  program: Native.Program,
  query: QueryFactory,
  readFile: ReadFile,
): NativeFiles {
  const fileNames = lazy((): readonly string[] => program.getSourceFileNames());
  // A handle names its file by a key, which is in lower case where the file system ignores case.
  const fileNamesByKey = lazy(
    () => new Map(fileNames().map((fileName) => [api.getCanonicalFileName(fileName), fileName])),
  );

  const asts = query.perAst<string, Ast.SourceFile | undefined>(program.getSourceFile);
  const sourceFile = (fileName: string): SourceFile | undefined => {
    const file = asts.get(fileName);
    if (!file) return undefined;
    const source = fromNative(file) as SourceFile;
    keepByteOrderMarks(source);
    return withAlignedText(source);
  };
  const sourceFiles = (names: readonly string[]): SourceFile[] => {
    asts.prefetch(names);
    return names.flatMap((fileName) => sourceFile(fileName) ?? []);
  };
  const metadata = query.perKey((fileName: string) => program.getSourceFileMetadata.gen(fileName));
  const ownFileNames = lazy(() => {
    const sources = fileNames().filter((fileName) => !/\.d\.([cm]?|[^/]+\.)ts$/.test(fileName));
    metadata.prefetch(sources);
    return sources.filter((fileName) => !metadata.get(fileName)?.isFromExternalLibrary);
  });
  const resolutions = query.perKey((specifier: Node) =>
    program.getResolvedModuleFromModuleSpecifier.gen(toNative(specifier) as Ast.StringLiteral),
  );
  const namesByWord = new Map<string, readonly string[]>();

  return {
    sourceFile,
    fileNames,
    ownFileNames,
    ownFiles: () => sourceFiles(ownFileNames()),
    ownFilesWith(word) {
      const found =
        namesByWord.get(word) ??
        ownFileNames().filter((fileName) => readFile(fileName)?.includes(word) ?? true);
      namesByWord.set(word, found);
      return sourceFiles(found);
    },
    resolvedFiles(specifiers) {
      resolutions.prefetch(specifiers);
      return specifiers.map((each) => resolutions.get(each)?.resolvedFileName);
    },
    fileOf: ({ declarations: [first] }: NativeSymbol) => first && fileNamesByKey().get(first.path),
  };
}
