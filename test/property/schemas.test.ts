// Runs each schema on each value, and holds the checker to what the library said.
import { pathToFileURL } from "node:url";
import ts from "typescript";
import { expect, test } from "vitest";
import { cliProject } from "../support/cli.ts";

const lines = (text) => text.trim().split(/\n\s*/);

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
  using project = cliProject(
    "7.1",
    {
      "schemas.ts": source,
      "run.mjs": ts.transpile(source, { module: ts.ModuleKind.ESNext, target: ts.ScriptTarget.ES2022 }),
    },
    { lib: ["es2022"] },
  );
  const { findings } = project.json();
  const { runs } = await import(pathToFileURL(project.path("run.mjs")).href);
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
    const isRight = accepts(runs[at]) ? found.length === 0 : hasGap;
    return isRight ? [] : `${schema} on ${value}: ${found[0]?.message ?? "no gap"}`;
  });
  expect(faults).toEqual([]);
  expect(runs.filter(accepts).length).toBeGreaterThanOrEqual(schemas.length);
});
