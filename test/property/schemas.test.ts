// Runs each schema on each value, and holds the checker to what the library said.
import { cpSync } from "node:fs";
import { relative } from "node:path";
import { expect, test } from "vitest";
import { cliProject, installedAt } from "../support/cli.ts";
import { NO_DOM } from "../support/project.ts";
import { lines } from "./generated-schemas.ts";
import { load } from "./running.ts";

/** Each is both a value and a type. */
const VALUES = lines(`
  "a"
  "b"
  1
  1n
  null
  undefined
  { a: "a" }
  { b: 1 }
  { a: "a", b: 1 }
  { a: "a", b: undefined }
  { a: null }
  { 1: "a" }
  []
  ["a"]
  ["a", 1, 1]
`);

const ZOD = lines(`
  z.bigint()
  A.merge(B)
  A.strict().merge(B.partial())
  A.extend(B.shape)
  z.object({ ...A.shape, ...B.partial().shape })
  AB.pick({ a: true })
  AB.omit({ a: true }).strict()
  AB.partial({ b: true })
  AB.partial().required({ b: true })
  z.object({ a: z.string().nullish(), b: z.number().default(1) }).required({ a: true })
  z.strictObject({ a: z.string() })
  z.strictObject({ a: z.string() }).passthrough()
  A.catchall(z.number())
  AB.shape.a
  AB.partial().shape.b.unwrap()
  AB.keyof()
  z.enum(["a", "b"]).extract(["a"])
  z.enum(["a", "b"]).exclude(["a"])
  z.record(z.string(), z.string())
  z.record(z.enum(["a", "b"]), z.union([z.string(), z.number()]))
  z.intersection(A, B)
  A.and(B.partial())
  z.lazy(() => A.nullable())
  z.union([...z.union([A, z.null()]).options, B])
  z.union([A, B]).options[1]
  z.tuple([z.string()]).rest(z.number())
  z.array(z.string()).element
  z.string().readonly().describe("text").optional()
`);

const LIBRARIES = {
  "zod 3": ['import { z } from "zod-3";', "z", [...ZOD, "z.record(z.string())"]],
  "zod 4": [
    'import { z } from "zod";',
    "z",
    [
      ...ZOD,
      ...lines(`
        z.partialRecord(z.enum(["a", "b"]), z.string())
        z.looseRecord(z.literal("a"), z.string())
        z.record(z.number(), z.string())
        z.keyof(A)
        A.safeExtend({ b: z.number() })
        z.xor([A, B])
        z.string().nullish().nonoptional()
        z.object({ a: z.string(), b: z.number().default(1) }).required()
      `),
    ],
  ],
  "zod mini": [
    'import * as z from "zod/mini";',
    "z",
    lines(`
      z.extend(A, { b: z.number() })
      z.pick(AB, { b: true })
      z.pipe(A, z.transform(({ a }) => a))
      z.required(z.partial(AB), { a: true })
      z.readonly(z.catchall(A, z.number()))
    `),
  ],
  valibot: [
    'import * as v from "valibot";',
    "v",
    lines(`
      v.object({ ...A.entries, ...B.entries })
      v.pick(AB, ["a"])
      v.omit(AB, ["a"])
      v.partial(AB)
      v.partial(AB, ["b"])
      v.required(v.partial(AB), ["b"])
      v.required(v.partial(AB), "needed")
      v.keyof(A)
      AB.entries.b
      v.strictObject({ a: v.string() })
      v.objectWithRest({ a: v.string() }, v.number())
      v.intersect([A, B])
      v.lazy(() => A)
      v.strictTuple([v.string()])
      v.tupleWithRest([v.optional(v.string())], v.number())
      v.nonNullish(v.nullish(v.string()))
      v.unwrap(v.optional(v.string()))
      v.message(v.string(), "text")
      v.intersect([v.record(v.picklist(["a"]), v.string()), A])
    `),
  ],
};

/** These may be skipped for some values. All others are read exactly. */
const PARTLY_MODELLED = new Set(
  lines(`
    z.object({ a: z.string(), b: z.number().default(1) }).required()
    v.intersect([v.record(v.picklist(["a"]), v.string()), A])
  `),
);

