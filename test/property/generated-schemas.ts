// Random schemas, as source text: a base under a stack of wrappers. In a template, `$` is the schema so far, and a
// word in capitals is a new schema of that family, or a value.
import fc from "fast-check";

export const lines = (text: string) => text.trim().split(/\n\s*/);

export const FAMILIES = ["SCALAR", "OBJECT", "ARRAY"] as const;
export type Family = (typeof FAMILIES)[number];

interface Library {
  imports: string;
  bases: Record<Family | "TAG", string[]>;
  /** For any schema. */
  wrappers: string[];
  objectWrappers: string[];
}

const TRANSFORMS = [
  '(x: unknown) => x ?? "a"',
  "(): undefined => undefined",
  '() => "a" as const',
  "(): null => null",
  "<T>(x: T) => x",
];

const zod = (imports: string, own: { scalars: string; objects: string; wrappers: string }): Library => ({
  imports,
  bases: {
    TAG: lines(`
      z.literal("a")
      z.literal("b")
      z.enum(["a", "b"])
    `),
    SCALAR: lines(`
      z.string()
      z.string().trim()
      z.string().optional()
      z.number()
      z.literal("a")
      z.enum(["a", "b"])
      z.null()
      z.undefined()
      z.unknown()
      z.never()
      z.coerce.string()
      z.coerce.number()
      z.coerce.date()
      ${own.scalars}
    `),
    OBJECT: lines(`
      z.object({ a: SCALAR })
      z.object({ a: SCALAR })
      z.object({ a: SCALAR, b: SCALAR })
      z.object({ a: OBJECT })
      z.strictObject({ a: SCALAR })
      z.record(z.string(), SCALAR)
      z.record(TAG, SCALAR)
      z.discriminatedUnion("a", [z.object({ a: TAG })])
      z.discriminatedUnion("a", [z.object({ a: TAG }), z.object({ a: TAG, b: SCALAR })])
      ${own.objects}
    `),
    ARRAY: lines(`
      z.array(SCALAR)
      z.tuple([SCALAR])
      z.tuple([SCALAR, SCALAR])
      z.tuple([SCALAR]).rest(SCALAR)
    `),
  },
  wrappers: lines(`
    $.optional()
    $.optional()
    $.nullable()
    $.nullish()
    $.default(INPUT)
    $.catch(OUTPUT)
    $.readonly()
    $.brand("B")
    $.describe("text")
    $.refine(() => coin.heads)
    $.transform(TRANSFORM)
    $.pipe(SAME)
    $.or(SAME)
    $.and(SAME)
    $.unwrap()
    $.removeDefault()
    z.lazy(() => $)
    z.preprocess(TRANSFORM, $)
    z.object({ a: $ }).required().shape.a
    ${own.wrappers}
  `),
  objectWrappers: lines(`
    $.partial()
    $.required()
    $.strict()
    $.passthrough()
    $.strip()
    $.catchall(SCALAR)
    $.extend({ b: SCALAR })
    $.merge(OBJECT)
    $.pick({ a: true })
    $.omit({ a: true })
    z.object({ ...$.shape })
  `),
});

const zod4 = zod('import { z } from "zod";', {
  scalars: "z.json()\n z.string().check(z.trim())",
  objects: "z.looseObject({ a: SCALAR })\n z.partialRecord(TAG, SCALAR)\n z.looseRecord(TAG, SCALAR)",
  wrappers: "$.nonoptional()\n $.exactOptional()\n $.prefault(INPUT)\n z.xor([$, SAME])",
});

