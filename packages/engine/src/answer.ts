import type { Answer, Pattern, RangePattern } from "./pattern.ts";
import type { Piece } from "./piece.ts";
import { isToken, sameValue, typeOfValue, type TypeOf } from "./value.ts";

type PlainTest = Extract<
  Pattern,
  { kind: "any" | "absent" | "literal" | "typeOf" | "range" | "instance" | "test" }
>;

/** What a test that opens no field says of a piece. */
export function answerOf(test: PlainTest, piece: Piece): Answer {
  const when = (matches: boolean): Answer => (matches ? "always" : "never");
  switch (test.kind) {
    case "any":
      return "always";
    case "absent":
      return when(piece.kind === "absent");
    case "literal":
      return when(piece.kind === "value" && sameValue(piece.value, test.value));
    case "typeOf":
      return when(typeOfPiece(piece) === test.typeOf);
    case "range":
      if (typeOfPiece(piece) !== test.typeOf) return "never";
      return piece.kind === "value" && isToken(piece.value) ? "maybe" : when(isInRange(piece, test));
    case "instance":
      return when(
        piece.kind === "object" &&
          (piece.instanceOf?.isSubclassOf(test.of) === true || piece.member.relationTo(test.of) === "all"),
      );
    case "test":
      if (piece.kind !== "value" || piece.member.kind === "unit") return test.answer(piece.member);
      return test.answer({ kind: "unit", value: piece.value });
  }
}

function typeOfPiece(piece: Piece): TypeOf | undefined {
  if (piece.kind === "absent") return undefined;
  if (piece.kind === "value") return typeOfValue(piece.value);
  return piece.kind === "array" ? "object" : piece.member.typeOf;
}

function isInRange(piece: Piece, { low, high }: RangePattern): boolean {
  if (piece.kind === "interval") {
    const { above, below } = piece;
    return (
      (!low || (above !== undefined && low.value <= above)) &&
      (!high || high.value === Infinity || (below !== undefined && below <= high.value))
    );
  }
  if (piece.kind !== "value") return false;
  const value = piece.value as number | bigint;
  return (
    !Number.isNaN(value) &&
    (!low || (low.inclusive ? value >= low.value : value > low.value)) &&
    (!high || (high.inclusive ? value <= high.value : value < high.value))
  );
}
