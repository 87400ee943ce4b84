import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { placesOf } from "../support/cli.ts";
import { componentProject } from "./project.ts";

const script = (attributes, props) => `<script ${attributes}>
import { match } from "casewise";
import { never } from "./never";
${props}
</script>
`;
const vue = (markup) =>
  `${script('setup lang="ts"', `defineProps<{ s: "a" | "b"; odd: "a" | "it's" }>();`)}<template>\n${markup}\n</template>\n`;
const svelte = (markup) => `${script('lang="ts"', 'let { s }: { s: "a" | "b" } = $props();')}${markup}\n`;
const THROWS = '(() => { throw new Error("Not implemented: s === b"); })()';

/** Each file before and after. */
const GAPS = {
  "Branch.vue": [
    `  <p v-if="s === 'a'">a</p> <!-- a -->\n  <p v-else>{{ never(s) }}</p>`,
    `  <p v-if="s === 'a'">a</p> <!-- a -->\n  <template v-else-if="s === 'b'">{{ ${THROWS} }}</template>\n  <p v-else>{{ never(s) }}</p>`,
  ].map(vue),
  "Attribute.vue": [
    `<p :a="match(s, { a: () => 1 })" :b='match(s, { a: () => 1 })' />`,
    `<p :a="match(s, { a: () => 1, b: () => { throw new Error('Not implemented: b'); } })" :b='match(s, { a: () => 1, b: () => { throw new Error("Not implemented: b"); } })' />`,
  ].map(vue),
  "Branch.svelte": [
    `{#if s === "a"}\n  a\n{:else}\n  {never(s)}\n{/if}`,
    `{#if s === "a"}\n  a\n{:else if s === "b"}\n  {${THROWS}}\n{:else}\n  {never(s)}\n{/if}`,
  ].map(svelte),
};
// One fix would end its attribute, and the other its interpolation.
const UNFIXABLE = vue(`<p :a="match(odd, { a: () => 1 })" />\n<p>{{ match(s, {a: () => 1}) }}</p>`);

test("missing branches and keys are added in the template's own syntax", () => {
  using project = componentProject("7.1", {
    ...Object.fromEntries(Object.entries(GAPS).map(([name, [before]]) => [name, before])),
    "Unfixable.vue": UNFIXABLE,
    "never.ts": "export declare function never(value: never): never;",
  });
  const read = (name) => readFileSync(project.path(name), "utf8");
  expect(placesOf(project.json("--add-missing-arms"))).toEqual([
    "Unfixable.vue:7 exhaustive",
    "Unfixable.vue:8 exhaustive",
  ]);
  for (const [name, [, after]] of Object.entries(GAPS)) expect(read(name)).toBe(after);
  expect(read("Unfixable.vue")).toBe(UNFIXABLE);
});
