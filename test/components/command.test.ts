import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { faultsOf } from "../support/cases.ts";
import { cliProject, link, placesOf } from "../support/cli.ts";
import { componentProject, FIXTURES } from "./project.ts";

const faultsIn = (names, { findings }) =>
  names.flatMap((name) =>
    faultsOf(
      FIXTURES[name],
      findings
        .filter(({ file }) => file === name)
        .map((finding) => ({ ...finding, ruleId: `casewise/${finding.rule}` })),
    ).map((fault) => `${name} ${fault}`),
  );
const script = (body, attributes = 'lang="ts"') => `<script ${attributes}>\n${body}\n</script>\n`;
const GAP = `declare const state: "on" | "off";\nswitch (state) { case "on": }`;

describe("the fixtures", () => {
  test.each(["5.4", "6.0", "7.1"] as const)(
    "give their findings and no others on TypeScript %s",
    (version) => {
      using project = componentProject(version, FIXTURES);
      const report = project.json("--typecheck");
      expect(faultsIn(Object.keys(FIXTURES), report)).toEqual([]);
      expect(report.findings.filter(({ file }) => !(file in FIXTURES))).toEqual([]);
      expect(report.skipped).toEqual([]);
      expect(JSON.stringify(report)).not.toMatch(/__VLS|__svelte|\.casewise/);
    },
  );

  test("that Svelte 4 can compile give the same there", () => {
    using project = componentProject("7.1", { "Legacy.svelte": FIXTURES["Legacy.svelte"] }, {}, "svelte-4");
    expect(faultsIn(["Legacy.svelte"], project.json())).toEqual([]);
  });
});

describe("an import of a component", () => {
  const exporting = script('export type State = "on" | "off";');
  const importing = (module) =>
    `import Card, { type State } from "${module}";\nexport const f = (s: State) => { switch (s) { case "on": return Card; } };`;

  test.each(["5.9", "7.1"] as const)("resolves under nodenext on TypeScript %s", (version) => {
    using project = componentProject(
      version,
      {
        "package.json": JSON.stringify({ type: "module", imports: { "#lib/*": "./lib/*" } }),
        "lib/Card.vue": exporting,
        "lib/Card.svelte": exporting.replace("<script", "<script module"),
        "a.ts": importing("./lib/Card.vue"),
        "b.ts": importing("#lib/Card.svelte"),
        "c.ts": `import { Nothing } from "./lib/Card.vue";\nimport Gone from "./Gone.vue";`,
      },
      { module: "nodenext" },
    );
    const report = project.json("--typecheck");
    expect(placesOf(report)).toEqual([
      "a.ts:2 exhaustive",
      "b.ts:2 exhaustive",
      "c.ts:1 TS2614",
      "c.ts:2 TS2307",
    ]);
  });

  test("brings in one that the config does not include, or that a linked package has", () => {
    using project = componentProject("7.1", {
      "app/package.json": JSON.stringify({ dependencies: { vue: "*" } }),
      "app/tsconfig.json": JSON.stringify({ extends: "../tsconfig.json", include: ["*.ts"] }),
      "app/main.ts": `import "./App.vue";\n${importing("ui/card")}`,
      "app/App.vue": script(GAP),
      "ui/package.json": JSON.stringify({ name: "ui", exports: { "./card": "./Card.vue" } }),
      "ui/Card.vue": exporting,
    });
    link(project.path("ui"), project.path("app/node_modules/ui"));
    expect(placesOf(project.json("-p", "app", "--typecheck"))).toEqual([
      "app/App.vue:3 exhaustive",
      "app/main.ts:3 exhaustive",
    ]);
  });
});

test("a component that does not parse is a finding, and its scripts still count", () => {
  using project = componentProject("7.1", {
    "Brace.svelte": `<p>a</p>\n${script("function f() {")}`,
    "Brace.vue": `<template><p /></template>\n${script("function f() {", 'setup lang="ts"')}`,
    "Else.vue": `<template>\n<p v-else />\n</template>`,
    "Expression.vue": `<template>\n<p />\n<p v-if="a ===" />\n<p />\n</template>`,
    "Markup.svelte": `${script(GAP)}{#if state}\n<p>`,
    "Markup.vue": `${script(GAP)}<template>\n<div>\n</template>`,
  });
  const report = project.json();
  expect(report.status).toBe(1);
  expect(placesOf(report)).toEqual([
    "Brace.svelte:4 TS1005",
    "Brace.vue:4 TS1005",
    "Else.vue:2 syntax",
    "Expression.vue:3 TS1003",
    "Markup.svelte:3 exhaustive",
    "Markup.svelte:6 syntax",
    "Markup.vue:3 exhaustive",
    "Markup.vue:6 syntax",
  ]);
});

