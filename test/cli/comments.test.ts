import { classicCompiler } from "@casewise/compiler";
import {
  commentedComponent,
  commentedSource,
  ignoreFix,
  withoutDisabled,
  withoutIgnored,
} from "@casewise/host";
import ts from "typescript";
import { afterAll, describe, expect, test } from "vitest";
import { cliProject } from "../support/cli.ts";
import { createLinter } from "../support/eslint.ts";

const GAP = 'switch (state) { case "on": return 1; }';
const DEAD = 'switch (state) { case "on": case "on": case "off": }';
const HIDDEN = 'switch (state) { case "on": break; default: }';

/** The body of a function, and its findings as `rule severity`. */
const CASES = {
  bare: [`// casewise-ignore\n${GAP}`],
  named: [`// casewise-ignore wildcard-last, casewise/exhaustive -- it's fine\n${GAP}`],
  reason: [`// casewise-ignore -- no-unreachable-arm is not meant\n${GAP}`],
  block: [`/**\n * casewise-ignore exhaustive\n */\n${GAP}`],
  stacked: [`// casewise-ignore\n// eslint-disable-next-line no-console\n${GAP}`],
  otherRule: [`// casewise-ignore exhaustive\n${DEAD}`, "no-unreachable-arm error"],
  misspelt: [`// casewise-ignore exhaustve\n${GAP}`, "exhaustive error"],
  longerWord: [`// casewise-ignored\n${GAP}`, "exhaustive error"],
  tooFar: [`// casewise-ignore\nvoid 0;\n${GAP}`, "exhaustive error"],
  sameLine: [`${GAP} // casewise-ignore`, "exhaustive error"],
  inText: [`void "// casewise-ignore";\n${GAP}`, "exhaustive error"],
  off: [`${GAP}\n/* eslint casewise/exhaustive: "off" */`],
  zero: [`/* eslint no-console: 0, "casewise/exhaustive": 0 -- generated */\n${GAP}\n`],
  warn: [`/* eslint casewise/exhaustive: warn */\n${GAP}`, "exhaustive warn"],
  on: [`/* eslint casewise/no-hidden-variants: "error" */\n${HIDDEN}`, "no-hidden-variants error"],
  firstWins: [
    `/* eslint casewise/exhaustive: 1 */ /* eslint casewise/exhaustive: 0 */\n${GAP}`,
    "exhaustive warn",
  ],
  lineConfig: [`// eslint casewise/exhaustive: "off"\n${GAP}`, "exhaustive error"],
  badLevel: [`/* eslint casewise/exhaustive: "quiet" */\n${GAP}`, "exhaustive error"],
  options: [
    `/* eslint casewise/no-duplicate-tag: ["error", { allow: ["a"] }] */
     type T = { kind: "a"; x: 1 } | { kind: "a"; y: 1 } | { kind: "b" };`,
  ],
  noOptions: [
    'type T = { kind: "a"; x: 1 } | { kind: "a"; y: 1 } | { kind: "b" };',
    "no-duplicate-tag error",
  ],
  enabled: [
    `/* eslint-disable */\n/* eslint-enable casewise/exhaustive */\n${DEAD}\n${GAP}`,
    "exhaustive error",
  ],
};

describe("in source", () => {
  const files = Object.entries(CASES).map(([name, [body]]) => [
    `${name}.ts`,
    `export function f(state: "on" | "off") {\n${body}\n}`,
  ]);
  const project = cliProject("7.1", Object.fromEntries(files));
  afterAll(project.remove);
  const expected = Object.entries(CASES)
    .flatMap(([name, [, ...findings]]) => findings.map((finding) => `${name}.ts ${finding}`))
    .sort();

  test("the command honours them, and counts what they silence", () => {
    const { findings, summary } = project.json();
    expect(findings.map(({ file, rule, severity }) => `${file} ${rule} ${severity}`).sort()).toEqual(
      expected,
    );
    expect(summary.suppressed).toBe(6);
  });

  test("ESLint agrees", async () => {
    const results = await createLinter(project.root).lintFiles(["*.ts"]);
    const found = results.flatMap(({ filePath, messages }) =>
      messages
        .filter(({ messageId }) => messageId === "finding")
        .map(({ ruleId, severity }) =>
          [
            filePath.slice(project.root.length + 1),
            ruleId.split("/")[1],
            ["warn", "error"][severity - 1],
          ].join(" "),
        ),
    );
    expect(found.sort()).toEqual(expected);
  });

  test("a name that is no rule is pointed out", () => {
    expect(project.check("misspelt.ts").stdout).toContain(
      'misspelt.ts:2:1: note: This comment names "exhaustve", which is not a rule. Did you mean "exhaustive"?',
    );
  });
});

