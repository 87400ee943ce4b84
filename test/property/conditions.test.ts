// Generates lists of conditions in each form, runs them on every value, and holds the checker to what happened.
import fc from "fast-check";
import { expect, test } from "vitest";
import { createProject, NO_DOM } from "../support/project.ts";
import { applyFixes, createWorkbench, fixOf } from "../support/workbench.ts";
import { countValues, few, PREAMBLE, types, typeText } from "./generated-types.ts";
import { byMatch, isDeadArm, isGap, run, settings } from "./running.ts";

const END = "unreachable(value as never)";
const lines = (conditions, write) => conditions.map((each, index) => `\n    ${write(each, index)}`).join("");

/** Each puts its first condition on the third line of its function, and one on each line after that. */
const FORMS = {
  "else if": (all) =>
    `void 0;${lines(all, (each, at) => `${at ? "else " : ""}if (${each}) return ${at};`)}\n    else return ${END};`,
  "early returns": (all) =>
    `void 0;${lines(all, (each, at) => `if (${each}) { return ${at}; }`)}\n    return ${END};`,
  ternaries: (all) => `return (${lines(all, (each, at) => `${each} ? ${at} :`)}\n    ${END});`,
};

const later = (make) => fc.constant(null).chain(make);
const OBJECT = 'typeof value === "object" && value !== null';

function testsOf(member, name) {
  if (member.kind === "literal") return [`${name} === ${member.text}`, `${member.text} !== ${name}`];
  if (member.kind === "class") return ["Animal", "Dog", "Cat"].map((each) => `${name} instanceof ${each}`);
  if (member.kind === "tuple" || member.kind === "list") return [`Array.isArray(${name})`];
  if (member.kind === "open") {
    const values = {
      string: ['=== "a"'],
      boolean: ["=== true"],
      number: ["=== 1", "< 1", "<= 1", "> 0", ">= 2"],
    };
    return [
      `typeof ${name} === "${member.name}"`,
      ...(name === "value" ? values[member.name].map((each) => `value ${each}`) : []),
    ];
  }
  const hasTag = `(${OBJECT} && value.t === ${member.tag}`;
  const isClosed = member.field.every(({ kind }) => kind === "literal");
  return [
    `${hasTag})`,
    ...(isClosed ? member.field.flatMap((each) => testsOf(each, "value.x")) : []).map(
      (each) => `${hasTag} && ${each})`,
    ),
  ];
}

function conditions(type, depth = 2) {
  const own = fc.constantFrom(...type).chain((member) => fc.constantFrom(...testsOf(member, "value")));
  const plain = fc.oneof({ weight: 5, arbitrary: own }, fc.constantFrom("value", "!value", "value == null"));
  if (depth === 0) return plain;
  const inner = later(() => conditions(type, depth - 1));
  return fc.oneof(
    { weight: 6, arbitrary: plain },
    inner.map((each) => `!(${each})`),
    fc.tuple(inner, fc.constantFrom("&&", "||"), inner).map((parts) => `(${parts.join(" ")})`),
  );
}

test.each(Object.entries(FORMS))(
  "%s: findings agree with what happens at run time, and fixes mend them",
  async (_name, write) => {
    const chain = types(1)
      .filter((type) => countValues(type) < 100)
      .chain((type) => fc.record({ type: fc.constant(type), conditions: few(conditions(type), 1, 5) }));
    const matches = fc.sample(chain, { ...settings, unbiased: true });
    const functions = matches.map(
      ({ type, conditions }, id) =>
        `export function match${id}(value: ${typeText(type)}) {\n  ${write(conditions)}\n}\n`,
    );
    const source = `${PREAMBLE}function unreachable(value: never): never { throw new Error(); }\n${functions.join("")}`;
    using project = createProject({ "matches.ts": source }, NO_DOM);
    const workbench = createWorkbench(project.root);
    const messages = await workbench.lint("matches.ts", source);
    const outcomes = await run(project, source, matches);
    const fixed = applyFixes(source, messages.map(fixOf).filter(Boolean));
    const fixedOutcomes = await run(project, fixed, matches);

    const faults = [];
    byMatch(source, messages).forEach((found, id) => {
      const { type, conditions } = matches[id];
      const fault = (text) =>
        faults.push(`${text} in\n${functions[id]}${found.map(({ message }) => message).join("\n")}`);
      // The values of an open type are no list that a chain could complete.
      const isListable = type.every(({ kind, name }) => kind !== "open" || name === "boolean");
      const fails = outcomes[id].has("unmatched");
      if (found.some(isGap) && !fails) fault("A false gap");
      if (!found.some(isGap) && fails && isListable) fault("A missed gap");
      conditions.forEach((condition, arm) => {
        const isReported = found.some((each) => isDeadArm(each) && each.arm === arm);
        if (isReported && outcomes[id].has(arm)) fault(`Branch ${arm} is called dead, yet ran`);
        const first = conditions.indexOf(condition);
        if (!isReported && first < arm && outcomes[id].has(first))
          fault(`Branch ${arm} repeats another, yet is not reported`);
      });
      const onlyAdds = found.length === 1 && isGap(found[0]) && fixOf(found[0]);
      if (onlyAdds && isListable && fixedOutcomes[id].has("unmatched"))
        fault("The fix leaves a value unmatched");
      const ran = (outcome) => [...outcome].filter(Number.isInteger).sort().join();
      if (ran(outcomes[id]) !== ran(fixedOutcomes[id])) fault("The fixes change which branches run");
    });
    expect(faults).toEqual([]);
    expect(messages.filter(isGap).length).toBeGreaterThan(matches.length / 10);
    expect(messages.filter(isDeadArm).length).toBeGreaterThan(matches.length / 5);
  },
);