test("what is not read is said to be so", () => {
  using project = componentProject(
    "7.1",
    {
      "Pug.vue": `<template lang="pug">\np(v-if="a")\n</template>\n${script(GAP)}`,
      "Pug.svelte": `<template lang="pug">\n+if('a < b')\n  p {a\n</template>\n${script(GAP)}`,
      // Svelte takes this name, which its tools paste into a string unescaped.
      "Odd.svelte": `<p a\\u="1"></p>\n${script(GAP)}`,
      "Other.vue": script("a = 1", 'lang="coffee"'),
      "Plain.vue": script("const a = 1", "setup"),
      "main.ts": 'export { default } from "./Plain.vue";',
    },
    { allowJs: false },
  );
  const report = project.json("--typecheck");
  expect(placesOf(report)).toEqual([
    "Odd.svelte:4 exhaustive",
    "Pug.svelte:7 exhaustive",
    "Pug.vue:6 exhaustive",
  ]);
  expect(report.skipped).toMatchObject(
    ["Odd.svelte", "Other.vue", "Pug.svelte", "Pug.vue"].map((file) => ({ file, line: 1, reason: "unread" })),
  );
  expect(project.check().stdout).toContain("1 .vue file");
});

test("--typecheck says what it leaves out, and asks for no library on behalf of generated code", () => {
  using project = componentProject("5.9", {
    "package.json": JSON.stringify({ workspaces: ["bare"] }),
    "tsconfig.json": JSON.stringify({
      compilerOptions: { lib: ["es5"], types: [], skipLibCheck: true },
      include: ["*.vue"],
    }),
    "A.vue": script('const n: number = "";', 'setup lang="ts"'),
    "bare/package.json": "{}",
    "bare/a.ts": 'export const n: number = "";',
  });
  const { stdout } = project.check("--typecheck");
  expect(stdout).toContain(
    "Not type-checked: 1 component (use vue-tsc or svelte-check), 1 package without a config.",
  );
  expect(stdout).toContain("No findings in 2 files");
});

test("scripts are checked where the framework is not installed", () => {
  using project = cliProject("7.1", { "A.vue": script(GAP), "B.svelte": script(GAP) });
  expect(placesOf(project.json())).toEqual(["A.vue:3 exhaustive", "B.svelte:3 exhaustive"]);
});

test("a tag that a component shares is placed in the component", () => {
  const declaring = (name) =>
    `import { sumType } from "casewise";\nexport const ${name} = sumType("${name}", { Shared: () => {} });`;
  using project = componentProject("7.1", {
    "A.vue": `<template>\n<p />\n</template>\n${script(declaring("A"))}`,
    "b.ts": declaring("B"),
  });
  const { stdout } = project.check("b.ts");
  expect(stdout).toContain("A (A.vue:6)");
  expect(stdout).toMatch(/^\s*A\.vue:6:33: /m);
});

test("fixes are written in a component's own style", () => {
  const crlf = (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`;
  const svelte = (imports, arm, keys) => `<p title="😀">{match(size, { ${keys.join(", ")} })}</p>
<script lang="ts">
	import { match } from 'casewise';
	import ${imports} from './tone';
	export let tone: Props['tone'];
	export let size: 's' | 'm' = 's';
	export let width = match(size, {
		${keys.join(",\n\t\t")}
	});
	$: switch (tone) {${arm}
	}
</script>
`;
  const vue = (arm, key = "") => `<template>
  <p title="😀">{{ match(size, { s: () => 1${key} }) }}</p>
</template>
<script setup lang="ts">
import { match } from 'casewise'
const { size } = defineProps<{ size: Size }>()
match(size, {
  s: () => 1,${arm}
})
</script>
<script lang="ts">
export type Size = 's' | 'm'
</script>
`;
  using project = componentProject("7.1", {
    "tone.ts": "export enum Tone { Calm }\nexport interface Props { tone: Tone }",
    "A.svelte": svelte("{ type Props }", "", ["_: () => 0", "s: () => 1"]),
    "B.vue": crlf(vue("")),
  });
  expect(placesOf(project.json("--fix", "--add-missing-arms"))).toEqual([]);
  expect(readFileSync(project.path("A.svelte"), "utf8")).toBe(
    svelte(
      "{ type Props, Tone }",
      "\n\t\tcase Tone.Calm:\n\t\t\tthrow new Error('Not implemented: Tone.Calm');",
      ["s: () => 1", "_: () => 0"],
    ),
  );
  expect(readFileSync(project.path("B.vue"), "utf8")).toBe(
    crlf(
      vue(
        "\n  m: () => {\n    throw new Error('Not implemented: m')\n  },",
        ", m: () => { throw new Error('Not implemented: m') }",
      ),
    ),
  );
});
