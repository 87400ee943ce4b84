import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { placesOf } from "../support/cli.ts";
import { componentProject } from "./project.ts";

const SCRIPT = `
import type { State } from "./state";
const state = null! as State;
function quiet(state: State) {
  // casewise-ignore
  switch (state) { case "on": return 1; }
}
function open(state: State) {
  switch (state) {
    case "on":
      return "é";
  }
}
</script>`;
const FILES = {
  "state.ts": 'export type State = "on" | "off";',
  "Card.vue": `\ufeff<template>
  <p v-if="state === 'on'">déjà</p>
  <!-- casewise-ignore no-unreachable-arm -->
  <p
    v-else-if="state === 'on'"
  />
</template>
<script setup lang="ts">${SCRIPT}`.replaceAll("\n", "\r\n"),
  "Card.svelte": `<script lang="ts">${SCRIPT}
{#if state === "on"}
  <!-- eslint-disable-next-line casewise/no-unreachable-arm -->
{:else if state === "on"}{/if}`,
};
const OPEN = ["Card.svelte:9 exhaustive", "Card.vue:16 exhaustive"];

test("comments, suppressions and fixes work in components", () => {
  using project = componentProject("7.1", FILES);
  const report = project.json();
  expect([placesOf(report), report.summary.suppressed]).toEqual([OPEN, 4]);
  expect(project.json("--suppress-all")).toMatchObject({ findings: [], summary: { suppressed: 6 } });

  project.write("casewise-suppressions.json", "{}");
  expect(project.json("--add-missing-arms").findings).toEqual([]);
  const arm = '\n    case "off":\n      throw new Error("Not implemented: off");';
  for (const [name, eol] of Object.entries({ "Card.vue": "\r\n", "Card.svelte": "\n" })) {
    const expected = FILES[name].replace('return "é";', `$&${arm.replaceAll("\n", eol)}`);
    expect(readFileSync(project.path(name), "utf8")).toBe(expected);
  }
});

test("the cache follows edits of a component's markup, and of the types on both sides of it", () => {
  using project = componentProject("7.1", {
    ...FILES,
    "Types.vue": '<script lang="ts">\nexport type State = "on" | "off";\n</script>',
    "state.ts": 'export type { State } from "./Types.vue";',
  });
  expect(placesOf(project.json("--cache"))).toEqual(OPEN);
  project.write("Card.vue", FILES["Card.vue"].replace("casewise-ignore no-unreachable-arm", "checked"));
  expect(placesOf(project.json("--cache"))).toEqual([OPEN[0], "Card.vue:5 no-unreachable-arm", OPEN[1]]);
  project.write("Types.vue", '<script lang="ts">\nexport type State = "on";\n</script>');
  expect(placesOf(project.json("--cache")).filter((place) => place.endsWith("exhaustive"))).toEqual([]);
});
