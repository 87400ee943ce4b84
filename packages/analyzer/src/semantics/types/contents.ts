// What a collection holds is a field that no object has, whose value is an array.
import type { Compiler, TsSymbol, Type } from "@casewise/compiler";
import {
  spaceOf,
  UNTYPED,
  type ArrayMember,
  type Member,
  type Space,
  type Token,
  type Value,
} from "@casewise/engine";
import { lineageOf } from "./classes.ts";
import { keyOfProperty } from "./keys.ts";
import { tupleMember } from "./members.ts";
import { isCallable } from "./units.ts";

/** The values of a set, or the `[key, value]` pairs of a map. */
export const CONTENTS: Token = { typeOf: "symbol", name: "contents" };
/** The own properties of an object, each as its key, the number that the key spells if any, and its value. */
export const ENTRIES: Token = { typeOf: "symbol", name: "entries" };

/** Up to this many required properties each have a place of their own. */
const MOST_PLACED = 24;

const NO_NUMBER: Member = { kind: "absent" };

interface SpaceSource {
  readonly compiler: Compiler;
  of(type: Type): Space;
}

const tuple = (...elements: Space[]): Member => tupleMember(elements, () => UNTYPED);

function listOf(leading: readonly Member[], rest: Space): Space {
  const list: ArrayMember = {
    kind: "array",
    minLength: leading.length,
    maxLength: Infinity,
    leading: leading.length,
    trailing: 0,
    element: (index) => (leading[index] ? spaceOf([leading[index]]) : rest),
    field: () => UNTYPED,
  };
  return spaceOf([list]);
}

export function contentsOf(spaces: SpaceSource, type: Type): Space {
  const { compiler } = spaces;
  const name = compiler.symbolOf(type)?.name ?? "";
  const [first, second] = compiler.typeArgumentsOf(type).map((argument) => spaces.of(argument));
  if (/^(Readonly)?Set$/.test(name) && first) return listOf([], first);
  return listOf(
    [],
    /^(Readonly)?Map$/.test(name) && first && second ? spaceOf([tuple(first, second)]) : UNTYPED,
  );
}

function entryMember(key: Value, value: Space): Member {
  const isNumeric = typeof key === "string" && !Number.isNaN(Number(key));
  const number: Member = isNumeric ? { kind: "unit", value: Number(key) } : NO_NUMBER;
  return tuple(spaceOf([{ kind: "unit", value: key }]), spaceOf([number]), value);
}

/** An optional property may hold `undefined`, but is meant to be left out. */
function withStrayUndefined(space: Space): Space {
  return spaceOf(
    space
      .members()
      .map((member) =>
        member.kind === "unit" && member.value === undefined ? { ...member, phantom: true } : member,
      ),
  );
}

export function entriesOf(spaces: SpaceSource, type: Type): Space {
  const { compiler } = spaces;
  const isInstance = lineageOf(compiler, type).length > 0;
  const required: Member[] = [];
  // Object types are open, so any further property may be there.
  const others: Member[] = [
    {
      ...tuple(UNTYPED, spaceOf([...UNTYPED.members(), { ...NO_NUMBER, phantom: true }]), UNTYPED),
      phantom: true,
    },
  ];
  const mayBeInherited = (property: TsSymbol): boolean =>
    isInstance || isCallable(compiler, compiler.typeOfSymbol(property));
  for (const property of compiler.propertiesOf(type)) {
    const key = keyOfProperty(compiler, property);
    if (key === undefined || (isInstance && isCallable(compiler, compiler.typeOfSymbol(property)))) continue;
    const isPlaced =
      !compiler.isOptional(property) && !mayBeInherited(property) && required.length < MOST_PLACED;
    const values = spaces.of(compiler.typeOfSymbol(property));
    (isPlaced ? required : others).push(
      entryMember(key, compiler.isOptional(property) ? withStrayUndefined(values) : values),
    );
  }
  const byString = compiler.indexTypeOf(type, "string");
  const byNumber = compiler.indexTypeOf(type, "number");
  const anyString = spaceOf([{ kind: "open", typeOf: "string" }]);
  if (byString) others.push(tuple(anyString, spaceOf([NO_NUMBER]), spaces.of(byString)));
  if (byNumber)
    others.push(tuple(anyString, spaceOf([{ kind: "open", typeOf: "number" }]), spaces.of(byNumber)));
  return listOf(required, spaceOf(others));
}
