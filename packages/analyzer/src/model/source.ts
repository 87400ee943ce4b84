import type { Compiler, SourceFile } from "@casewise/compiler";
import type { Outline } from "../semantics/syntax/outline.ts";
import type { Settings } from "../settings.ts";

/** The file being checked. */
export interface Source {
  readonly compiler: Compiler;
  readonly file: SourceFile;
  readonly outline: Outline;
  readonly settings: Settings;
  /** Whether to read also the code that is only a site. A plain check does not pay for that. */
  readonly wantsSites?: boolean;
}
