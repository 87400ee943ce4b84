import { ESLint } from "eslint";
import { ESLint as ESLint9 } from "eslint-9";
import casewise from "eslint-plugin-casewise";
import * as svelteParser from "svelte-eslint-parser";
import tseslint from "typescript-eslint";
import { afterAll, describe, expect, test } from "vitest";
import vueParser from "vue-eslint-parser";
import { faultsOf } from "../support/cases.ts";
import { componentProject, FIXTURES } from "./project.ts";

const BODY = `import { match } from 'casewise'
declare const size: Size
const width = match(size, {
  _: () => 0,
  s: () => 1,
})
function label(of: Size) {
  switch (of) {
    case 's':
      return 1
    case 's':
      return 2
  }
}`;
const TYPE = "type Size = 's' | 'm'";
const indented = (text) => text.replace(/^/gm, "  ").replaceAll("  ", "\t");
const MARKUP = "<p>😀 {{ width }}</p>";

const COMPONENTS = {
  "One.vue": `<template>\n  ${MARKUP}\n</template>\n<script setup lang="ts">\n${TYPE}\n${BODY}\n</script>\n`,
  "Two.vue": `<script setup lang="ts" generic="T extends Size">\n${BODY}\n</script>\n<template>${MARKUP}</template>\n<script lang="ts">\nexport ${TYPE}\n</script>\n`,
  "Crlf.vue":
    `<template>\n${MARKUP}\n</template>\n<script lang="ts">\n${TYPE}\n${BODY}\n</script>\n`.replaceAll(
      "\n",
      "\r\n",
    ),
  "Two.svelte": `<p>😀 {width}</p>\n<script module lang="ts">\n\texport ${TYPE}\n</script>\n<script lang="ts">\n\tconst twice = $derived(1 * 2)\n${indented(BODY)}\n</script>\n`,
  "state.svelte.ts": `const twice = $derived(1 * 2)\n${TYPE}\n${BODY}\n`,
};

const project = componentProject("7.1", {
  ...FIXTURES,
  ...COMPONENTS,
  "Untyped.vue": "<script setup>\nconst a = 1\n</script>\n",
  "Bare.svelte": "<p>Hello</p>\n",
  "main.ts": "export {};",
});
afterAll(project.remove);

const parsers = (parserOptions) => [
  { files: ["**/*.vue"], languageOptions: { parser: vueParser, parserOptions } },
  { files: ["**/*.svelte", "**/*.svelte.ts"], languageOptions: { parser: svelteParser, parserOptions } },
];
const typed = parsers({
  parser: tseslint.parser,
  projectService: true,
  tsconfigRootDir: project.root,
  extraFileExtensions: [".vue", ".svelte"],
});
const linter = (configs, { Linter = ESLint, fix = false } = {}) =>
  new Linter({
    cwd: project.root,
    overrideConfigFile: true,
    overrideConfig: [casewise.configs.recommended, ...configs],
    fix,
  });
const apply = (text, { range, text: inserted }) => text.slice(0, range[0]) + inserted + text.slice(range[1]);

describe.each(Object.entries(COMPONENTS))("%s", (name, text) => {
  const lines = text.split(/\r?\n/);
  const restyled = (code) =>
    name.endsWith(".svelte") ? indented(code) : name === "Crlf.vue" ? code.replaceAll("\n", "\r\n") : code;

  test("has its findings at the right places", async () => {
    const [{ messages }] = await linter(typed).lintFiles([name]);
    expect(
      messages.map(({ ruleId, line, column, endColumn }) => [
        ruleId,
        lines[line - 1].slice(column - 1, endColumn - 1),
      ]),
    ).toEqual([
      ["casewise/wildcard-last", "_"],
      ["casewise/exhaustive", "of"],
      ["casewise/no-unreachable-arm", "'s'"],
    ]);
    const firstCase = lines.findIndex((line) => line.includes("case 's'")) + 1;
    expect(messages[2].message).toContain(`line ${firstCase}`);
  });

  test("is fixed in its own style", async () => {
    const [{ output, messages }] = await linter(typed, { fix: true }).lintFiles([name]);
    expect(output).toBe(
      text.replace(restyled("  _: () => 0,\n  s: () => 1,"), restyled("  s: () => 1,\n  _: () => 0,")),
    );
    expect(apply(output, messages[0].suggestions[0].fix)).toContain(
      restyled("      return 2\n    case 'm':\n      throw new Error('Not implemented: m')\n  }"),
    );
  });
});

