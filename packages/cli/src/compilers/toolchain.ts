import type { Compiler, SourceFile } from "@casewise/analyzer";
import type { Place } from "../report.ts";

/** What the command line needs of a compiler besides the analysis: tsconfigs, programs and errors. */
export interface Toolchain {
  readonly version: string;
  readTsconfig(path: string): Tsconfig;
  close(): void;
}

export interface Tsconfig {
  readonly path: string;
  /** The files that `files` and `include` name. */
  readonly fileNames: readonly string[];
  /** Each is a tsconfig or its folder. */
  readonly references: readonly string[];
  /** Our entry in `compilerOptions.plugins`, which may come through `extends`. */
  readonly pluginEntry: unknown;
  readonly errors: readonly CompilerError[];
  /** Referenced projects are read from their source, as in an editor, so nothing has to be built first. */
  load(): LoadedProject;
}

export interface LoadedProject {
  readonly compiler: Compiler;
  /** The program's source, less declaration files and dependencies. */
  ownFileNames(): readonly string[];
  sourceFile(fileName: string): SourceFile | undefined;
  syntaxErrors(fileNames: readonly string[]): CompilerError[];
  /** The errors for options that this compiler no longer has, and so ignores. */
  removedOptions(): CompilerError[];
  /** The errors of `tsc --noEmit`, for some files or for all. */
  allErrors(fileNames: readonly string[] | undefined): CompilerError[];
  close(): void;
}

export const isRemovedOption = ({ code }: CompilerError): boolean => code === 5102 || code === 5108;

export interface CompilerError {
  readonly code: number;
  readonly message: string;
  readonly place?: Place;
  readonly sourceLine?: string;
}
