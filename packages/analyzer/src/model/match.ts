import type { Node, Type } from "@casewise/compiler";
import type { MarkedPattern, Pattern, Slot, Space, Value } from "@casewise/engine";
import type { Writer } from "../fixes/writer.ts";
import type { Case } from "./case.ts";
import type { Edit, Related, Skip, Span } from "./finding.ts";
import type { Site } from "./site.ts";
import type { Source } from "./source.ts";

/** The value that a match looks at. */
export interface Subject {
  readonly node: Node;
  readonly span: Span;
  /** Set when the match cannot be checked. */
  readonly untyped?: Skip["reason"] | undefined;
  /** Set if it is known by this type, and not as the value of `node`. */
  readonly type?: Type | undefined;
  /** What names that type, where it may not know its own name: an alias, an enum, or an expression that has it. */
  readonly declaredBy?: Node | undefined;
  /** What messages call it. */
  name(): string;
  /** Its values if every narrowing is believed. Gaps are judged on these. */
  assumed(): Space;
  /** The assumed values at the first arm, if `assumed` leaves out those that the compiler says the arms cover. */
  onEntry?(): Space;
  /** Assumed values that tests of its fields keep from getting here. */
  ruledOut?(): readonly Pattern[];
  /** Its values if only what cannot be out of date is believed. Dead arms are judged on these. */
  possible(): Space;
  /** Those, and these values wherever loose code could have put them. The default is everywhere. */
  withStrays?: ((values: readonly Value[]) => Space) | undefined;
}

/** Reads a place that may hold matches. It is retried after each request to the compiler, so it should make few. */
export type ReadStep = () => Iterable<Match | Skip>;

/** Finds the places that may hold a match of one dialect, as far as it can by syntax. */
export type Reader = (source: Source) => readonly ReadStep[];

/**
 * What patterns are read for. A `proof` reading takes nothing on trust, and finds the dead arms. A `coverage` reading
 * trusts what the compiler trusts, such as type predicates. It can be slow, so it is made only where the other leaves a gap.
 */
export type Purpose = "proof" | "coverage";

/** A name written in a pattern, which may be a typo for another. */
export interface Spelling {
  readonly word: string;
  /** The fields and elements that lead to it. */
  readonly path: readonly Slot[];
  replace(word: string, writer: Writer): Edit | undefined;
}

/** A key of an object pattern. Its path leads to the object. */
export interface KeySpelling extends Spelling {
  readonly span: Span;
  /** All the fields of that object. */
  readonly fields: ReadonlyMap<Slot, Pattern>;
}

/** `handles` means that it is left to the compiler: some values are dealt with first, or it speaks of another value. */
export type NeverAssertion = "asserts" | "handles" | undefined;

/** A value that is written where a pattern belongs, and is none. */
export type ForeignKind =
  "function" | "pattern function" | "sum type" | "class" | "instance" | "regular expression";

export type Flaw =
  /** A label that makes an object, which equals no other. */
  | { readonly kind: "new object" }
  | { readonly kind: "foreign"; readonly foreign: ForeignKind; readonly text: string }
  /** `A || B`, which is the one `value` and none of the `others`. */
  | {
      readonly kind: "joined";
      readonly noun: "case" | "pattern";
      readonly operator: string;
      readonly value: string;
      readonly others: readonly string[];
      split?(): readonly Edit[];
    };

/** An arm or an or-alternative. */
export interface Part {
  readonly span: Span;
  /** How it is written. */
  text(): string;
  readonly spellings?: readonly Spelling[];
  /** Whether it names a value in spite of the subject's type, as a cast does. */
  readonly overrulesType?: boolean;
  /** Whether it is written elsewhere, where other matches may use it. */
  readonly isShared?: boolean;
  /** Whether the code needs it for more than matching: a signature demands it, or other handlers call it. */
  isRequired?(): boolean;
  /** Why it matches nothing whatever the subject is. */
  readonly flaw?: Flaw;
  remove?(): readonly Edit[] | undefined;
}

export interface Arm extends Part {
  readonly pattern: Pattern;
  readonly keys?: readonly KeySpelling[];
  /** Whether it is a condition that waits for a missing value, as `!user` does. */
  testsForAbsence?(): boolean;
  readonly alternatives?: ReadonlyMap<MarkedPattern, Part>;
  readonly catchAll?: {
    /** What messages call it. */
    readonly name: string;
    /** What has to end the match if it goes. */
    readonly replacement?: string | undefined;
    /** A catch-all that asserts `never` is not reported. If that is all it does, it covers nothing. */
    neverAssertion(): NeverAssertion;
  };
}

