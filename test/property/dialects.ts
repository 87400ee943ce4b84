// How each library spells patterns and chains. A missing entry means that it has no such pattern.
import { SUM_PREAMBLE } from "./generated-types.ts";

const each = (arms, write) => arms.map((arm, index) => `\n    ${write(arm, `() => ${index}`)}`).join("");
const guard = (arm) => (arm.guarded ? "() => coin, " : "");

export const casewise = {
  imports: 'import { match, P } from "casewise";\nimport { z } from "zod";\nimport * as v from "valibot";',
  chain: (arms) =>
    `match(value)${each(arms, (arm, handler) => `.case(${arm.pattern}, ${guard(arm)}${handler})`)}\n    .parse()`,
  any: "P._",
  primitive: (name) => `P.${name}`,
  or: (parts) => `P.or(${parts.join(", ")})`,
  not: (part) => `P.not(${part})`,
  optional: (part) => `P.optional(${part})`,
  compare: (name, bound) => `P.${name}(${bound})`,
  between: (low, high) => `P.range(${low}, ${high})`,
  instanceOf: (name) => `P.instanceOf(${name})`,
  rest: "P.rest",
  every: (part) => `P.array(${part})`,
  schemas: ["z", "v"],
};

/** Each selection needs a name of its own. One alone goes without, unless its pattern would pass for a name. */
function withValidSelections(pattern) {
  let count = 0;
  const named = pattern.replaceAll("P.select(NAME", () => `P.select("s${count++}"`);
  return count === 1 ? named.replace(/P\.select\("s0", (?!["C])/, "P.select(") : named;
}

export const nestedCasewise = {
  ...casewise,
  imports: `import { Err, match, None, Ok, P, Some, sumType, type Infer, type Option, type Result } from "casewise";${SUM_PREAMBLE}`,
  chain: (arms) => casewise.chain(arms.map((arm) => ({ ...arm, pattern: withValidSelections(arm.pattern) }))),
  not: (part) => casewise.not(part.replaceAll("P.select(NAME, ", "P.or(")),
  select: (part) => `P.select(NAME, ${part})`,
  schemas: undefined,
  hasSums: true,
};

export const tsPattern = {
  imports: 'import { match, P } from "ts-pattern";',
  chain: (arms) =>
    `match(value)${each(arms, (arm, handler) => `.with(${arm.pattern}, ${guard(arm)}${handler})`)}\n    .exhaustive()`,
  any: "P._",
  primitive: (name) => `P.${name}`,
  or: (parts) => `P.union(${parts.join(", ")})`,
  and: (parts) => `P.intersection(${parts.join(", ")})`,
  not: (part) => `P.not(${part})`,
  optional: (part) => `P.optional(${part})`,
  select: (part) => `P.select("name", ${part})`,
  compare: (name, bound) => `P.number.${name}(${bound})`,
  between: (low, high) => `P.number.between(${low}, ${high})`,
  instanceOf: (name) => `P.instanceOf(${name})`,
  rest: "...P.array()",
  every: (part) => `P.array(${part})`,
};

export const effect = (packageName) => ({
  imports: `import * as Match from "${packageName}/Match";`,
  chain: (arms) =>
    `Match.value(value).pipe(${each(arms, ({ pattern, guarded }, handler) =>
      guarded ? `Match.whenAnd(${pattern}, () => coin, ${handler}),` : `Match.when(${pattern}, ${handler}),`,
    )}\n    Match.exhaustive)`,
  any: "Match.any",
  primitive: (name) => `Match.${name}`,
  instanceOf: (name) => `Match.instanceOf(${name})`,
});
