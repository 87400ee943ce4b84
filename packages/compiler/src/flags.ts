import type ts from "typescript";
import type { TypeShape } from "./compiler.ts";

type FlagName = keyof typeof ts.TypeFlags;

/** What the flags leave to the compiler at hand to tell. */
export interface ShapeDetails {
  isUnresolved(): boolean;
  /** Whether an intersection has no value, as `{ kind: "a" } & { kind: "b" }` has none. */
  isEmpty(): boolean;
  isEnumMember(): boolean;
  parts(): Extract<TypeShape, { kind: "union" }>["parts"];
  value(): string | number | bigint | boolean;
  texts(): readonly string[];
}

/** Both compilers name their type flags alike. */
export function shapeFromFlags(
  flags: number,
  names: Partial<Record<FlagName, number>>,
  details: ShapeDetails,
): TypeShape {
  const has = (name: FlagName): boolean => (flags & (names[name] ?? 0)) !== 0;
  if (has("Object")) return { kind: "object" };
  if (has("Union")) return { kind: "union", parts: details.parts() };
  if (has("StringLiteral") || has("NumberLiteral") || has("BigIntLiteral") || has("BooleanLiteral")) {
    return { kind: "literal", value: details.value(), isEnumMember: has("EnumLiteral") };
  }
  if (has("Undefined") || has("Void")) return { kind: "literal", value: undefined, isEnumMember: false };
  if (has("Null")) return { kind: "literal", value: null, isEnumMember: false };
  if (has("Intersection"))
    return details.isEmpty() ? { kind: "never" } : { kind: "intersection", parts: details.parts() };
  if (has("Any")) return { kind: details.isUnresolved() ? "unresolved" : "any" };
  if (has("Unknown")) return { kind: "unknown" };
  if (has("Never")) return { kind: "never" };
  if (has("NonPrimitive")) return { kind: "nonPrimitive" };
  if (has("UniqueESSymbol")) return { kind: "token", typeOf: "symbol" };
  if (has("Enum") && details.isEnumMember()) return { kind: "token", typeOf: "number" };
  if (has("TemplateLiteral")) return { kind: "primitive", typeOf: "string", texts: details.texts() };
  if (has("StringMapping")) return { kind: "primitive", typeOf: "string", texts: ["", ""] };
  if (has("String")) return { kind: "primitive", typeOf: "string" };
  if (has("Number") || has("Enum")) return { kind: "primitive", typeOf: "number" };
  if (has("BigInt")) return { kind: "primitive", typeOf: "bigint" };
  if (has("ESSymbol")) return { kind: "primitive", typeOf: "symbol" };
  return { kind: "generic" };
}

export function isConstructorFlags(
  flags: number,
  names: Record<"Class" | "Interface" | "Variable", number>,
): boolean {
  return (flags & names.Class) !== 0 || ((flags & names.Interface) !== 0 && (flags & names.Variable) !== 0);
}
