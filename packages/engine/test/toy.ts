// A toy host: small types, the values in them, and what patterns do to real values.
import * as E from "../src/index.ts";

export class Animal {}
export class Dog extends Animal {}
export class Puppy extends Dog {}
export class Cat extends Animal {}
export class Rock {}
export const CLASSES = [Animal, Dog, Puppy, Cat, Rock];

const extendsOrIs = (a, b) => a === b || a.prototype instanceof b;
const classes = new Map(
  CLASSES.map((real) => [
    real,
    { real, name: real.name, isSubclassOf: (other) => extendsOrIs(real, other.real) },
  ]),
);
export const classOf = (real) => classes.get(real);

export const MISSING_KEY = Symbol("missing key");

export const unit = (value) => ({ kind: "unit", value });
export const open = (typeOf) => ({ kind: "open", typeOf });
export const union = (...parts) => ({ kind: "union", parts });
export const units = (...values) => union(...values.map(unit));
export const bool = units(true, false);
export const absent = { kind: "absent" };
export const record = (fields) => ({ kind: "record", fields });
export const tuple = (leading, rest?, trailing = []) => ({ kind: "tuple", leading, rest, trailing });
export const instanceOf = (real) => ({ kind: "class", real });

const NO_FIELD = E.spaceOf([{ kind: "absent" }]);

export function spaceOf(type) {
  let members;
  return { members: () => (members ??= membersOf(type)) };
}

function membersOf(type) {
  switch (type.kind) {
    case "union":
      return type.parts.flatMap(membersOf);
    case "record": {
      const field = (key) => (Object.hasOwn(type.fields, key) ? spaceOf(type.fields[key]) : NO_FIELD);
      return [{ kind: "object", typeOf: "object", type, field, relationTo: () => "none" }];
    }
    case "class": {
      const relationTo = ({ real }) =>
        extendsOrIs(type.real, real) ? "all" : extendsOrIs(real, type.real) ? "some" : "none";
      return [{ kind: "object", typeOf: "object", type, field: () => NO_FIELD, relationTo }];
    }
    case "tuple": {
      const minLength = type.leading.length + type.trailing.length;
      return [
        {
          kind: "array",
          type,
          minLength,
          maxLength: type.rest ? Infinity : minLength,
          leading: type.leading.length,
          trailing: type.trailing.length,
          element: (index, length) => spaceOf(spread(type, length)[index]),
          field: () => NO_FIELD,
        },
      ];
    }
    default:
      return [type];
  }
}

function spread({ leading, rest, trailing }, length) {
  const between = length - leading.length - trailing.length;
  if (between < 0 || (between > 0 && !rest)) return undefined;
  return [...leading, ...Array(between).fill(rest), ...trailing];
}

// Generated patterns name "a", "b", 0 to 2 and 0n to 2n, so these stand for every value.
const SAMPLES = {
  string: ["a", "b", "z"],
  number: [-1, 0, 0.5, 1, 1.5, 2, 3, NaN],
  bigint: [-1n, 0n, 1n, 2n, 3n],
};

export class TooManyValues extends Error {}

function product(lists) {
  if (lists.reduce((count, list) => count * list.length, 1) > 3000) throw new TooManyValues();
  return lists.reduce((rows, list) => rows.flatMap((row) => list.map((item) => [...row, item])), [[]]);
}

/** Every value of the type, with arrays up to `longest` elements. */
export function valuesOf(type, longest) {
  const inner = (part) => valuesOf(part, longest);
  switch (type.kind) {
    case "unit":
      return [type.value];
    case "absent":
      return [MISSING_KEY];
    case "open":
      return SAMPLES[type.typeOf];
    case "union":
      return type.parts.flatMap(inner);
    case "class":
      return CLASSES.filter((real) => extendsOrIs(real, type.real)).map((real) => new real());
    case "record":
      return product(
        Object.entries(type.fields).map(([key, field]) => inner(field).map((v) => [key, v])),
      ).map((entries) => Object.fromEntries(entries.filter(([, value]) => value !== MISSING_KEY)));
    case "tuple":
      return Array.from({ length: longest + 1 }, (_, length) => spread(type, length))
        .filter(Boolean)
        .flatMap((elements) => product(elements.map(inner)));
  }
}

const isObject = (value) => typeof value === "object" && value !== null;
const fieldOf = (value, key) => (key in value ? value[key] : MISSING_KEY);

