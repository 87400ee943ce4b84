import type { Job } from "@casewise/compiler";
import type { DeadCandidate } from "../coverage/dead-parts.ts";
import type { Proof } from "../coverage/proof.ts";
import type { Finding, SkipReason, Span } from "./finding.ts";
import type { Match } from "./match.ts";
import type { Source } from "./source.ts";

export type Preset = "recommended" | "strict";
export type Severity = "warn" | "error";

/** `linter` is ESLint or oxlint, and `command` is both `casewise check` and `casewise lsp`. */
export type Host = "linter" | "tsserver" | "command";

/** The part of JSON Schema that options need. */
export type OptionSchema = { readonly description: string } & (
  | { readonly type: "boolean" }
  | { readonly type: "string"; readonly enum: string[] }
  | { readonly type: "array"; readonly items: { readonly type: "string" } }
);

/** What hosts know of a rule. */
export interface RuleMeta<Options = object> {
  readonly description: string;
  /** These two are for a reader who sees one finding in a dashboard, and has no manual at hand. */
  readonly why: string;
  readonly remedy: string;
  /** The diagnostic code in editors. It never changes. */
  readonly code: number;
  readonly levels: Readonly<Record<Preset, Severity | "off">>;
  /** In any other host the rule is silent, and a config or a comment may still name it. */
  readonly hosts: readonly Host[];
  readonly fix?: "suggestion" | "autofix";
  readonly options?: {
    readonly schema: Readonly<Record<keyof Options, OptionSchema>>;
    /** If one preset sets an option, both must: in ESLint a later config keeps the options of an earlier one. */
    readonly presets?: Readonly<Record<Preset, Options>>;
  };
}

/** A finding as its rule gives it. */
export type Problem = Span &
  Pick<Finding, "message"> &
  Partial<Pick<Finding, "related" | "missing" | "fixes">>;

/** The engine's answer for a match, with nothing taken on trust. */
export interface MatchCoverage {
  readonly proof: Proof;
  /** The arms and alternatives that no assumed value reaches. */
  readonly candidates: readonly DeadCandidate[];
}

/** What a rule does. A check may be retried at any request to the compiler, so it must have no side effect. */
export interface RuleChecks<Options = object> {
  /** Runs on each match. */
  match?(source: Source, match: Match, options: Options): readonly Problem[];
  /** Runs on each match that is within the engine's limits. Its subject may be `untyped`, and then hold anything. */
  coverage?(
    source: Source,
    match: Match,
    coverage: MatchCoverage,
    options: Options,
  ): readonly Problem[] | { readonly skip: SkipReason };
  /** Runs once for each file. */
  file?(source: Source, options: Options): Job<readonly Problem[]>;
}
