import type { Expression } from "@casewise/compiler";
import { literal, or, type Key, type Pattern } from "@casewise/engine";
import { UNREAD } from "../../../semantics/conditions/patterns.ts";
import { unitOf } from "../../../semantics/types/units.ts";
import type { Fields, GrammarContext } from "../../patterns/grammar.ts";
import type { SchemaCall } from "./call.ts";
import { UNMODELLED } from "./certainty.ts";
import { factsOf, testing } from "./facts.ts";

export function enumOf(members: Fields): Pattern {
  return testing(or([...members.values()]), { members });
}

const keyOf = (pattern: Pattern): string | undefined =>
  pattern.kind === "literal" && typeof pattern.value !== "object" ? String(pattern.value) : undefined;

/** A list of literals, or the members of an enum or an object. */
export function readEnum(node: Expression, reader: GrammarContext): Pattern {
  const { compiler } = reader;
  const items = reader.itemsOf(node);
  if (items) {
    const members = new Map(items.map((item) => [keyOf(item) ?? "", item]));
    return members.size === items.length && items.every((item) => keyOf(item) !== undefined)
      ? enumOf(members)
      : testing(or(items));
  }
  const fields = reader.fieldsOf(node);
  if (fields) return enumOf(fields);
  const members = new Map<Key, Pattern>();
  for (const member of compiler.propertiesOf(compiler.typeAt(node))) {
    const unit = unitOf(compiler, compiler.typeOfSymbol(member));
    if (!unit) return UNREAD;
    members.set(member.name, literal(unit.value));
  }
  return members.size > 0 ? enumOf(members) : UNREAD;
}

/** `extract` and `exclude`. */
export function readPartOfEnum(base: Pattern, { name, all: [, second], reader }: SchemaCall): Pattern {
  const { members } = factsOf(base);
  const keys = second && keysIn(second, reader);
  if (!members || !keys) return UNMODELLED;
  return enumOf(new Map([...members].filter(([key]) => keys.includes(key) === (name === "extract"))));
}

/** The keys that a list names, or a mask such as `{ id: true }`. */
export function keysIn(node: Expression, reader: GrammarContext): Key[] | undefined {
  const mask = reader.fieldsOf(node);
  if (mask) {
    const isKnown = [...mask.values()].every(({ kind }) => kind === "literal");
    return isKnown
      ? [...mask].flatMap(([key, flag]) => (flag.kind === "literal" && flag.value ? key : []))
      : undefined;
  }
  const keys = reader.itemsOf(node)?.map(keyOf);
  return keys?.every((key) => key !== undefined) ? keys : undefined;
}
