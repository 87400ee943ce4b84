import { TEST } from "../protocol.js";
import { describe, hasFields, isPlain, type Fields } from "../values.js";
import type { AnyFunction } from "../type-helpers.js";
import type { VariantConstructor } from "./types.js";

type AnySumType = { readonly is: AnyFunction; readonly from: AnyFunction };
type Prototypes = ReadonlyMap<unknown, object>;

/**
 * Copies plain data, and makes a sum value of each `{ tag, value }` whose tag belongs to one of the types.
 * It checks no payload. Anything but arrays and plain objects is kept as it is.
 *
 * @example
 * const tree = Tree.from(revive(JSON.parse(text), [Tree, Option]));
 */
export function revive(data: unknown, types: readonly AnySumType[]): unknown {
  const prototypes = prototypesByTag(types);
  const copies = new Map<unknown, Fields>();
  const sumValues: object[] = [];

  // The copy is shallow at first, so that a cycle can refer to it.
  function copyOf(original: unknown): unknown {
    if (!isData(original)) return original;
    let copy = copies.get(original);
    if (copy) return copy;
    const prototype = variantOf(original, prototypes);
    if (prototype) {
      copy = Object.assign(Object.create(prototype) as Fields, { tag: original.tag, value: original.value });
      sumValues.push(copy);
    } else {
      copy = shallowCopy(original);
    }
    copies.set(original, copy);
    return copy;
  }

  const revived = copyOf(data);
  // A map's iterator also visits what is added meanwhile, so depth costs no stack.
  for (const copy of copies.values()) {
    // Each key is the copy's own already, so assigning to `__proto__` runs no setter.
    for (const key of Object.keys(copy)) copy[key] = copyOf(copy[key]);
  }
  sumValues.forEach(Object.freeze);
  return revived;
}

const isData = (value: unknown): value is Fields =>
  Array.isArray(value) || (typeof value === "object" && value !== null && isPlain(value));

function shallowCopy(data: Fields): Fields {
  if (Array.isArray(data)) return data.slice() as never;
  return Object.getPrototypeOf(data) ? { ...data } : Object.assign(Object.create(null) as Fields, data);
}

/** JSON leaves out a `value` that is `undefined`. An object with any further key is other data. */
function variantOf(data: Fields, prototypes: Prototypes): object | undefined {
  const prototype = Object.hasOwn(data, "tag") ? prototypes.get(data.tag) : undefined;
  return prototype && Object.keys(data).every((key) => key === "tag" || key === "value")
    ? prototype
    : undefined;
}

function prototypesByTag(types: unknown): Prototypes {
  if (!Array.isArray(types))
    throw new TypeError(`revive needs a list of sum types, but got ${describe(types)}.`);
  const prototypes = new Map<string, Fields>();
  for (const type of types as unknown[]) {
    if (!hasFields(type) || !type[TEST] || typeof type.from !== "function") {
      throw new TypeError(
        `revive needs a list of sum types, such as [Option], but it holds ${describe(type)}.`,
      );
    }
    for (const [tag, constructor] of Object.entries(type)) {
      const { prototype } = constructor as VariantConstructor<string, Fields>;
      const rival = prototypes.get(tag) ?? prototype;
      if (rival !== prototype) {
        const names = [rival, prototype].map((each) => each["~sumType"]).join(" and ");
        throw new TypeError(`revive cannot tell ${names} apart: both have a variant named "${tag}".`);
      }
      prototypes.set(tag, prototype);
    }
  }
  return prototypes;
}
