import type { Compiler, SourceFile } from "@casewise/compiler";
import type { Location } from "../files/text.ts";
import type { FileLists } from "../layout/includes.ts";
import { shownPath } from "../paths.ts";

/** What is needed of a compiler besides the analysis: tsconfigs, programs and errors. */
export interface Toolchain {
  readonly version: string;
  /** Whether it is of use to tell it what is coming. */
  readonly worksAhead?: boolean;
  readTsconfig(path: string): Tsconfig;
  /** A config that no file holds. */
  makeTsconfig(path: string, json: object): Tsconfig;
  close(): void;
}

/** The options that matter outside the compiler. */
export interface KnownOptions {
  readonly baseUrl?: string | undefined;
  readonly paths?: Readonly<Record<string, readonly string[]>> | undefined;
  /** The folder of the config that sets `paths`. */
  readonly pathsBasePath?: string | undefined;
  readonly typeRoots?: readonly string[] | undefined;
  readonly module?: number | undefined;
  readonly moduleResolution?: number | undefined;
  readonly jsx?: number | undefined;
  readonly strict?: boolean | undefined;
  readonly types?: readonly string[] | undefined;
  readonly rootDir?: string | undefined;
  readonly outDir?: string | undefined;
  readonly declarationDir?: string | undefined;
  readonly allowJs?: boolean | undefined;
  readonly checkJs?: boolean | undefined;
  readonly disableSourceOfProjectReferenceRedirect?: boolean | undefined;
}

export interface Tsconfig {
  readonly path: string;
  /** The files that `files` and `include` name, of the kinds that the compiler reads. */
  readonly fileNames: readonly string[];
  /** Each is a tsconfig or its folder. */
  readonly references: readonly string[];
  readonly options: KnownOptions;
  /** The JSON, with the lists of files that it inherits. */
  readonly written: FileLists & { readonly contentMappers?: unknown };
  /** Our entry in `compilerOptions.plugins`, which may come through `extends`. */
  readonly pluginEntry: unknown;
  readonly errors: readonly CompilerError[];
  /** Referenced projects are read from their source, as in an editor, so nothing has to be built first. */
  load(additions: Additions): Program;
  /** A hint that `load` will be called with these. Only after one does a compiler heed `Program.expectErrors`. */
  prepare?(additions: Additions): void;
}

/** What a program gets on top of its config. */
export interface Additions {
  readonly rootNames: readonly string[];
  /** Paths of tsconfigs. */
  readonly references: readonly string[];
  /**
   * Texts in the place of files on disk, for the life of the program. A native compiler gets them in advance, where
   * it would have to ask about each file that it reads if they were virtual.
   */
  readonly texts: Readonly<Record<string, string>>;
  /** Compiler options, as a tsconfig has them. */
  readonly options?: Readonly<Record<string, unknown>>;
}

/** One state of a project. Its files are known by the names that the compiler has for them. */
export interface Program {
  readonly compiler: Compiler;
  /** The program's source, less declaration files and dependencies. */
  ownFileNames(): readonly string[];
  /** A hint, which lets a compiler in another process work while we do. */
  expectErrors?(kind: "syntax" | "all", fileNames: readonly string[] | undefined): void;
  sourceFile(fileName: string): SourceFile | undefined;
  syntaxErrors(fileNames: readonly string[]): CompilerError[];
  /** The errors for options that this compiler no longer has, and so ignores. */
  removedOptions(): CompilerError[];
  /** The errors of `tsc --noEmit`, for some files or for all. */
  allErrors(fileNames: readonly string[] | undefined): CompilerError[];
  /** The errors in the code that is generated for components. Some are our doing, and lines are not the user's, so they serve only to compare two states. */
  errorsInTranslations?(fileNames: readonly string[]): CompilerError[];
  /** The state after the text of these files changed. This one is closed. */
  withChanges(fileNames: readonly string[]): Program;
  close(): void;
}

export interface CompilerError {
  /** None for an error in the markup of a component. */
  readonly code: number | undefined;
  readonly message: string;
  readonly location?: Location | undefined;
}

export const isRemovedOption = ({ code }: CompilerError): boolean => code === 5102 || code === 5108;

export const isNoInput = ({ code }: CompilerError): boolean => code === 18002 || code === 18003;

export function describeError(error: CompilerError): string {
  const { location: at, message } = error;
  const where = at ? `${shownPath(at.fileName)}:${at.line}:${at.column}: ` : "";
  return `  ${where}${isNoInput(error) ? "There are no input files. " : ""}${message} (${ruleOf(error)})`;
}

/** What a report calls an error, in the place of a rule's name. */
export const ruleOf = ({ code }: CompilerError): string => (code === undefined ? "syntax" : `TS${code}`);
