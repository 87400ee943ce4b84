// Generates chains as source, runs them on every value, and holds the checker to what happened.
import { pathToFileURL } from "node:url";
import fc from "fast-check";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { createProject } from "../support/project.ts";
import { applyFixes, createWorkbench, fixOf } from "../support/workbench.ts";
import { casewise, effect, tsPattern } from "./dialects.ts";
import { patterns } from "./generated-patterns.ts";
import { countValues, few, PREAMBLE, types, typeText, valueTexts } from "./generated-types.ts";

const settings = {
  seed: Number(process.env.PROPERTY_SEED ?? 20261220),
  numRuns: Number(process.env.PROPERTY_RUNS ?? 250),
};

function generate(dialect) {
  const guarded = fc.integer({ min: 0, max: 11 }).map((roll) => roll === 5);
  const match = types(2)
    .filter((type) => countValues(type) < 300)
    .chain((type) =>
      fc.record({
        type: fc.constant(type),
        arms: few(fc.record({ pattern: patterns(type, dialect), guarded }), 1, 6),
      }),
    );
  const matches = fc.sample(match, { ...settings, unbiased: true });
  const functions = matches.map(
    ({ type, arms }, id) =>
      `export function match${id}(value: ${typeText(type)}, coin: boolean) {\n  return ${dialect.chain(arms)};\n}\n`,
  );
  return { matches, functions, source: `${dialect.imports}${PREAMBLE}${functions.join("")}` };
}

/** For each match, what its values came to: the index of an arm, "added" for an arm that a fix wrote, or "unmatched". */
async function run(project, source, matches) {
  const values = `export const values = [${matches.map(({ type }) => `[${valueTexts(type)}]`)}];`;
  const name = `run-${source.length}.mjs`;
  project.write(
    name,
    ts.transpile(source + values, { module: ts.ModuleKind.ESNext, target: ts.ScriptTarget.ES2022 }),
  );
  const module = await import(pathToFileURL(project.path(name)).href);
  const outcome = (id, value, coin) => {
    try {
      return module[`match${id}`](value, coin);
    } catch (error) {
      if (error instanceof TypeError) throw error;
      return error.message.startsWith("Not implemented") ? "added" : "unmatched";
    }
  };
  return matches.map(
    (_, id) =>
      new Set(module.values[id].flatMap((value) => [true, false].map((coin) => outcome(id, value, coin)))),
  );
}

/** Sorts things that have a line by the match that they are in, and numbers each by its arm. */
function byMatch(source, items) {
  const starts = source
    .split("\n")
    .flatMap((text, index) => (text.startsWith("export function") ? [index + 1] : []));
  return starts.map((start, id) =>
    items
      .filter(({ line }) => line >= start && line < (starts[id + 1] ?? Infinity))
      .map((item) => ({ ...item, arm: item.line - start - 2 })),
  );
}

const isGap = ({ ruleId }) => ruleId === "casewise/exhaustive";
const isDeadArm = ({ ruleId, message }) =>
  /unreachable|redundant/.test(ruleId) && !message.startsWith("This alternative");

describe.each([
  ["casewise", casewise],
  ["ts-pattern", tsPattern],
  ["Effect 3", effect("effect-3")],
  ["Effect 4", effect("effect")],
])("%s", (_name, dialect) => {
  test("findings agree with what happens at run time, and fixes mend them", async () => {
    const { matches, functions, source } = generate(dialect);
    using project = createProject({ "matches.ts": source });
    const workbench = createWorkbench(project.root, {
      preset: "strict",
      config: { rules: { "casewise/no-hidden-variants": "off" } },
    });
    const messages = await workbench.lint("matches.ts", source);
    const outcomes = await run(project, source, matches);

    const faults = [];
    byMatch(source, messages).forEach((found, id) => {
      const { arms } = matches[id];
      const fault = (text) =>
        faults.push(`${text} in\n${functions[id]}${found.map(({ message }) => message).join("\n")}`);
      // One coin serves all guards, so with two of them some outcomes are never tried.
      const isDecidable = arms.filter((arm) => arm.guarded).length < 2;
      if (found.some(isGap) !== outcomes[id].has("unmatched"))
        fault(found.some(isGap) ? "A false gap" : "A missed gap");
      arms.forEach((_, arm) => {
        const isReported = found.some((each) => isDeadArm(each) && each.arm === arm);
        if (isReported && outcomes[id].has(arm)) fault(`Arm ${arm} is called dead, yet ran`);
        if (!isReported && !outcomes[id].has(arm) && isDecidable)
          fault(`Arm ${arm} is dead, yet not reported`);
      });
    });
    expect(faults).toEqual([]);
    expect(messages.filter(isGap).length).toBeGreaterThan(matches.length / 5);
    expect(outcomes.filter((each) => !each.has("unmatched")).length).toBeGreaterThan(matches.length / 5);
    expect(messages.filter(isDeadArm).length).toBeGreaterThan(matches.length / 5);

    const fixed = applyFixes(source, messages.map(fixOf).filter(Boolean));
    const [before, after] = [
      byMatch(source, messages),
      byMatch(fixed, await workbench.lint("matches.ts", fixed)),
    ];
    const fixedOutcomes = await run(project, fixed, matches);
    const fixedFunctions = fixed.split(/^(?=export function)/m).slice(1);
    after.forEach((found, id) => {
      const fault = (text) => faults.push(`${text} in\n${functions[id]}${fixedFunctions[id]}`);
      const onlyAdds = before[id].length === 1 && isGap(before[id][0]) && fixOf(before[id][0]);
      if (onlyAdds && found.length > 0) fault(`The fix leaves "${found[0].message}"`);
      if (onlyAdds && fixedOutcomes[id].has("unmatched")) fault("The fix leaves a value unmatched");
      const ran = (outcome) => [...outcome].filter(Number.isInteger).sort().join();
      if (ran(outcomes[id]) !== ran(fixedOutcomes[id])) fault("The fixes change which arms run");
    });
    expect(faults).toEqual([]);

    if (dialect !== casewise) return;
    const rejected = byMatch(fixed, workbench.compileErrors("matches.ts", fixed));
    expect(fixedFunctions.filter((_, id) => !after[id].some(isGap) && rejected[id].length > 0)).toEqual([]);
  });
});