export const LIBRARIES: Record<string, Library> = {
  "zod 3": zod('import { z } from "zod-3";', {
    scalars: "z.any()",
    objects: "z.record(SCALAR)",
    wrappers: "$.removeCatch()",
  }),
  // Its default stands for the output.
  "zod 4": {
    ...zod4,
    wrappers: zod4.wrappers.map((each) => each.replace(".default(INPUT", ".default(OUTPUT")),
  },
  valibot: {
    imports: 'import * as v from "valibot";',
    bases: {
      TAG: lines(`
        v.literal("a")
        v.literal("b")
        v.picklist(["a", "b"])
      `),
      SCALAR: lines(`
        v.string()
        v.pipe(v.string(), v.trim())
        v.optional(v.string())
        v.number()
        v.literal("a")
        v.picklist(["a", "b"])
        v.null()
        v.undefined()
        v.unknown()
        v.never()
      `),
      OBJECT: lines(`
        v.object({ a: SCALAR })
        v.object({ a: SCALAR })
        v.object({ a: SCALAR, b: SCALAR })
        v.object({ a: OBJECT })
        v.strictObject({ a: SCALAR })
        v.looseObject({ a: SCALAR })
        v.objectWithRest({ a: SCALAR }, SCALAR)
        v.record(v.string(), SCALAR)
        v.record(TAG, SCALAR)
        v.variant("a", [v.object({ a: TAG }), v.object({ a: TAG, b: SCALAR })])
      `),
      ARRAY: lines(`
        v.array(SCALAR)
        v.tuple([SCALAR])
        v.looseTuple([SCALAR])
        v.strictTuple([SCALAR, SCALAR])
        v.tupleWithRest([SCALAR], SCALAR)
      `),
    },
    wrappers: lines(`
      v.optional($)
      v.optional($, INPUT)
      v.exactOptional($)
      v.exactOptional($, INPUT)
      v.nullable($)
      v.nullable($, INPUT)
      v.nullish($)
      v.nullish($, INPUT)
      v.undefinedable($)
      v.nonOptional($)
      v.nonNullable($)
      v.nonNullish($)
      v.fallback($, OUTPUT)
      v.pipe($, v.readonly())
      v.pipe($, v.check(() => coin.heads))
      v.pipe($, v.transform(TRANSFORM))
      v.pipe($, SAME)
      v.union([$, SAME])
      v.intersect([$, SAME])
      v.unwrap($)
      v.message($, "text")
      v.lazy(() => $)
    `),
    objectWrappers: lines(`
      v.partial($)
      v.required($)
      v.pick($, ["a"])
      v.omit($, ["a"])
      v.object({ ...$.entries, b: SCALAR })
    `),
  },
};

const CONSTANTS = ["a", "b", 1, null, undefined];
const spell = (value) => JSON.stringify(value) ?? "undefined";

/** `build` runs the text. A wrapper that the library refuses to build is left out. */
export function schemaWriter(library: Library, seed: number, build: (text: string) => any) {
  const dice = fc.sample(fc.infiniteStream(fc.noBias(fc.nat())), { seed, numRuns: 1 })[0];
  const below = (bound: number) => dice.next().value % bound;
  const pick = <T>(items: readonly T[]) => items[below(items.length)];
  const run = (text: string, value) => build(text)["~standard"].validate(value);

  /** Defaults must fit the schema's types, so they are taken from what it does. */
  function constantFor(text: string, end: string) {
    const taken = CONSTANTS.filter((value) => !run(text, value).issues);
    const values =
      end === "INPUT"
        ? taken
        : taken.map((value) => run(text, value).value).filter((value) => CONSTANTS.includes(value));
    if (values.length === 0) throw new Error("No constant fits.");
    return spell(pick(values));
  }

  function fill(template: string, inner: string, family: Family | "TAG", depth: number) {
    try {
      const text = template.replace(/\$|\b[A-Z]{3,}\b/g, (word) => {
        if (word === "$") return inner;
        if (word === "TRANSFORM") return pick(TRANSFORMS);
        if (word === "INPUT" || word === "OUTPUT") return constantFor(inner, word);
        return write(word === "SAME" ? family : (word as Family), depth + 1);
      });
      // Zod finds some faults only when it first parses, and then turns async.
      const outcome = run(text, {});
      if (!(outcome instanceof Promise)) return text;
      outcome.catch(() => {});
    } catch {
      // The library refuses to build it.
    }
    return undefined;
  }

  function write(family: Family | "TAG", depth = 0): string {
    let text: string | undefined;
    while (!text) text = fill(pick(library.bases[family]), "", family, depth);
    const stacks = family === "OBJECT" ? [library.objectWrappers, library.wrappers] : [library.wrappers];
    for (const wrappers of stacks) {
      const most = family === "SCALAR" ? 4 - depth : 3 - depth;
      for (let left = below(Math.max(most, 1) + (family === "TAG" ? 0 : 1)); left > 0; left--)
        text = fill(pick(wrappers), text, family, depth) ?? text;
    }
    return text;
  }
  return { write, pick };
}
