import type { Compiler, SourceFile } from "@casewise/compiler";
import type { Settings } from "./settings.ts";
import type { Outline } from "./syntax/outline.ts";

/** The file being checked. */
export interface Source {
  readonly compiler: Compiler;
  readonly file: SourceFile;
  readonly outline: Outline;
  readonly settings: Settings;
}
