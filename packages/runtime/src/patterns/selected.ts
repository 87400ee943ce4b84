import type { ArrayPattern, MatcherPattern, SumPattern } from "./forms.js";
import type { Names, NamesAt } from "./names.js";
import type { Field, Narrow } from "./narrow.js";
import type { SumValueMark } from "./variants.js";

/** What a handler gets first, given that the pattern `P` has selections and has narrowed the subject to `T`. */
export type Selected<T, P> =
  undefined extends Names<P>
    ? Picked<T, P, undefined>
    : Shown<{ [Name in Names<P> & string]: Picked<T, P, Name> }>;

// Makes editors show the fields rather than an alias.
type Shown<T> = T extends unknown ? T : never;

/** The type of the selection `Name`. It looks at `T`, which may be a type parameter, as late as it can. */
type Picked<T, P, Name> = P extends unknown
  ? Name extends Names<P>
    ? P extends MatcherPattern
      ? PickedByMatcher<T, P, Name>
      : P extends SumPattern
        ? Picked<Payload<Extract<T, SumValueMark<P>>>, P["value"], Name>
        : P extends ArrayPattern
          ? PickedFromTuple<T, P, Name>
          : PickedFromFields<T, P, keyof P, Name>
    : never
  : never;

type PickedByMatcher<T, P, Name> = P extends { "~select": infer Own; "~pattern": infer Inner }
  ? [Name] extends [Own]
    ? T
    : Picked<T, Inner, Name>
  : P extends { "~payload": infer Inner }
    ? Picked<Payload<T>, Inner, Name>
    : P extends { "~optional": infer Inner }
      ? Picked<Narrow<T, Inner>, Inner, Name> | undefined
      : P extends { "~array": infer Inner }
        ? Picked<Element<T>, Inner, Name>[]
        : P extends { "~or": readonly (infer Alternative)[] }
          ? PickedByAlternative<T, Alternative, Name>
          : never;

type PickedByAlternative<T, P, Name> = P extends unknown
  ? Name extends Names<P>
    ? Picked<Narrow<T, P>, P, Name>
    : undefined
  : never;

type Payload<T> = T extends SumPattern ? T["value"] : never;
type Element<T> = T extends readonly unknown[] ? T[number] : never;

type PickedFromFields<T, P, Key, Name> = Key extends keyof P
  ? Name extends NamesAt<P, Key>
    ? Picked<FieldOfEach<T, Key>, P[Key], Name>
    : never
  : never;
type FieldOfEach<T, Key> = T extends unknown ? Field<T, Key> : never;

/** Takes patterns from the front, and from the back once it has met `P.rest`. */
type PickedFromTuple<T, P, Name> = P extends readonly [infer Head, ...infer Tail]
  ? [Head] extends [{ "~rest": true }]
    ? PickedFromEnd<T, Tail, Name>
    : | (Name extends NamesAt<P, "0"> ? Picked<First<T>, Head, Name> : never)
      | PickedFromTuple<WithoutFirst<T>, Tail, Name>
  : Picked<Element<T>, Element<P>, Name>;

type PickedFromEnd<T, P, Name> = P extends [...infer Front, infer Final]
  ? Picked<Last<T>, Final, Name> | PickedFromEnd<WithoutLast<T>, Front, Name>
  : never;

type First<T> = T extends readonly unknown[] ? T[0] : never;
type WithoutFirst<T> = T extends readonly [unknown?, ...infer Tail] ? Tail : T;
type Last<T> = T extends readonly [...unknown[], infer Final] ? Final : Element<T>;
type WithoutLast<T> = T extends readonly [...infer Front, unknown] ? Front : T;
