// The first run on fresh Vue and SvelteKit apps, from packed tarballs.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { pack, succeed } from "../packaging/consumer.ts";
import { appAt, cli, oxlintConfig, plugin, scaffold } from "./app.ts";

const CREATE_VUE = ["create-vue@3.24.0", "--ts", "--router", "--pinia", "--eslint", "--jsx", "--vitest"];
const SV_CREATE = ["--template", "demo", "--types", "ts", "--add", "eslint", "--no-install"];

const SCRIPT = `import { match } from 'casewise'

PROPS

const width = match(props.size, {
  _: () => 0,
  s: () => 1,
})

function label(size: Size) {
  switch (size) {
    case 's':
      return 'small'
  }
}`;
const EXPORTS = "export type Size = 's' | 'm'";

const VUE = `<template>
  <p v-if="size === 's'">😀 {{ width }}</p>
  <p v-else-if="size === 's'">{{ label(size) }}</p>
</template>

<script setup lang="ts">
${SCRIPT.replace("PROPS", "const props = defineProps<{ size: Size }>()")}
</script>

<script lang="ts">
${EXPORTS}
</script>
`;

const SVELTE = `{#if props.size === 's'}
  <p>😀 {width}</p>
{:else if props.size === 's'}{label(props.size)}
{/if}

<script lang="ts">
${SCRIPT.replace("PROPS", "const props: { size: Size } = $props()")}
</script>

<script module lang="ts">
${EXPORTS}
</script>
`;

type App = ReturnType<typeof appAt>;

function edit(app: App, file: string, from: string | RegExp, to: string) {
  const text = readFileSync(app.path(file), "utf8");
  expect(text).toMatch(from);
  app.write(file, text.replace(from, to));
}

function addToEslint(app: App, file: string) {
  edit(app, file, /^/, "import casewise from 'eslint-plugin-casewise'\n");
  edit(app, file, /,?\s*\);?\s*$/, ",\ncasewise.configs.recommended)\n");
}

/** Starts from a clean app that imports the component, and ends with one that is fixed. */
function plantAndFix(app: App, file: string, source: string) {
  const crlf = (text: string) => text.replaceAll("\n", "\r\n");
  const read = () => readFileSync(app.path(file), "utf8");
  app.write(file, crlf(source));
  const [dead, wildcard, gap] = ["3 no-unreachable-arm", "12 wildcard-last", "17 exhaustive"].map(
    (place) => `${file}:${place}`,
  );
  expect(app.places("--typecheck")).toEqual([dead, wildcard, gap]);
  expect(app.places("--typecheck", "--compiler", "bundled")).toEqual([dead, wildcard, gap]);
  expect(app.eslint("src")).toEqual(app.check());

  const reordered = source.replace(/( +_:.*\n)( +s:.*\n)/, "$2$1");
  app.eslint("--fix", file);
  expect(read()).toBe(crlf(reordered));

  app.write(file, crlf(source));
  expect(app.places("--fix", "--add-missing-arms")).toEqual([dead]);
  const arm = "\n    case 'm':\n      throw new Error('Not implemented: m')";
  expect(read()).toBe(crlf(reordered.replace("return 'small'", `$&${arm}`)));
  // The framework's own checker objects to the dead branch too.
  app.write(file, read().replace(/(else.if.*size === )'s'/, "$1'm'"));
  expect(app.places("--typecheck")).toEqual([]);
}

function expectClean(app: App) {
  const { status, stdout } = app.npx("casewise", "check", "--typecheck");
  expect(stdout).toMatch(/^Not type-checked: \d+ components.*\nNo findings.* 0 skipped \(TypeScript 6/);
  expect(status).toBe(0);
  expect(app.eslint("src")).toEqual([]);
}

test("an app from create-vue", () => {
  const app = scaffold("vue", CREATE_VUE);
  app.install(cli, plugin, pack("runtime", app.path("..")));
  addToEslint(app, "eslint.config.ts");
  expectClean(app);

  app.write("src/size.ts", "export { default, type Size } from '@/components/SizeLabel.vue'\n");
  edit(app, "src/main.ts", /$/, "\nimport SizeLabel from './size'\napp.component('SizeLabel', SizeLabel)\n");
  plantAndFix(app, "src/components/SizeLabel.vue", VUE);
  succeed(app.root, "npm", ["run", "build"]);

  app.write("src/components/SizeLabel.vue", VUE);
  app.write("casewise.oxlintrc.json", oxlintConfig());
  expect(app.oxlint("--config", "casewise.oxlintrc.json", "src")).toEqual(
    app.check().filter((finding) => !finding.includes("never runs")),
  );
});

test("an app from sv create", () => {
  const app = appAt("svelte");
  succeed(app.path(".."), "npx", ["--yes", "sv@0.17.1", "create", "svelte", ...SV_CREATE]);
  app.install("--engine-strict=false", cli, plugin, pack("runtime", app.path("..")));
  app.npx("svelte-kit", "sync");
  addToEslint(app, "eslint.config.js");
  expectClean(app);

  app.write("src/lib/size.ts", "export { default, type Size } from '$lib/SizeLabel.svelte';\n");
  app.write(
    "src/routes/(shop)/[id]/+page.ts",
    `import type { Size } from '$lib/size';\nexport const load = () => ({ size: 's' as Size });\n`,
  );
  const page = (arms: string) => `<script lang="ts">
    import SizeLabel from '$lib/size';
    let { data } = $props();
    $effect(() => { switch (data.size) { ${arms} } });
    </script><SizeLabel size={data.size} />`;
  app.write("src/routes/(shop)/[id]/+page.svelte", page("case 's': case 'm':"));
  app.npx("svelte-kit", "sync");
  plantAndFix(app, "src/lib/SizeLabel.svelte", SVELTE);
  succeed(app.root, "npm", ["run", "check"]);
  succeed(app.root, "npm", ["run", "build"]);

  // A page's `data` has the type that its `load` gives, with no annotation.
  app.write("src/routes/(shop)/[id]/+page.svelte", page("case 's':"));
  expect(app.places()).toEqual(["src/routes/(shop)/[id]/+page.svelte:4 exhaustive"]);
});
