// Linters whose parser has no type information, for which the plugin opens the project itself.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ESLint, Linter } from "eslint";
import casewise from "eslint-plugin-casewise";
import tseslint from "typescript-eslint";
import { describe, expect, test } from "vitest";
import { BOTH_KINDS, cliProject, COMPLETE, GAP, installedAt } from "../support/cli.ts";

const STATE = 'export type State = "on" | "off";';
const USER = `import type { State } from "./state.js"; /* 😀 */ ${GAP.replace('"on" | "off"', "State")}`;
const missing = (cases: string) => [`Switch on State is not exhaustive: missing ${cases}.`];

function linterIn(cwd: string, options = {}) {
  const overrideConfig = [casewise.configs.strict, { languageOptions: { parser: tseslint.parser } }];
  const eslint = new ESLint({ cwd, overrideConfigFile: true, overrideConfig, ...options });
  const texts = ([{ messages }]) => messages.map(({ message }) => message);
  return {
    eslint,
    file: async (name: string) => texts(await eslint.lintFiles([name])),
    text: async (text: string, filePath: string) => texts(await eslint.lintText(text, { filePath })),
  };
}

describe.each(BOTH_KINDS)("ESLint on TypeScript %s", (version) => {
  test("checks the linter's text, and follows the disk", async () => {
    using project = cliProject(version, { "state.ts": STATE, "a.ts": `\ufeff${USER}` });
    const lint = linterIn(project.root);
    expect(await lint.file("a.ts")).toEqual(missing('"off"'));
    expect(await lint.text(USER.replace('case "on"', 'case "off"'), "a.ts")).toEqual(missing('"on"'));
    expect(await lint.text(USER, "b.ts")).toEqual(missing('"off"'));

    // Text that was never saved does not stay behind.
    await lint.text('export type State = "on";', "state.ts");
    expect(await lint.file("a.ts")).toEqual(missing('"off"'));
    project.write("state.ts", 'export type State = "on" | "idle";');
    expect(await lint.file("a.ts")).toEqual(missing('"idle"'));
  });
});

test.each([{}, { projectService: true }])(
  "the plugin entry's ignore holds, with %j",
  async (parserOptions) => {
    const plugins = [{ name: "casewise-ts-plugin", ignore: ["old/**"] }];
    const tsconfig = { compilerOptions: { strict: true, lib: ["es5"], types: [], plugins } };
    using project = cliProject("7.1", {
      "tsconfig.json": JSON.stringify(tsconfig),
      "old/a.ts": GAP,
      "b.ts": GAP,
    });
    const languageOptions = {
      parser: tseslint.parser,
      parserOptions: { ...parserOptions, tsconfigRootDir: project.root },
    };
    const lint = linterIn(project.root, { overrideConfig: [casewise.configs.strict, { languageOptions }] });
    expect(await lint.file("old/a.ts")).toEqual([]);
    expect(await lint.file("b.ts")).toHaveLength(1);
  },
);

test("a suggestion lands in the right place, in a file that is not UTF-8 too", async () => {
  const legacy = Buffer.from(`// caf\xe9 \xe9\xe9\xe9\n${GAP}`, "latin1");
  using project = cliProject("7.1", { "a.ts": COMPLETE, "b.ts": legacy });
  const [, { messages, source }] = await linterIn(project.root).eslint.lintFiles(["a.ts", "b.ts"]);
  expect(messages).toMatchObject([{ line: 3, column: 11 }]);
  const { range, text } = messages[0].suggestions[0].fix;
  expect(source.slice(0, range[0]) + text + source.slice(range[1])).toMatch(/return 1;\n {4}case "off":/);
});

test("a file in no project, a block of a document and nameless text are checked alone", async () => {
  using project = cliProject("7.1", { "tsconfig.json": '{ "files": ["a.ts"] }', "a.ts": "", "b.ts": GAP });
  const lint = linterIn(project.root);
  expect(await lint.file("b.ts")).toEqual([expect.stringContaining('missing "off"')]);
  expect(await lint.text(GAP, "notes.md/0.ts")).toEqual([expect.stringContaining('missing "off"')]);
  expect(await lint.text(COMPLETE, "notes.md/0.ts")).toEqual([]);

  const config = { plugins: { casewise }, rules: { "casewise/no-unreachable-arm": "error" } };
  const text = "export const f = (n) => { switch (+n) { case 1: break; case 1: break; } };";
  expect(new Linter({ cwd: project.root }).verify(text, config)).toMatchObject([
    { ruleId: "casewise/no-unreachable-arm" },
  ]);
});

test("a broken tsconfig gives one message for the file, until it is mended", async () => {
  using project = cliProject("7.1", { "tsconfig.json": '{ "extends": "./base.json" }', "a.ts": COMPLETE });
  const lint = linterIn(project.root);
  expect(await lint.file("a.ts")).toEqual([expect.stringMatching(/did not check this file.*base\.json/)]);
  project.write("base.json", '{ "compilerOptions": { "lib": ["es5"] } }');
  expect(await lint.file("a.ts")).toEqual([]);
});

test("oxlint gives the command's findings, fixes the file, and leaves no process", () => {
  const { rules } = casewise.configs.recommended;
  using project = cliProject("7.1", {
    ".oxlintrc.json": JSON.stringify({
      jsPlugins: ["eslint-plugin-casewise"],
      categories: { correctness: "off" },
      rules,
    }),
    "state.ts": STATE,
    "a.ts": `\ufeff${USER.replace("switch", "/* é😀 */ switch")}`,
    "Page.astro": `---\n${USER}\n---\n<p />\n<script>const a: number = 1;</script>\n`,
    "off.ts": `/* eslint casewise/exhaustive: "off" */\n${USER}`,
    "ignored.ts": USER.replace("switch", "\n// casewise-ignore\nswitch"),
    "b.ts": `import { match } from "casewise";
export const f = (v: "a" | "b") => match(v, { _: () => 0, a: () => 1 });`,
  });
  const oxlint = (...args) =>
    spawnSync(
      process.execPath,
      [
        join(installedAt("oxlint"), "bin/oxlint"),
        "--no-ignore",
        ...args,
        "a.ts",
        "b.ts",
        "off.ts",
        "ignored.ts",
      ],
      {
        cwd: project.root,
        encoding: "utf8",
      },
    );
  const found = JSON.parse(oxlint("--format", "json").stdout).diagnostics.map(
    ({ filename, labels, code, message }) => `${filename}:${labels[0].span.line} ${code} ${message}`,
  );
  const { findings } = project.json();
  expect(findings).toHaveLength(2);
  expect(found.sort()).toEqual(
    findings.map(({ file, line, rule, message }) => `${file}:${line} casewise(${rule}) ${message}`),
  );

  const inAstro = JSON.parse(oxlint("--format", "json", "Page.astro").stdout).diagnostics.filter(
    ({ filename }) => filename === "Page.astro",
  );
  expect(inAstro.map(({ message }) => message)).toEqual([findings[0].message]);

  oxlint("--fix");
  expect(readFileSync(project.path("b.ts"), "utf8")).toContain("{ a: () => 1, _: () => 0 }");
  if (process.platform === "linux") return expect.poll(() => processesIn(project.root)).toEqual([]);
});

function processesIn(folder: string) {
  return readdirSync("/proc").filter((id) => {
    try {
      return readFileSync(`/proc/${id}/cmdline`, "utf8").includes(folder);
    } catch {
      return false;
    }
  });
}
