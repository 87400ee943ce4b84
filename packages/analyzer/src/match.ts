import type { MarkedPattern, Pattern, Slot, Space, Value } from "@casewise/engine";
import type { Case } from "./cases/case.ts";
import type { Edit, Finding, Skip, Span } from "./finding.ts";
import type { Writer } from "./fixes/writer.ts";
import type { Source } from "./source.ts";
import type { Node } from "./compiler/nodes.ts";
import type { Spaces } from "./types/spaces.ts";
import type { NeverAssertion } from "./syntax/never-assertion.ts";

/** The value that a match looks at. */
export interface Subject {
  readonly node: Node;
  readonly span: Span;
  /** Set when the match cannot be checked. */
  readonly untyped?: Skip["reason"] | undefined;
  /** Whether it is a sum value made on the spot, whose type is then just that one variant. */
  isConstructed?(): boolean;
  /** Values of its type that conditions above keep from getting here. */
  ruledOut?(): readonly Pattern[];
  /** What messages call it. */
  name(): string;
  space(spaces: Spaces): Space;
}

/** Finds the matches of one dialect. */
export type Reader = (source: Source) => Iterable<Match | Skip>;

/**
 * What patterns are read for. A `proof` reading takes nothing on trust, and finds the dead arms. A `coverage` reading
 * trusts what the compiler trusts, such as type predicates. It can be slow, so it is made only where the other leaves a gap.
 */
export type Purpose = "proof" | "coverage";

/** A name written in a pattern, which may be a slip for another. */
export interface Spelling {
  readonly word: string;
  /** The fields and elements that lead to it. */
  readonly path: readonly Slot[];
  replace(word: string, writer: Writer): Edit | undefined;
}

/** An arm or an or-alternative. */
export interface Part {
  readonly span: Span;
  /** How it is written. */
  text(): string;
  readonly spellings?: readonly Spelling[];
  /** Says when it is no fault for this part to be dead. */
  isExcused?(facts: { readonly fitsNoValue: boolean; readonly looksMisspelt: boolean }): boolean;
  remove?(): readonly Edit[] | undefined;
}

export interface Arm extends Part {
  readonly pattern: Pattern;
  readonly alternatives?: ReadonlyMap<MarkedPattern, Part>;
  readonly catchAll?: {
    /** What messages call it. */
    readonly name: string;
    /** A catch-all that asserts `never` is not reported. If that is all it does, it covers nothing. */
    neverAssertion(): NeverAssertion;
  };
}

/** How a dialect writes cases. */
export interface Notation {
  show(missing: Case, writer: Writer): string;
  addArms(missing: readonly Case[], writer: Writer): readonly Edit[] | undefined;
}

/** What every dialect is read into. */
export interface Match {
  readonly noun: "Match" | "Switch";
  readonly subject: Subject;
  /** In the order in which they are tried. */
  arms(purpose: Purpose): readonly Arm[];
  /** False when something else deals with what the arms leave, or when more arms may follow out of sight. */
  readonly mustCover: boolean;
  readonly notation: Notation;
  /** Keeps the missing cases that this dialect expects to see listed. The default is all. */
  expects?(missing: Case): boolean;
  /** Whether a gap that rests on an unread pattern alone is reported. The default is no. */
  doubtsUnread?(): boolean;
  /** What stands for `null` and `undefined` where the subject is seen through a function, such as `typeof`. */
  readonly nullishValues?: readonly Value[] | undefined;
  /** Whether the subject is `unknown`, seen through a function that makes it look like a short list. */
  readonly isOpen?: boolean;
  /** Findings about how the match is written, which need no coverage. */
  faults?(): readonly Finding[];
}
