import type { Span } from "@casewise/analyzer";
import type { Piece, Template } from "@casewise/analyzer/origin";

export type Language = "ts" | "tsx" | "js" | "jsx";

/** Generated code, with the pieces of it that the author wrote. */
export interface Generated {
  readonly code: string;
  readonly pieces: readonly Piece[];
}

/** A place in a component that does not parse. */
export interface ParseError extends Span {
  /** The compiler's code, for an error in a script. */
  readonly code?: number;
  readonly message: string;
}

/** One component as a module for the compiler. Spans are in the component's text. */
export interface Translation extends Generated {
  readonly language: Language;
  readonly scripts: readonly Span[];
  /** Blocks in a language that is not translated, such as Pug, or whose translation would not parse. */
  readonly unread: readonly Span[];
  readonly template?: () => Template;
  readonly markupErrors: readonly ParseError[];
  /** Each script parsed alone, since in the module an unclosed brace shows far from its script. */
  scriptErrors(): readonly ParseError[];
}

/** The framework as it is installed for a component. */
export interface Installed {
  readonly folder: string;
  readonly version: string;
}

export interface Component {
  readonly fileName: string;
  readonly text: string;
  readonly installed: Installed | undefined;
  /** Whether code from the project may be run. */
  readonly isTrusted: boolean;
  /** Where the compiler will find the framework's `helpers`. */
  readonly helpersPath: string;
}

/** A plain module in a project that uses a framework. */
export interface Module {
  readonly fileName: string;
  readonly text: string;
  readonly hasKit: boolean;
}

/** A module with additions. */
export interface Amendment extends Generated {
  /** Where an expression is there twice, the compiler's errors are taken from the other copy than our findings. */
  readonly errorPieces: readonly Piece[];
}

export interface Translator {
  amend?(module: Module): Amendment | undefined;
  translate(component: Component): Translation;
  /** Declarations of the names that generated code uses. */
  helpers(installed: Installed | undefined): string;
}