/** Each `HERE` in a text stands for a finding. */
const findingsIn = (text: string) =>
  [...text.matchAll(/HERE/g)].map(({ index }) => ({ rule: "exhaustive", start: index, related: [] }));

const compiler = classicCompiler(ts, ts.createProgram([], { noLib: true, types: [] }));
const open = (name: string, text: string) =>
  name.endsWith("tsx")
    ? commentedSource(compiler, ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true))
    : commentedComponent(name, text);
const isSilenced = (name: string, text: string) =>
  withoutIgnored(open(name, text), withoutDisabled(open(name, text), findingsIn(text))).length === 0;

test.each([
  [true, "a.vue", '<template>\n<!-- casewise-ignore -->\n<p v-if="HERE">'],
  [true, "a.vue", '<!-- eslint-disable-next-line casewise/exhaustive -->\n<p\n  v-if="a > HERE"\n>'],
  [true, "a.vue", "<p>Don't</p>\n<script>\n// casewise-ignore\nHERE\n</script>"],
  [true, "a.vue", '<script setup generic="T extends A<B>">\n/* eslint-disable */\n</script>\n{{ HERE }}'],
  [true, "a.svelte", "{#if a}x{/if} <a href=//b/>\n<!-- casewise-ignore exhaustive -- why -->\n{#if HERE}"],
  [true, "a.svelte", "<p onclick={() => {\n  // casewise-ignore\n  HERE }}>"],
  [false, "a.vue", "<p>\n// casewise-ignore\n{{ HERE }}</p>"],
  [false, "a.vue", '<p title="<!-- casewise-ignore -->">\n{{ HERE }}</p>'],
  [false, "a.vue", "<!-- casewise-ignore -->\n<p>\n{{ HERE }}</p>"],
  [
    false,
    "a.svelte",
    "<script>const a = '<!-- casewise-ignore -->', b = `// casewise-ignore`;\nHERE</script>",
  ],
  [false, "a.svelte", "<style>/* eslint-disable */</style>\n{HERE}"],
])("silenced is %s in %s for %j", (expected, name, text) => {
  expect(isSilenced(name, text)).toBe(expected);
});

test.each([
  ["a.tsx", "f(\r\n\tHERE)", "f(\r\n\t// @\r\n\tHERE)"],
  ["a.tsx", "\ufeffHERE", "\ufeff// @\nHERE"],
  ["a.tsx", "// why\n// @ts-expect-error\nHERE", "// why\n// @\n// @ts-expect-error\nHERE"],
  ["a.tsx", "<p>\n  {HERE}\n</p>", "<p>\n  {/* @ */}\n  {HERE}\n</p>"],
  ["a.tsx", "<p\n  a={HERE} />", "<p\n  // @\n  a={HERE} />"],
  ["a.tsx", "<p>one\n two {HERE}</p>", undefined],
  ["a.tsx", "`text\n${HERE}`", undefined],
  ["a.vue", "<script>\nHERE</script>", "<script>\n// @\nHERE</script>"],
  ["a.vue", '<i />\n <p\n  v-if="HERE">', '<i />\n <!-- @ -->\n <p\n  v-if="HERE">'],
  ["a.svelte", "{#if a}\n{:else if HERE}", "{#if a}\n<!-- @ -->\n{:else if HERE}"],
])("the edit that ignores a finding in %s suits %j", (name, text, expected) => {
  const edit = ignoreFix(open(name, text), findingsIn(text)[0])?.edits[0];
  const edited = edit && text.slice(0, edit.start) + edit.text + text.slice(edit.end);
  expect(edited).toBe(expected?.replace(/@(?!ts)/, "casewise-ignore exhaustive"));
  if (edited) expect(isSilenced(name, edited)).toBe(true);
});