/** How a dialect writes cases. */
export interface Notation {
  show(missing: Case, writer: Writer): string;
  addArms(missing: readonly Case[], writer: Writer): readonly Edit[] | undefined;
  /** Writes the cases so that they do just what they do today. */
  acceptGaps?: Notation["addArms"];
}

/** A `switch` or an `if` chain. A value that no arm of it takes just goes on. */
export type Statement = Switch | Branches;

export interface Switch {
  /** Its cases are values, or conditions that all narrow the subject. */
  readonly form: "labels" | "conditions";
  assertsNeverBelow(): boolean;
  /** Whether the code below it, or a value that is given above it, does the work of a `default`. */
  hasImplicitDefault(): boolean;
  /** Whether going on ends a function that returns a value elsewhere, and is not declared to do without. */
  endsWithoutResult(): boolean;
}

/** Conditions of any kind. */
export interface Branches {
  readonly form: "branches";
  /** Whether they compare a tag with some values, and nothing is said about the others. */
  readonly isOpenEnded?: boolean;
}

/** How to end a chain. */
export interface Closing {
  /** The calls that can, as code. */
  readonly calls: readonly string[];
  /** The text that does it when it is appended. */
  readonly closer?: string;
}

/** A chain that nothing closes. */
export interface Unclosed {
  /** It stands alone, or is used as if it were its result. */
  readonly use: "statement" | "result";
  /** Whether it is in common use for the effects of its handlers, which run all the same. */
  readonly runsArms: boolean;
  /** Whether a statement with one arm is in common use as an `if`. */
  readonly servesAsIf?: boolean;
  /** Whether its arms run only once it is closed. */
  readonly isLazy: boolean;
  readonly whenComplete: Closing;
  readonly whenPartial: Closing;
  append(closer: string): readonly Edit[] | undefined;
}

/** Where the keys of a matcher object do not act in the order in which they are written. */
export interface KeyOrder {
  readonly replaced: readonly ReplacedKey[];
  readonly earlyWildcards: readonly EarlyWildcard[];
}

/** A key that the same object sets again, at `winner`. */
export interface ReplacedKey {
  /** As a message shows the key. */
  readonly label: string;
  readonly span: Span;
  readonly winner: Span;
  remove(): readonly Edit[] | undefined;
}

export interface EarlyWildcard {
  readonly key: string;
  readonly span: Span;
  /** The keys below it, as they are shown. */
  readonly below: readonly string[];
  /** Moves it to the end, if that changes nothing. */
  move(): readonly Edit[] | undefined;
}

/** How a list of conditions, which may test many references, relates to its subject. */
export interface Joint {
  /** The space that the patterns of the `proof` reading are for. Those of `coverage` are for the subject. */
  spaceWith(subject: () => Space): Space;
  /** What the tests above the list rule out, as patterns for that space. */
  above(): readonly { readonly span: Span; readonly pattern: Pattern }[];
  /** The values of the subject that the arms cover only between them. */
  together(): readonly Pattern[];
}

/** What every dialect is read into. */
export interface Match {
  readonly noun: "Match" | "Switch" | "If chain" | "Test" | "List" | "Table" | "Look-up" | "Schema";
  /** What its sites are, if not those of a plain match. */
  readonly site?: Pick<Site, "kind"> & Partial<Pick<Site, "isDemanded" | "isBorrowed">>;
  /** Set if it only checks the use of a site that is written elsewhere, or that another match stands for. */
  readonly hasNoSite?: boolean;
  /** Where its arms are, if they are written elsewhere. */
  readonly related?: readonly Related[];
  /** The first element or key of a list or table, by which it is seen to be a part of another match. */
  readonly firstItem?: Span | undefined;
  readonly subject: Subject;
  /** In the order in which they are tried. */
  arms(purpose: Purpose): readonly Arm[];
  readonly joint?: Joint;
  /** Whether nobody would call it a match, as with a lone `if`. It is checked, but not counted. */
  readonly isIncidental?: boolean;
  /** False when something else deals with what the arms leave, or when more arms may follow out of sight. */
  readonly mustCover: boolean;
  readonly statement?: Statement;
  readonly unclosed?: Unclosed | undefined;
  readonly notation: Notation;
  /** Keeps the missing cases that can occur, where the type allows more. The default is all. */
  expects?(missing: Case): boolean;
  /** Whether a gap that rests on an unread pattern alone is reported. The default is no. */
  doubtsUnread?(): boolean;
  /** What stands for `null` and `undefined` where the subject is seen through a function, such as `typeof`. */
  readonly nullishValues?: readonly Value[] | undefined;
  /** Whether the subject is `unknown`, seen through a function that makes it look like a short list. */
  readonly isOpen?: boolean;
  /** One for each matcher object in it. */
  keyOrders?(): readonly KeyOrder[];
}
