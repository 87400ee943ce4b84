// Holds the verdicts on random schemas to what the libraries do.
import * as v from "valibot";
import { expect, test } from "vitest";
import { z } from "zod";
import { z as z3 } from "zod-3";
import { cliProject } from "../support/cli.ts";
import { NO_DOM } from "../support/project.ts";
import { FAMILIES, LIBRARIES, schemaWriter } from "./generated-schemas.ts";
import { load, settings } from "./running.ts";

/** A type, and all of its values. Without a list, it has the one value that is spelt as it is. */
const SUBJECTS = {
  SCALAR: [['"a"'], ["1"], ["null"], ["undefined"], ['"a" | "b" | undefined', '"a", "b", undefined']],
  OBJECT: [
    ['{ a: "a" }'],
    ['{ a: "b", b: 1 }'],
    ["{ a: null }"],
    ["{ a: undefined }"],
    ["{ b: 1 }"],
    ['{ a: { a: "a" } }'],
    ['{ a?: "a" | undefined }', '{}, { a: "a" }, { a: undefined }'],
    ["undefined"],
  ],
  ARRAY: [["[]"], ['["a"]'], ["[undefined]"], ['["a", 1]'], ['["a", null, "a"]']],
};

const SCHEMAS = Math.ceil(settings.numRuns / 8);

test.each(Object.keys(LIBRARIES))("%s", { timeout: SCHEMAS * 10_000 }, async (name) => {
  const library = LIBRARIES[name];
  const build = (text) =>
    new Function(
      "z",
      "v",
      "coin",
      `return ${text.replace(/<T>|: (T|unknown|undefined|null)\b| as const/g, "")}`,
    )(name === "zod 3" ? z3 : z, v, { heads: true });
  const { write, pick } = schemaWriter(library, settings.seed, build);
  const schemas = Array.from({ length: SCHEMAS }, (_, id) => {
    const family = FAMILIES[[0, 1, 0, 1, 1, 2][id % 6]];
    return { id, family, text: write(family) };
  });
  const matches = schemas.flatMap((schema) =>
    SUBJECTS[schema.family].flatMap(([type, values = type]) => [
      { type, values, arms: [schema], hasDefault: false },
      {
        type,
        values,
        arms: [schema, pick(schemas.filter(({ family }) => family === schema.family))],
        hasDefault: true,
      },
    ]),
  );

  const source = [
    `import { match } from "casewise"; ${library.imports}`,
    // With the schemas' own types, the compiler would spend most of the run on the chains.
    'type Schema = { readonly "~standard": any };',
    "export const coin = { heads: true };",
    ...schemas.map(({ id, text }) => `const schema${id}: Schema = ${text};`),
    "export const runs: any[] = [",
  ];
  const starts = matches.map(({ type, values, arms, hasDefault }) => {
    const start = source.push(`[[${values}], (value: ${type}) => match(value)`);
    source.push(...arms.map(({ id }, arm) => `.case(schema${id}, () => ${arm})`));
    source.push(`${hasDefault ? `.default(() => ${arms.length})` : ""}.parse()],`);
    return start;
  });
  const text = `${source.join("\n")}];`;
  using project = cliProject("7.1", { "schemas.ts": text }, NO_DOM);
  const { findings, skipped } = project.json();
  const { runs, coin } = await load(project, text);

  const reportedLines = new Set(findings.map(({ line }) => line));
  const skippedLines = new Set(skipped.map(({ line }) => line));
  const counts = { covered: 0, gap: 0, dead: 0, skipped: 0 };
  const faults = matches.flatMap(({ type, arms, hasDefault }, at) => {
    const [values, run] = runs[at];
    const outcomes = new Set(
      values.flatMap((value) =>
        [true, false].map((heads) => {
          coin.heads = heads;
          try {
            return run(value);
          } catch (error) {
            return error.name === "MatchError" ? "unmatched" : "crashed";
          }
        }),
      ),
    );
    const start = starts[at];
    const dead = [...Array(arms.length + 1).keys()].filter((arm) => reportedLines.has(start + 1 + arm));
    const verdict = skippedLines.has(start) ? "skipped" : reportedLines.has(start) ? "gap" : "covered";
    counts.dead += dead.length;
    if (!hasDefault) counts[verdict]++;
    const fault = (what) => [`${what}: ${type} against ${arms.map((arm) => arm.text).join(" and then ")}`];
    const ran = dead.find((arm) => outcomes.has(arm));
    if (ran !== undefined) return fault(`dead arm ${ran} ran`);
    // A documented limit: as an entry, an optional field is not seen to hold `undefined`.
    const isKnownMiss = type.includes("?:") && /record|catchall|WithRest/i.test(arms[0].text);
    if (verdict === "covered" && outcomes.has("unmatched") && !isKnownMiss)
      return fault("covered, and threw");
    // Zod 4 throws where it cannot merge an intersection.
    const isGapReal = outcomes.has("unmatched") || outcomes.has("crashed");
    return verdict === "gap" && !isGapReal ? fault("false gap") : [];
  });
  expect(faults.sort((a, b) => a.length - b.length)).toEqual([]);

  const judged = matches.length / 2;
  expect(counts.skipped).toBeLessThan(judged / 4);
  for (const verdict of ["covered", "gap", "dead"])
    expect(counts[verdict], verdict).toBeGreaterThan(judged / 8);
});
