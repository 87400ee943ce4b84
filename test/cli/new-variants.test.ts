import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { faultsOf } from "../support/cases.ts";
import { BOTH_KINDS, compilerAt, installedAt, link, placesOf } from "../support/cli.ts";
import { TEST_ROOT } from "../support/paths.ts";
import {
  createRepository,
  FLEET,
  IMPORT,
  switchIn,
  TSCONFIG,
  VEHICLE,
  WITH_DRONE,
} from "../support/repository.ts";

const ADDED = /\/\*\+(.*?)\+\*\//g;
const withRuleIds = ({ findings }) => findings.map((each) => ({ ...each, ruleId: `casewise/${each.rule}` }));

test.each(BOTH_KINDS)("the cases, on TypeScript %s", (version) => {
  const text = readFileSync(join(TEST_ROOT, "fixtures/since/new-variants.ts"), "utf8");
  const compilerOptions = { ...TSCONFIG.compilerOptions, lib: ["es2022"] };
  using repository = createRepository({
    "tsconfig.json": { compilerOptions },
    "cases.ts": text.replace(ADDED, ""),
  });
  for (const name of ["casewise", "ts-pattern"])
    link(installedAt(name), repository.path(`node_modules/${name}`));
  link(compilerAt(version), repository.path("node_modules/typescript"));
  repository.write("cases.ts", text.replace(ADDED, "$1"));
  expect(faultsOf(text, withRuleIds(repository.json("--since", "HEAD", "--compiler", "project")))).toEqual(
    [],
  );
});

const own = (name: string) => IMPORT + switchIn(name);
const PADDING = "export const one = 1;\nexport const two = 2;\n";
const sizes = (union: string, ...named: string[]) =>
  `export const isSmall = (size: ${union}) => ${named.map((each) => `size === "${each}"`).join(" || ")};\n`;
const TREE = `export type Tree = "oak" | "ash" | "elm" | "fir" | "pine";\n`;
const hard = (name: string, more = "") =>
  `import type { Tree } from "./tree";\nexport const ${name} = (tree: Tree) => tree === "oak" || tree === "ash"${more};\n`;
const VUE = `<script setup lang="ts">\n${IMPORT}declare const vehicle: Vehicle;\n</script>
<template>
  <p v-if="vehicle === 'van'">Van</p>
  <p v-else-if="vehicle === 'bike'">Bike</p>
  <p v-else-if="vehicle === 'truck'">Truck</p>
  <p v-else>Unknown</p>
</template>\n`;
const SVELTE = `<script lang="ts">\n${IMPORT}export let vehicle: Vehicle;\n</script>
{#if vehicle === 'van'}Van
{:else if vehicle === 'bike'}Bike
{:else if vehicle === 'truck'}Truck
{:else}Unknown{/if}\n`;

const [ERROR, WARNING] = ["no-forgotten-variant", "review-new-variant"];