test.each(Object.entries(LIBRARIES))("%s", async (_name, [imports, z, schemas]) => {
  const head = [
    `import { match } from "casewise"; ${imports}`,
    `const A = ${z}.object({ a: ${z}.string() }), B = ${z}.object({ b: ${z}.number() });`,
    `const AB = ${z}.object({ a: ${z}.string(), b: ${z}.number() });`,
    schemas.map((schema, id) => `const schema${id} = ${schema};`).join(" "),
  ];
  const pairs = schemas.flatMap((schema, id) => VALUES.map((value) => ({ schema, id, value })));
  const functions = pairs.map(
    ({ id, value }) => `[(value: ${value}) => match(value).case(schema${id}, () => 1).parse(), ${value}],`,
  );
  const source = [...head, "export const runs = [", ...functions, "];"].join("\n");
  using project = cliProject("7.1", { "schemas.ts": source }, NO_DOM);
  const { findings, skipped } = project.json();
  const { runs } = await load(project, source);
  const accepts = ([run, value]) => {
    try {
      return run(value) === 1;
    } catch (error) {
      if (error.name !== "MatchError") throw error;
      return false;
    }
  };

  const faults = pairs.flatMap(({ schema, value }, at) => {
    const found = findings.filter(({ line }) => line === head.length + 2 + at);
    const hasGap = found.some(({ rule }) => rule === "exhaustive");
    const isSkipped = skipped.some(({ line }) => line === head.length + 2 + at);
    const isRight = isSkipped ? PARTLY_MODELLED.has(schema) : accepts(runs[at]) ? found.length === 0 : hasGap;
    return isRight ? [] : `${schema} on ${value}: ${found[0]?.message ?? "no gap"}`;
  });
  expect(faults).toEqual([]);
  expect(runs.filter(accepts).length).toBeGreaterThanOrEqual(schemas.length);
});

/** A schema, a type, a value of it, whether the library takes that, and what we say of a match with no other arm. */
const RARE = [
  ['z.string().optional().transform((x) => x ?? "a").nonoptional()', "undefined", "undefined", true, "skip"],
  [
    'z3.object({ a: z3.string().optional().transform((x) => x ?? "a") }).required()',
    "{ a?: string }",
    "{}",
    true,
    "covered",
  ],
  [
    'z.discriminatedUnion("a", [z.object({ a: z.literal("a").catch("a") })])',
    '{ a: "b" }',
    '{ a: "b" }',
    false,
    "skip",
  ],
  ["z3.object({}).catchall(z3.number()).strict()", "{ b: 1 }", "{ b: 1 }", true, "covered"],
  [
    'z3.discriminatedUnion("a", [z3.object({ a: z3.literal("a").default("a") })])',
    '{ a?: "a" }',
    "{}",
    false,
    "skip",
  ],
  ["v.object({ a: v.lazy(() => v.optional(v.string())) })", "{ a?: string }", "{}", false, "gap"],
  ["z.json()", "{ at: Date }", "{ at: new Date() }", false, "skip"],
] as const;

test("rare combinations get no false verdict", async () => {
  const source = [
    'import { match } from "casewise"; import * as v from "valibot"; import { z } from "zod"; import { z as z3 } from "zod-3";',
    "export const runs = [",
    ...RARE.flatMap(([schema, type, value]) => [
      `[${value}, (value: ${type}) => match(value).case(${schema}, () => true).parse(),`,
      `(value: ${type}) => match(value).case(${schema}, () => true)`,
      ".default(() => false).parse()],",
    ]),
    "];",
  ].join("\n");
  using project = cliProject("7.1", { "schemas.ts": source }, NO_DOM);
  const { findings, skipped } = project.json();
  const { runs } = await load(project, source);
  RARE.forEach(([schema, , , isTaken, expected], at) => {
    const isOn = (items, offset) => items.some(({ line }) => line === 3 + 3 * at + offset);
    const [value, , run] = runs[at];
    expect(run(value), schema).toBe(isTaken);
    expect(isOn(skipped, 0) ? "skip" : isOn(findings, 0) ? "gap" : "covered", schema).toBe(expected);
    expect(isOn(findings, isTaken ? 1 : 2), `the arm that ran is not dead: ${schema}`).toBe(false);
  });
});

test("zod 3 is not taken for zod 4 under a folder named v4", () => {
  // Only zod 4 asks a record for every listed key.
  using project = cliProject(
    "7.1",
    {
      "v4/schemas.ts": `import { match } from "casewise"; import { z } from "zod";
      export const read = (row: { a: 1 }) => match(row).case(z.record(z.enum(["a", "b"]), z.number()), () => 1).parse();`,
    },
    NO_DOM,
  );
  const zod3 = installedAt("zod-3");
  cpSync(zod3, project.path("v4/node_modules/zod"), {
    recursive: true,
    filter: (path) => !/^src|\.c?js$/.test(relative(zod3, path)),
  });
  expect(project.json()).toMatchObject({ findings: [], skipped: [], summary: { matches: 1 } });
});
