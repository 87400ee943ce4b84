// Generates code that narrows a value, may change it, and then matches on it. No arm that is called dead may run.
import fc from "fast-check";
import { expect, test } from "vitest";
import { createProject, NO_DOM } from "../support/project.ts";
import { createWorkbench } from "../support/workbench.ts";
import { few } from "./generated-types.ts";
import { isDeadArm, load, settings } from "./running.ts";

const STATES = ["a", "b", "c"];

const PREAMBLE = `import { match } from "casewise";
import { match as tsMatch } from "ts-pattern";
type State = "a" | "b" | "c";
type Tagged = { tag: "a" } | { tag: "b" } | { tag: "c" };
let shared: State = "a";
export const ran = new Set<number>();
const hit = (line: number) => void ran.add(line);
const isA = (value: Tagged): value is { tag: "a" } => value.tag === "a";
`;

/** `change()` sets to `next` all that other code can reach. */
const SET_UP = `
  shared = first;
  let local = first, captured = first, index = 0;
  const box = { state: first, inner: { state: first } }, alias = box, view: { readonly state: State } = box;
  const tagged = { tag: first } as Tagged, list = [first, next];
  const change = () => { shared = captured = box.state = box.inner.state = list[0] = (tagged as { tag: State }).tag = next; return false; };
  class Changer { constructor() { change(); } }
  const later = (step: () => void) => () => { change(); step(); }, pause = Promise.resolve().then(() => 0).then(change);`;

const REFERENCES = [
  "first",
  "local",
  "captured",
  "shared",
  "box.state",
  "box.inner.state",
  "view.state",
  "tagged.tag",
  "list[0]",
  "list[index]",
];

/** Each wraps the code that follows it. */
const NARROWINGS = [
  (it, state, rest) => `if (${it} !== ${state}) return;\n${rest}`,
  (it, state, rest) => `if (${it} === ${state}) return;\n${rest}`,
  (it, state, rest) => `if (${it} === ${state}) {\n${rest}\n}`,
  (it, state, rest) => `if (${it} === ${state} && !change()) {\n${rest}\n}`,
  (it, state, rest) => `switch (${it}) { case ${state}: return; default: {\n${rest}\n} }`,
  (it, state, rest) => `switch (${it}) { case ${state}: return; }\n${rest}`,
  (it, state, rest) =>
    `{ const holds = ${it} === ${state}; if (next === "c") change(); if (holds) {\n${rest}\n} }`,
  (it, state, rest) => `if (!isA(tagged)) return;\n${rest}`,
  (it, state, rest) => `${it === "view.state" ? "box.state" : it} = ${state};\n${rest}`,
];

const INTERVALS = [
  ...[
    "",
    "",
    "",
    "change();",
    "await pause;",
    "new Changer();",
    "change`text`;",
    "local = next;",
    "[local] = [next];",
    "({ local } = { local: next });",
    "for (local of [next]);",
    "index++;",
    "alias.state = next;",
    "box.inner = { state: next };",
    'if (next === "b") change();',
    'if (next === "b") { change(); return; }',
    "try { change(); throw 0; } catch {}",
    'found: { if (next === "b") { change(); break found; } }',
    'switch (next) { case "b": change(); break; }',
  ].map((statement) => (rest) => `${statement}\n${rest}`),
  (rest) => `for (let turn = 0; turn < 2; turn++) {\n${rest}\nchange(); local = next; }`,
  (rest) => `{ let turn = 0; do {\n${rest}\nlocal = next; } while (turn++ < 1); }`,
  (rest) => `{ const step = later(async () => {\n${rest}\n}); local = next; step(); }`,
  (rest) => `try { if (next === "b") { change(); throw 0; } return; } catch {\n${rest}\n}`,
  (rest) => `switch (next) { case "b": change(); default: {\n${rest}\n} }`,
];

/** `HIT` stands for a call that notes its own line. */
const each = (write) => STATES.map((state) => `\n${write(`"${state}"`)}`).join("");
const MATCHES = [
  (it) => `switch (${it}) {${each((state) => `case ${state}: HIT; break;`)}\n}`,
  (it) => `tsMatch(${it})${each((state) => `.with(${state}, () => HIT)`)}\n.otherwise(() => {});`,
  (it) =>
    `match({ it: ${it} })${each((state) => `.case({ it: ${state} }, () => HIT)`)}\n.default(() => {}).parse();`,
  (it) => `{ const copy = ${it}; match(copy, {${each((state) => `${state}: () => HIT,`)}\n}); }`,
  () => `match(tagged)${each((state) => `.case({ tag: ${state} }, () => HIT)`)}\n.safeParse();`,
  (it) =>
    `if (false) {}${each((state) => `else if (${it} === ${state}) HIT;`)}\nelse if (change()) {}${each((state) => `else if (${it} === ${state}) HIT;`)}`,
  (it) => `if (${it} === "a") {}\nelse if ((local = next) && change()) {}\nelse if (${it} === "a") HIT;`,
  (it) =>
    `switch (true) {\ncase ${it} === "a": break;\ncase ${it} === "b" && change(): break;\ncase ${it} === "a": HIT;\n}`,
];

test("no arm that is called dead ever runs", async () => {
  const program = fc.record({
    it: fc.constantFrom(...REFERENCES),
    state: fc.constantFrom(...STATES),
    narrow: fc.constantFrom(...NARROWINGS),
    intervals: few(fc.constantFrom(...INTERVALS), 0, 2),
    write: fc.constantFrom(...MATCHES),
  });
  const functions = fc
    .sample(program, { ...settings, numRuns: 2 * settings.numRuns, unbiased: true })
    .map(({ it, state, narrow, intervals, write }, id) => {
      const body = narrow(
        it,
        `"${state}"`,
        intervals.reduce((rest, wrap) => wrap(rest), write(it)),
      );
      return `export async function run${id}(first: State, next: State) {${SET_UP}\n${body}\n}\n`;
    });
  const lines = (PREAMBLE + functions.join(""))
    .split("\n")
    .map((line, at) => line.replace("HIT", `hit(${at + 1})`));
  const source = lines.join("\n");
  using project = createProject({ "programs.ts": source }, NO_DOM);
  const dead = (await createWorkbench(project.root).lint("programs.ts", source)).filter(isDeadArm);

  const module = await load(project, source);
  for (const id of functions.keys()) {
    for (const first of STATES) {
      for (const next of STATES) {
        await module[`run${id}`](first, next);
        await new Promise(setImmediate);
      }
    }
  }
  const functionUpTo = (line) =>
    lines
      .slice(lines.findLastIndex((text, at) => at < line && text.includes("class Changer")) + 2, line)
      .join("\n");
  expect(dead.filter(({ line }) => module.ran.has(line)).map(({ line }) => functionUpTo(line))).toEqual([]);
  expect(dead.length).toBeGreaterThan(functions.length / 5);
  expect(module.ran.size).toBeGreaterThan(functions.length);
});
