import fc from "fast-check";
import * as E from "../src/index.ts";
import * as toy from "./toy.ts";

const value = fc.constantFrom("a", "b", 0, 1, 2, 1n, true, false, null, undefined);
const key = fc.constantFrom("t", "x", "y");
const few = (item, maxLength, minLength = 0) => fc.array(item, { minLength, maxLength });

export function types(depth) {
  const leaf = fc.oneof(
    {
      weight: 3,
      arbitrary: fc.uniqueArray(value, { minLength: 1, maxLength: 4 }).map((vs) => toy.units(...vs)),
    },
    { weight: 2, arbitrary: fc.constant(toy.bool) },
    { weight: 2, arbitrary: fc.constantFrom("string", "number", "bigint").map(toy.open) },
    { weight: 1, arbitrary: fc.constantFrom(...toy.CLASSES).map(toy.instanceOf) },
  );
  if (depth === 0) return leaf;
  const inner = types(depth - 1);
  const field = fc.oneof(
    inner,
    inner,
    inner.map((type) => toy.union(type, toy.absent)),
  );
  const tagged = fc
    .tuple(few(field, 4, 2))
    .map(([xs]) => toy.union(...xs.map((x, at) => toy.record({ t: toy.unit(["a", "b", 0, 1][at]), x }))));
  return fc.oneof(
    leaf,
    tagged,
    fc.dictionary(key, field, { noNullPrototype: true }).map(toy.record),
    few(inner, 3, 1).map((elements) => toy.tuple(elements)),
    fc.tuple(few(leaf, 1), few(leaf, 1)).map(([leading, trailing]) => toy.tuple(leading, toy.bool, trailing)),
    few(inner, 3, 2).map((parts) => toy.union(...parts)),
  );
}

const bound = (values) =>
  fc.option(fc.record({ value: fc.constantFrom(...values), inclusive: fc.boolean() }), { nil: undefined });
const ranges = (kind, values) =>
  fc.tuple(bound(values), bound(values)).map(([low, high]) => E.range(kind, low, high));

/** Patterns that mostly follow the type, so that they overlap. */
export function patterns(type, uncertain, depth = 2) {
  const own = () => fc.constant(null).chain(() => shapedLike(type, uncertain, depth));
  const stray = fc.oneof(
    value.map(E.literal),
    fc.constantFrom("string", "number", "object", "boolean").map(E.typeOf),
    fc.constant(E.object([])),
  );
  const choices = [
    { weight: 12, arbitrary: own() },
    { weight: 3, arbitrary: fc.constant(E.ANY) },
    { weight: 1, arbitrary: stray },
  ];
  if (depth > 0) {
    const inner = fc.constant(null).chain(() => patterns(type, uncertain, depth - 1));
    choices.push(
      { weight: 3, arbitrary: few(inner, 4, 2).map((parts) => E.or(parts.map(E.marked))) },
      { weight: 2, arbitrary: inner.map(E.not) },
      { weight: 1, arbitrary: few(inner, 2, 2).map(E.and) },
    );
    if (uncertain) {
      const doubt = fc.constantFrom(E.maybe("guard"), E.TRUSTED);
      choices.push({ weight: 3, arbitrary: fc.tuple(inner, doubt).map(E.and) });
    }
  }
  return fc.oneof(...choices);
}

function shapedLike(type, uncertain, depth) {
  const inner = (part) => patterns(part, uncertain, Math.min(depth, 1));
  switch (type.kind) {
    case "unit":
      return fc.constant(E.literal(type.value));
    case "absent":
      return fc.constant(E.ABSENT);
    case "union":
      return fc.constantFrom(...type.parts).chain((part) => shapedLike(part, uncertain, depth));
    case "class":
      return fc.constantFrom(...toy.CLASSES).map((real) => E.instance(toy.classOf(real)));
    case "open":
      if (type.typeOf === "string")
        return fc.constantFrom(E.literal("a"), E.literal("b"), E.typeOf("string"));
      if (type.typeOf === "bigint")
        return fc.oneof(fc.constant(E.literal(1n)), ranges("bigint", [0n, 1n, 2n]));
      return fc.oneof(fc.constantFrom(0, 1, NaN).map(E.literal), ranges("number", [0, 1, 2]));
    case "record":
      return fc
        .record(Object.fromEntries(Object.entries(type.fields).map(([k, field]) => [k, inner(field)])), {
          requiredKeys: [],
        })
        .map((fields) => E.object(Object.entries(fields)));
    case "tuple": {
      if (!type.rest) return fc.tuple(...type.leading.map(inner)).map((elements) => E.array(elements));
      const element = patterns(type.rest, uncertain, 0);
      return fc.oneof(
        few(element, 2).map((elements) => E.array(elements)),
        fc.tuple(few(element, 1), element, few(element, 1)).map((parts) => E.array(...parts)),
        fc
          .oneof(fc.constantFrom(0, 1).map(E.literal), ranges("number", [0, 1, 2]))
          .map((p) => E.object([["length", p]])),
        element.map((p) => E.object([["0", p]])),
      );
    }
  }
}

export const matches = (uncertain) =>
  types(2).chain((type) => fc.record({ type: fc.constant(type), arms: few(patterns(type, uncertain), 6) }));
