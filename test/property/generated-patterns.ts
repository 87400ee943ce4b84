import fc from "fast-check";
import { few } from "./generated-types.ts";

const later = (make) => fc.constant(null).chain(make);
const bound = fc.integer({ min: 0, max: 2 });

/** The source of patterns that follow the type, so that they overlap. */
export function patterns(type, dialect, depth = 2) {
  const inner = later(() => patterns(type, dialect, depth - 1));
  const choices = [
    [10, fc.constantFrom(...type).chain((member) => forMember(member, dialect, Math.min(depth, 1)))],
    [2, fc.constant(dialect.any)],
    [1, fc.constantFrom('"c"', "2", dialect.primitive("string"))],
    [2, dialect.schemas && fc.constantFrom(...dialect.schemas).chain((library) => schemas(type, library))],
    [3, depth > 0 && dialect.or && few(inner, 2, 3).map(dialect.or)],
    [1, depth > 0 && dialect.and && few(inner, 2, 2).map(dialect.and)],
    [2, depth > 0 && dialect.not && inner.map(dialect.not)],
    [dialect.hasSums ? 3 : 1, depth > 0 && dialect.select && inner.map(dialect.select)],
  ];
  return fc.oneof(
    ...choices.filter(([, arbitrary]) => arbitrary).map(([weight, arbitrary]) => ({ weight, arbitrary })),
  );
}

function forMember(member, dialect, depth) {
  const inner = (type) => patterns(type, dialect, depth);
  switch (member.kind) {
    case "literal":
      return fc.constant(member.text);
    case "class":
      return fc.constantFrom("Animal", "Dog", "Cat").map(dialect.instanceOf);
    case "open": {
      const named = { string: ['"a"', '"b"'], number: ["0", "1"], boolean: ["true", "false"] }[member.name];
      const plain = fc.constantFrom(...named, dialect.primitive(member.name));
      if (member.name !== "number" || !dialect.compare) return plain;
      return fc.oneof(
        plain,
        fc.constant("NaN"),
        fc.tuple(fc.constantFrom("lt", "lte", "gt", "gte"), bound).map((parts) => dialect.compare(...parts)),
        fc.tuple(bound, bound).map((bounds) => dialect.between(...bounds.sort())),
      );
    }
    case "record": {
      const field = dialect.optional
        ? fc.oneof(inner(member.field), inner(member.field).map(dialect.optional))
        : inner(member.field);
      return fc.oneof(
        fc.constant(`{ t: ${member.tag} }`),
        field.map((x) => `{ t: ${member.tag}, x: ${x} }`),
        field.map((x) => `{ x: ${x} }`),
      );
    }
    case "sum":
      return fc.constantFrom(...Object.entries(member.payloads)).chain(([name, payload]) => {
        if (!payload) return fc.constantFrom(name, `${name}()`);
        // Only a generic constructor takes any pattern.
        const argument = member.name === "Lamp" ? fc.constantFrom("true", "false") : inner(payload);
        const nested = argument.map((each) => `${name}(${each})`);
        return fc.oneof(
          fc.constant(name),
          nested,
          nested,
          inner(payload).map((each) => `P.variant(${name}, ${each})`),
        );
      });
    case "tuple":
      return fc.tuple(...member.elements.map(inner)).map((elements) => `[${elements.join(", ")}]`);
    default: {
      const element = fc.constantFrom("true", "false", dialect.any);
      const exact = few(element, 0, 2).map((elements) => `[${elements.join(", ")}]`);
      if (!dialect.rest) return exact;
      const ends = fc.tuple(few(element, 0, 1), few(element, 0, 1));
      return fc.oneof(
        exact,
        ends.map(([a, b]) => `[${[...a, dialect.rest, ...b].join(", ")}]`),
        element.map(dialect.every),
      );
    }
  }
}

/** `number()` is left out: it counts as covering `number`, yet refuses `NaN`. */
function schemas(type, z) {
  const one = fc.constantFrom(...type).chain((member) => {
    if (member.kind === "literal")
      return fc.constant(
        /null|undefined/.test(member.text) ? `${z}.${member.text}()` : `${z}.literal(${member.text})`,
      );
    if (member.kind === "open")
      return fc.constant(member.name === "number" ? `${z}.literal(1)` : `${z}.${member.name}()`);
    if (member.kind === "tuple")
      return fc
        .tuple(...member.elements.map((each) => schemas(each, z)))
        .map((all) => `${z}.tuple([${all}])`);
    if (member.kind === "list") return schemas(member.element, z).map((element) => `${z}.array(${element})`);
    if (member.kind === "class")
      return fc.constant(`${z}.${z === "z" ? "instanceof" : "instance"}(${member.name})`);
    const takesUndefined = (schema) => /undefined\(/.test(schema);
    return schemas(member.field, z).map(
      (x) =>
        `${z}.object({ t: ${z}.literal(${member.tag}), x: ${takesUndefined(x) ? `${z}.optional(${x})` : x} })`,
    );
  });
  return fc.oneof(
    one,
    one,
    few(one, 2, 2).map((all) => `${z}.union([${all}])`),
    one.map((each) => `${z}.optional(${each})`),
    one.map((each) => `${z}.nullable(${each})`),
  );
}