test.each([
  ["with", typed],
  ["without", parsers({ parser: tseslint.parser })],
])("templates and imported types count too, %s types from the parser", async (_, configs) => {
  const names = ["TwoBlocks.vue", "Legacy.svelte", "Runes.svelte", "Runes.svelte.ts"];
  for (const name of names) {
    const [{ messages }] = await linter(configs).lintFiles([name]);
    expect(faultsOf(FIXTURES[name], messages), name).toEqual([]);
  }
});

test("edits to a component's markup, script and language are followed", async () => {
  const eslint = linter(parsers({ parser: tseslint.parser }));
  const linesOf = async (text) => {
    const [{ messages }] = await eslint.lintText(text, { filePath: project.path("Untyped.vue") });
    return messages.map(({ line }) => line);
  };
  const script = `<script setup lang="ts">\ndeclare const v: "a" | "b"\nswitch (v) { case "a": }\n</script>`;
  expect(await linesOf(script)).toEqual([3]);
  expect(await linesOf(`<style>\n</style>\n${script}`)).toEqual([5]);
  expect(await linesOf(script.replace('"ts"', '"tsx"'))).toEqual([3]);
  expect(await linesOf(script.replace(' | "b"', ""))).toEqual([]);
});

test.each([
  [
    "One.vue",
    `<template>\n  <p v-if="v === 'a'" />\n  <p v-else-if="v === 'a'"><b /></p>\n  <p v-else />\n</template>`,
    `<template>\n  <p v-if="v === 'a'" />\n  <p v-else />\n</template>`,
  ],
  [
    "One.vue",
    `<template>\n  <p v-if="n > 1 && n < 0" />\n  <i v-else-if="n > 1" />\n</template>`,
    `<template>\n  <i v-if="n > 1" />\n</template>`,
  ],
  [
    "Two.svelte",
    `{#if v === "a"}\n\ta\n{:else if (v === "a")}\n\t{#if n}b{/if}\n{:else}\n\tc\n{/if}`,
    `{#if v === "a"}\n\ta\n{:else}\n\tc\n{/if}`,
  ],
  ["Two.svelte", `{#if n > 1 && n < 0}a{:else if n > 1}b{/if}`, `{#if n > 1}b{/if}`],
])("a dead branch of %s can be removed (%#)", async (name, before, after) => {
  const script = name.endsWith(".vue")
    ? `<script setup lang="ts">defineProps<{ v: "a" | "b"; n: number }>()</script>\n`
    : `<script lang="ts">let { v, n }: { v: "a" | "b"; n: number } = $props()</script>\n`;
  const eslint = linter(parsers({ parser: tseslint.parser }));
  const [{ messages }] = await eslint.lintText(script + before, { filePath: project.path(name) });
  expect(messages.map(({ suggestions }) => apply(script + before, suggestions[0].fix))).toEqual([
    script + after,
  ]);
});

test("a component without TypeScript needs no types", async () => {
  const results = await linter(parsers({})).lintFiles(["Untyped.vue", "Bare.svelte"]);
  expect(results.map(({ messages }) => messages)).toEqual([[], []]);
});

test.each([
  [10, ESLint],
  [9, ESLint9],
])("in ESLint %i, the presets pick up no component that has no parser", async (_, Linter) => {
  const bare = linter([], { Linter });
  expect(await bare.isPathIgnored("One.vue")).toBe(true);
  expect(await bare.isPathIgnored("Two.svelte")).toBe(true);
  const { rules } = await linter(typed, { Linter }).calculateConfigForFile("One.vue");
  expect(rules).toHaveProperty("casewise/exhaustive");
});
