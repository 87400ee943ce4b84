// Searches a pattern's type for its selections, without regard to any subject.
import type { AnyFunction, NoKeys, Primitive } from "../type-helpers.js";
import type { ArrayPattern, MatcherPattern, SchemaPattern, SumPattern } from "./forms.js";

/** The payload of a sum value may have a recursive type, so a search stops at this depth. */
type Depth = "................";

/** The outermost matchers in a pattern, as a union. */
export type MatchersIn<P, Left = Depth> = P extends Primitive
  ? never
  : P extends MatcherPattern
    ? unknown extends P
      ? never
      : P
    : P extends AnyFunction | SchemaPattern
      ? never
      : Left extends `.${infer Deeper}`
        ? MatchersAt<P, PartKeys<P>, Deeper>
        : never;

// The second test always passes, and infers nothing from a type parameter or `any`. A plainer one would stay
// unresolved for `{ id }` with a generic `id`, and so would the type that the handler gets.
type MatchersAt<P, Key, Left> = Key extends keyof P
  ? P extends { [K in Key]: { valueOf: infer Method } } | NoKeys
    ? unknown extends Method
      ? never
      : MatchersIn<P[Key], Left>
    : never
  : never;

type PartKeys<P> = P extends ArrayPattern
  ? number extends P["length"]
    ? number
    : keyof P & `${number}`
  : P extends SumPattern
    ? "value"
    : keyof P;

/** The patterns directly inside a matcher whose selections count, as a tuple. */
type PartsOf<Matcher> = Matcher extends { "~or": infer Alternatives }
  ? Alternatives
  : [Matcher[("~pattern" | "~optional" | "~array" | "~payload") & keyof Matcher]];

/** The names of a pattern's selections. `undefined` stands for an anonymous one. */
export type Names<P> = P extends MatcherPattern
  ? NamesOf<MatchersIn<P>>
  : // Most patterns have only primitives in them, which one test can tell.
    P extends { [key: string | symbol]: { valueOf: infer Method } } | NoKeys
    ? Method extends PrimitiveValueOf
      ? never
      : NamesOf<MatchersIn<P>>
    : never;
type PrimitiveValueOf = () => Primitive;

export type NamesAt<P, Key> = NamesOf<MatchersAt<P, Key, Depth>>;
type NamesOf<Matcher> = Matcher extends { "~fits": unknown } | { "~range": unknown } | { "~rest": unknown }
  ? never
  : Matcher extends { "~not": unknown }
    ? [NamesAt<Matcher, "~not">] extends [never]
      ? never
      : Negated
    : Matcher["~select" & keyof Matcher] | NamesAmong<PartsOf<Matcher>>;
type NamesAmong<Parts> = NamesAt<Parts, PartKeys<Parts>>;

/** Stands among the names for a selection inside `P.not`. */
type Negated = null;

/**
 * Whether a pattern selects, as a key. While `P` is a type parameter the compiler infers no `Known`, and finds
 * "unknown". It would otherwise explore every branch of `Narrow`, without end on a recursive subject.
 */
export type Style<P> = [P, true] extends [unknown, infer Known]
  ? Known extends true
    ? StyleFor<Names<P>>
    : "unknown"
  : never;
type StyleFor<Selections> = [Selections] extends [never] ? "plain" : "selecting";

/** The names that two parts of one pattern both select. Alternatives may share them. */
type Repeated<P> = P extends MatcherPattern
  ? (P["~select" & keyof P] & NamesAmong<PartsOf<P>>) | RepeatedWithin<PartsOf<P>>
  : RepeatedAcross<P> | RepeatedWithin<P>;
type RepeatedWithin<P, Key = PartKeys<P>> = Key extends keyof P
  ? [NamesAt<P, Key>] extends [never]
    ? never
    : Repeated<P[Key]>
  : never;
type RepeatedAcross<P, Key = PartKeys<P>> = Key extends keyof P
  ? NamesAt<P, Key> & NamesAt<P, Exclude<PartKeys<P>, Key>>
  : never;

/** Says how a pattern that has selections misuses them, if it does. */
export type Misuse<P> = [Repeated<P>] extends [infer Twice]
  ? Negated extends Names<P>
    ? "P.not takes only what its pattern does not, so it has nothing to select."
    : undefined extends Names<P>
      ? [Exclude<Names<P>, undefined> | Twice] extends [never]
        ? never
        : "Only a lone P.select may be anonymous: give each a name."
      : Twice extends string
        ? `Two selections are named ${Twice}: give each a name of its own.`
        : never
  : never;