/** Files at the base, what the change makes of them, and the findings in them. They all share one run. */
const CHANGES: Record<string, [Record<string, string>, Record<string, string | null>, string[]]> = {
  "lines are added above": [
    { "a.ts": own("a") },
    { "a.ts": IMPORT + PADDING + switchIn("a") },
    [`a.ts:5 ${ERROR}`],
  ],
  "a file is renamed and not added": [
    { "b.ts": own("b") },
    { "b.ts": null, "b2.ts": own("b") },
    [`b2.ts:3 ${ERROR}`],
  ],
  "two functions change places": [
    { "c.ts": own("c") + switchIn("c2") },
    { "c.ts": own("c2") + switchIn("c") },
    [`c.ts:3 ${ERROR}`, `c.ts:14 ${ERROR}`],
  ],
  "a function moves to another file": [
    { "d.ts": own("d") + PADDING, "d2.ts": PADDING },
    { "d.ts": PADDING, "d2.ts": IMPORT + PADDING + switchIn("d") },
    [`d2.ts:5 ${ERROR}`],
  ],
  "a formatter runs": [
    { "e.ts": own("e") },
    { "e.ts": IMPORT + switchIn("e").replace(/\s+/g, " ").replaceAll('"', "'") },
    [`e.ts:2 ${ERROR}`],
  ],
  "the subject is renamed": [
    { "f.ts": own("f") },
    { "f.ts": IMPORT + switchIn("f").replaceAll("vehicle", "ride") },
    [`f.ts:3 ${ERROR}`],
  ],
  "a new function starts like the one below it": [
    { "g.ts": own("g") },
    { "g.ts": own("fresh") + switchIn("g") },
    [`g.ts:14 ${ERROR}`],
  ],
  "an untracked file is a copy": [{ "h.ts": own("h") }, { "h2.ts": own("h") }, [`h.ts:3 ${ERROR}`]],
  "a function is deleted, and an unlike one is written": [
    { "i.ts": own("i") },
    { "i.ts": null, "i2.ts": own("unlike") },
    [],
  ],
  "the work tree has CRLF": [
    { "j.ts": own("j"), "j2.ts": own("j2") },
    { "j.ts": own("j").replaceAll("\n", "\r\n"), "j2.ts": (PADDING + own("j2")).replaceAll("\n", "\r\n") },
    [`j.ts:3 ${ERROR}`, `j2.ts:5 ${ERROR}`],
  ],
  "a variant that was left is renamed": [
    { "k.ts": sizes(`"s" | "m" | "large"`, "s", "m") },
    { "k.ts": sizes(`"s" | "m" | "big"`, "s", "m") },
    [],
  ],
  "a variant is renamed, and another added": [
    { "l.ts": `type L = "xs" | "large" | "sm";\n${sizes("L", "xs", "sm")}` },
    { "l.ts": `type L = "xs" | "big" | "sm" | "tiny";\n${sizes("L", "xs", "sm")}` },
    [`l.ts:2 ${WARNING}`],
  ],
  "a twin in another file gains the variant": [
    { "tree.ts": TREE, "m.ts": hard("isHard"), "m2.ts": hard("burnsLong") },
    { "tree.ts": TREE.replace(";", ` | "yew";`), "m2.ts": hard("burnsLong", ` || tree === "yew"`) },
    [`m.ts:2 ${WARNING}`],
  ],
  "comments silence a rule, or set its level": [
    {
      "n.ts": own("n").replace("  switch", `  // eslint-disable-next-line casewise/${ERROR}\n  switch`),
      "n2.ts": `/* eslint casewise/${ERROR}: "off" */\n${own("n2")}`,
      "n3.ts": own("n3").replace("  switch", "  // casewise-ignore exhaustive\n  switch"),
    },
    {},
    [`n3.ts:4 ${ERROR}`],
  ],
  "components stay or are edited": [
    { "O.vue": VUE, "O.svelte": SVELTE },
    { "O.svelte": SVELTE.replace("{#if", "<h1>Fleet</h1>\n{#if") },
    [`O.svelte:6 ${ERROR}`, `O.vue:6 ${ERROR}`],
  ],
  "the base imports an untracked file": [
    { "p.ts": `import type { Made } from "./made";\n${sizes(`Made | "p1" | "p2"`, "p1", "p2")}` },
    {
      "made.ts": `export type Made = "p3";\n`,
      "p.ts": `import type { Made } from "./made";\n${sizes(`Made | "p1" | "p2" | "p4"`, "p1", "p2")}`,
    },
    [`p.ts:2 ${WARNING}`],
  ],
  "a file becomes a folder's rival": [
    { "q/index.ts": VEHICLE, "q2.ts": own("q").replace("./vehicle", "./q") },
    { "q/index.ts": null, "q.ts": WITH_DRONE },
    [`q2.ts:3 ${ERROR}`],
  ],
};