/**
 * Runs a pattern on a value. Returns the alternatives that it took, or undefined if it fails.
 * `outcome(test, negated, value)` says what a maybe or trusted test gives.
 */
export function run(pattern, value, outcome, negated = false) {
  const when = (matches) => (matches ? [] : undefined);
  const all = (pairs) => {
    const results = pairs.map(([part, inner]) => run(part, inner, outcome, negated));
    return results.includes(undefined) ? undefined : results.flat();
  };
  switch (pattern.kind) {
    case "any":
      return [];
    case "absent":
      return when(value === MISSING_KEY);
    case "literal":
      return when([value].includes(pattern.value));
    case "typeOf":
      return when((value === null ? "null" : typeof value) === pattern.typeOf);
    case "range": {
      const { low, high } = pattern;
      return when(
        typeof value === pattern.typeOf &&
          !Number.isNaN(value) &&
          (!low || value > low.value || (low.inclusive && value === low.value)) &&
          (!high || value < high.value || (high.inclusive && value === high.value)),
      );
    }
    case "instance":
      return when(value instanceof pattern.of.real);
    case "object":
      return isObject(value)
        ? all([...pattern.fields].map(([key, p]) => [p, fieldOf(value, key)]))
        : undefined;
    case "array": {
      const elements = Array.isArray(value) && spread(pattern, value.length);
      return elements ? all(elements.map((p, index) => [p, value[index]])) : undefined;
    }
    case "and":
      return all(pattern.parts.map((part) => [part, value]));
    case "or":
      return pattern.parts.map((part) => run(part, value, outcome, negated)).find(Boolean);
    case "not":
      return when(!run(pattern.pattern, value, outcome, !negated));
    case "marked":
      return run(pattern.pattern, value, outcome, negated)?.concat(pattern);
    default:
      return when(outcome(pattern, negated, value));
  }
}

/** Whether the witness describes the value. Strictly, "any other" and "longer" stand for one sample each. */
export function describes(witness, value, loosely) {
  if (witness.pieces.length === 0) return true;
  return witness.pieces.some(
    (piece) =>
      isInPiece(piece, value, loosely) &&
      [...witness.inner].every(([slot, inner]) => {
        const fromEnd =
          piece.longer && typeof slot === "number" && slot >= piece.length - piece.longer.trailing;
        const inMiddle = piece.longer && typeof slot === "number" && !fromEnd && slot >= piece.longer.leading;
        if (loosely && inMiddle) return true;
        return describes(inner, fieldOf(value, fromEnd ? slot - piece.length + value.length : slot), loosely);
      }),
  );
}

function isInPiece(piece, value, loosely) {
  switch (piece.kind) {
    case "absent":
      return value === MISSING_KEY;
    case "value":
      return [value].includes(piece.value);
    case "other":
      return typeof value === piece.member.typeOf && (loosely || ["z", 3, 3n].includes(value));
    case "interval":
      return (
        typeof value === piece.member.typeOf &&
        !Number.isNaN(value) &&
        (piece.above === undefined || value > piece.above) &&
        (piece.below === undefined || value < piece.below)
      );
    case "object": {
      const real = piece.instanceOf?.real ?? piece.member.type.real ?? Object;
      if (!isObject(value) || Array.isArray(value)) return false;
      return loosely
        ? value instanceof real
        : value.constructor === real && hasType(value, piece.member.type);
    }
    case "array":
      if (!Array.isArray(value) || !hasType(value, piece.member.type)) return false;
      if (loosely && piece.longer) return value.length >= piece.longer.minLength;
      return piece.length === undefined || value.length === piece.length;
  }
}

function hasType(value, type) {
  switch (type.kind) {
    case "unit":
      return [value].includes(type.value);
    case "absent":
      return value === MISSING_KEY;
    case "open":
      return typeof value === type.typeOf;
    case "union":
      return type.parts.some((part) => hasType(value, part));
    case "class":
      return value instanceof type.real;
    case "record":
      return (
        value?.constructor === Object &&
        Object.keys({ ...value, ...type.fields }).every((key) =>
          hasType(fieldOf(value, key), type.fields[key] ?? absent),
        )
      );
    case "tuple":
      return (
        Array.isArray(value) && spread(type, value.length)?.every((part, at) => hasType(value[at], part))
      );
  }
}
