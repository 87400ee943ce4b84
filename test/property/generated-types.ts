// Small types, each with its source text and the source text of all its values.
import fc from "fast-check";

export const few = (item, minLength, maxLength) => fc.array(item, { minLength, maxLength });

const LITERALS = [
  '"a"',
  '"b"',
  '"c"',
  "0",
  "1",
  "2",
  "true",
  "false",
  "null",
  "undefined",
  "Color.Red",
  "Color.Blue",
];

export const PREAMBLE = `
enum Color { Red = "red", Blue = "blue" }
class Animal { private animal = 0; }
class Dog extends Animal { private dog = 0; }
class Cat extends Animal { private cat = 0; }
`;

/** A sum type of the user's own. Its variants are written `Lamp.Lit` and `Lamp.Dark`. */
export const SUM_PREAMBLE = `
const Lamp = sumType("Lamp", { Lit: (isSteady: boolean) => isSteady, Dark: () => {} });
type Lamp = Infer<typeof Lamp>;`;
const LAMP = {
  kind: "sum",
  name: "Lamp",
  payloads: { "Lamp.Lit": [{ kind: "open", name: "boolean" }], "Lamp.Dark": undefined },
};

// Patterns name only the values above and bounds from 0 to 2, so these stand for all others.
const SAMPLES = {
  string: ['"a"', '"b"', '"c"', '"z"'],
  number: ["-1", "0", "0.5", "1", "1.5", "2", "3", "NaN"],
  boolean: ["true", "false"],
};
const INSTANCES = { Animal: ["Animal", "Dog", "Cat"], Dog: ["Dog"], Cat: ["Cat"] };

const literals = fc
  .uniqueArray(fc.constantFrom(...LITERALS), { minLength: 1, maxLength: 3 })
  .map((all) => all.map((text) => ({ kind: "literal", text })));
const open = fc.constantFrom(...Object.keys(SAMPLES)).map((name) => [{ kind: "open", name }]);
const primitives = fc.oneof(
  literals,
  literals,
  open,
  fc.tuple(literals, open).map((both) => both.flat()),
);

/**
 * A type is a list of members. One place never mixes records, arrays and classes: a key that a member does not
 * declare may be there all the same, and no list of values shows that.
 */
export function types(depth, withSums = false) {
  if (depth === 0) return primitives;
  const inner = types(depth - 1, withSums);
  const records = inner.chain((shared) =>
    few(fc.record({ field: fc.oneof(fc.constant(shared), primitives), optional: fc.boolean() }), 1, 3).map(
      (all) => all.map((each, at) => ({ kind: "record", tag: LITERALS[at], ...each })),
    ),
  );
  const structured = fc.oneof(
    records,
    few(inner, 1, 3).map((elements) => [{ kind: "tuple", elements }]),
    fc.constant([{ kind: "list", element: [{ kind: "open", name: "boolean" }] }]),
    fc
      .constantFrom(["Animal"], ["Dog", "Cat"])
      .map((names) => names.map((name) => ({ kind: "class", name }))),
  );
  const sums = fc.oneof(
    inner.map((some) => [{ kind: "sum", name: "Option", payloads: { Some: some, None: undefined } }]),
    fc.tuple(inner, primitives).map(([Ok, Err]) => [{ kind: "sum", name: "Result", payloads: { Ok, Err } }]),
    fc.constant([LAMP]),
  );
  return fc.oneof(
    ...(withSums ? [sums, sums, sums, sums] : []),
    primitives,
    structured,
    structured,
    fc.tuple(structured, literals).map((both) => both.flat()),
  );
}

export function typeText(type) {
  const text = (member) => {
    if (member.kind === "record")
      return `{ t: ${member.tag}; x${member.optional ? "?" : ""}: ${typeText(member.field)} }`;
    if (member.kind === "sum" && member !== LAMP)
      return `${member.name}<${Object.values(member.payloads).filter(Boolean).map(typeText).join(", ")}>`;
    if (member.kind === "tuple") return `[${member.elements.map(typeText).join(", ")}]`;
    return member.kind === "list" ? `(${typeText(member.element)})[]` : (member.text ?? member.name);
  };
  return type.map(text).join(" | ");
}

const arraysOf = (lists) =>
  lists
    .reduce((rows, list) => rows.flatMap((row) => list.map((item) => [...row, item])), [[]])
    .map((row) => `[${row}]`);

export function countValues(type) {
  const count = (member) => {
    if (member.kind === "record") return countValues(member.field) + 1;
    if (member.kind === "sum")
      return Object.values(member.payloads).reduce((sum, each) => sum + (each ? countValues(each) : 1), 0);
    return member.kind === "tuple"
      ? member.elements.reduce((all, each) => all * countValues(each), 1)
      : valueTexts([member]).length;
  };
  return type.reduce((sum, member) => sum + count(member), 0);
}

export function valueTexts(type) {
  return type.flatMap((member) => {
    switch (member.kind) {
      case "literal":
        return member.text;
      case "open":
        return SAMPLES[member.name];
      case "class":
        return INSTANCES[member.name].map((name) => `new ${name}()`);
      case "record":
        return [
          ...valueTexts(member.field).map((x) => `{ t: ${member.tag}, x: ${x} }`),
          ...(member.optional ? [`{ t: ${member.tag} }`, `{ t: ${member.tag}, x: undefined }`] : []),
        ];
      case "sum":
        return Object.entries(member.payloads).flatMap(([name, payload]) =>
          (payload ? valueTexts(payload) : [""]).map((value) => `${name}(${value})`),
        );
      case "tuple":
        return arraysOf(member.elements.map(valueTexts));
      default:
        return [0, 1, 2, 3, 4].flatMap((length) => arraysOf(Array(length).fill(valueTexts(member.element))));
    }
  });
}