describe("in one change", () => {
  let repository: ReturnType<typeof createRepository>;
  let report;
  beforeAll(() => {
    const all = Object.values(CHANGES);
    repository = createRepository(Object.assign({ ...FLEET }, ...all.map(([before]) => before)));
    link(installedAt("vue-3"), repository.path("node_modules/vue"));
    link(installedAt("svelte-5"), repository.path("node_modules/svelte"));
    repository.write("vehicle.ts", WITH_DRONE);
    for (const [name, text] of all.flatMap(([, after]) => Object.entries(after))) {
      if (text === null) rmSync(repository.path(name));
      else repository.write(name, text);
    }
    report = repository.json("--since", "HEAD");
  });
  afterAll(() => repository.remove());

  test.each(Object.entries(CHANGES))("%s", (_title, [before, after, expected]) => {
    const findings = report.findings.filter(({ file }) => file in before || file in after);
    expect(placesOf({ findings })).toEqual(expected);
  });

  test("a message names only what is new, and the summary counts what was silenced", () => {
    expect(report.findings.find(({ file }) => file === "l.ts").message).toMatch(/^L gained "tiny"\. /);
    expect(report).toMatchObject({ status: 1, summary: { suppressed: 1, skipped: 0 } });
  });

  test("files that are named get the same findings, with notes in files that are not", () => {
    expect(repository.check("--since", "HEAD", "m.ts", "d2.ts", "h2.ts").stdout).toMatchInlineSnapshot(`
      "d2.ts:5:11: error: Vehicle gained "drone". This match named every variant before, and now leaves it out. [no-forgotten-variant]
        5 |   switch (vehicle) {
          |           ^^^^^^^
        vehicle.ts:1:50: note: "drone" is declared here.

      m.ts:2:39: warning: Tree gained "yew". This test may need it too: other code that named the same variants now names it. [review-new-variant]
        2 | export const isHard = (tree: Tree) => tree === "oak" || tree === "ash";
          |                                       ^^^^
        tree.ts:1:61: note: "yew" is declared here.
        m2.ts:2:42: note: This test named the same variants, and has gained "yew".

      1 error and 1 warning in 3 files: 2 matches checked, 0 skipped (bundled TypeScript 7.1.2).
      "
    `);
  });

  test("levels, --ignore and --max-warnings apply, in any format", () => {
    const flags = [
      "--since",
      "HEAD",
      "--rule",
      `${ERROR}=warn`,
      "--rule",
      `${WARNING}=off`,
      "--max-warnings=0",
    ];
    const run = repository.check(...flags, "--ignore", "a.ts", "--format", "sarif", "a.ts", "fee.ts", "m.ts");
    const places = ({ physicalLocation }) => physicalLocation.artifactLocation.uri;
    const [{ results }] = JSON.parse(run.stdout).runs;
    expect(
      results.map((each) => [each.level, ...[...each.locations, ...each.relatedLocations].map(places)]),
    ).toEqual([["warning", "fee.ts", "vehicle.ts"]]);
    expect(run.status).toBe(1);
    expect(repository.check("--since", "HEAD", "--format", "github", "fee.ts").stdout).toContain(
      `::error file=fee.ts,line=3,col=11,endLine=3,endColumn=18,title=casewise/${ERROR}::fee.ts:3:11: Vehicle gained "drone".`,
    );
  });
});

test("a table whose look-up has a gap is reported once", () => {
  const table = `import type { Size } from "./size";
export const WIDTHS = new Map<Size, number>([["s", 1], ["m", 2]]);`;
  using repository = createRepository({
    "tsconfig.json": { compilerOptions: { ...TSCONFIG.compilerOptions, lib: ["es2022"] } },
    "size.ts": 'export type Size = "s" | "m";',
    "table.ts": `${table}\nexport const widthOf = (size: Size) => WIDTHS.get(size)!;`,
  });
  repository.write("size.ts", 'export type Size = "s" | "m" | "l";');
  expect(placesOf(repository.json("--since", "HEAD"))).toEqual(["table.ts:3 exhaustive"]);
});

test("a gap that is suppressed hides no new variant, and a new variant can be suppressed", () => {
  const gap = own("gap")
    .replace(/ {4}case "truck":\n/, "")
    .replace(/ {4}default:\n.*\n/, "");
  const suppressions = { "gap.ts": { "casewise/exhaustive": { count: 1 } } };
  using repository = createRepository({ ...FLEET, "gap.ts": gap, "eslint-suppressions.json": suppressions });
  repository.write("vehicle.ts", WITH_DRONE);
  const flags = ["--preset", "recommended", "--rule", 'exhaustive=["error",{"partialSwitches":"report"}]'];
  expect(placesOf(repository.json("--since", "HEAD", "--suppress-all", ...flags))).toEqual([
    `gap.ts:3 ${WARNING}`,
  ]);
  // A run with no base cannot tell whether the entry is still needed.
  expect(repository.json("--prune-suppressions", ...flags).stderr).toBe("");
  expect(readFileSync(repository.path("casewise-suppressions.json"), "utf8")).toContain(`casewise/${ERROR}`);
});
