// Generates chains as source, runs them on every value, and holds the checker to what happened.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createProject, NO_DOM } from "../support/project.ts";
import { applyFixes, createWorkbench, fixOf } from "../support/workbench.ts";
import { casewise, effect, nestedCasewise, tsPattern } from "./dialects.ts";
import { patterns } from "./generated-patterns.ts";
import { countValues, few, PREAMBLE, types, typeText } from "./generated-types.ts";
import { byMatch, isDeadArm, isGap, run, settings } from "./running.ts";

function generate(dialect) {
  const guarded = fc.integer({ min: 0, max: 11 }).map((roll) => roll === 5);
  const match = types(2, dialect.hasSums)
    .filter((type) => countValues(type) < 300)
    .chain((type) =>
      fc.record({
        type: fc.constant(type),
        arms: few(fc.record({ pattern: patterns(type, dialect), guarded }), 1, 6),
      }),
    );
  const matches = fc.sample(match, {
    ...settings,
    numRuns: settings.numRuns * (dialect.hasSums ? 0.6 : 1),
    unbiased: true,
  });
  const functions = matches.map(
    ({ type, arms }, id) =>
      `export function match${id}(value: ${typeText(type)}, coin: boolean) {\n  return ${dialect.chain(arms)};\n}\n`,
  );
  return { matches, functions, source: `${dialect.imports}${PREAMBLE}${functions.join("")}` };
}

describe.each([
  ["casewise", casewise],
  ["casewise with sum types", nestedCasewise],
  ["ts-pattern", tsPattern],
  ["Effect 3", effect("effect-3")],
  ["Effect 4", effect("effect")],
])("%s", (_name, dialect) => {
  test("findings agree with what happens at run time, and fixes mend them", async () => {
    const { matches, functions, source } = generate(dialect);
    using project = createProject({ "matches.ts": source }, NO_DOM);
    const workbench = createWorkbench(project.root, {
      preset: "strict",
      config: { rules: { "casewise/no-hidden-variants": "off", "casewise/no-placeholder-arm": "off" } },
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

    if (dialect !== casewise && dialect !== nestedCasewise) return;
    const rejected = byMatch(fixed, workbench.compileErrors("matches.ts", fixed));
    expect(fixedFunctions.filter((_, id) => !after[id].some(isGap) && rejected[id].length > 0)).toEqual([]);
  });
});
