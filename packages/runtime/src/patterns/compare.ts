// Places integer literal types in ranges. Any other number gets `boolean`: it may be on either side.

/** Whether `N` lies between the bounds. `never` stands for no bound, and `Open` names an excluded one. */
export type InRange<N, Low, High, Open> = Both<
  Holds<N, "low" extends Open ? ">" : ">" | "=", Low>,
  Holds<N, "high" extends Open ? "<" : "<" | "=", High>
>;

type Both<A, B> = A extends true ? B : false;

type Holds<N, Wanted, Bound> = [Bound] extends [never] ? true : IsAmong<Order<Text<N>, Text<Bound>>, Wanted>;
type IsAmong<Found, Wanted> = Found extends Wanted ? true : false;

type Text<N> = N extends number | bigint ? `${N}` : never;

type Order<A, B> = A extends `${bigint}`
  ? B extends `${bigint}`
    ? `${bigint}` extends A | B
      ? "<" | ">"
      : SignedOrder<A, B>
    : "<" | ">"
  : "<" | ">";

type SignedOrder<A, B> = A extends `-${infer SizeA}`
  ? B extends `-${infer SizeB}`
    ? DigitsOrder<SizeB, SizeA>
    : "<"
  : B extends `-${string}`
    ? ">"
    : DigitsOrder<A, B>;

/** The longer number is the greater. Between two of one length, the first digit that differs decides. */
type DigitsOrder<A, B, SoFar = "="> = A extends `${infer DigitA}${infer RestA}`
  ? B extends `${infer DigitB}${infer RestB}`
    ? DigitsOrder<RestA, RestB, SoFar extends "=" ? DigitOrder<DigitA, DigitB> : SoFar>
    : ">"
  : B extends ""
    ? SoFar
    : "<";

type DigitOrder<A extends string, B extends string> = A extends B
  ? "="
  : "0123456789" extends `${string}${A}${string}${B}${string}`
    ? "<"
    : ">";
