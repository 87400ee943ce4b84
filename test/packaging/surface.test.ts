// What users may rely on. A change to this snapshot that is not an addition breaks a promise.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { RULES } from "@casewise/analyzer";
import * as runtime from "casewise";
import plugin from "eslint-plugin-casewise";
import ts from "typescript";
import { expect, test } from "vitest";
import { cliProject, GAP } from "../support/cli.ts";
import { REPO_ROOT } from "../support/paths.ts";
import { createProject } from "../support/project.ts";
import { TsServer } from "../support/tsserver.ts";

const mapValues = (object, map) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value)]));

test("the entry points of each package", () => {
  const folders = [".", "packages/runtime", "packages/eslint-plugin", "packages/ts-plugin", "packages/cli"];
  const manifests = folders.map((folder) =>
    JSON.parse(readFileSync(join(REPO_ROOT, folder, "package.json"), "utf8")),
  );
  expect(
    manifests.map(({ name, exports, bin = {} }) => ({
      name,
      exports: Object.keys(exports),
      bin: Object.keys(bin),
    })),
  ).toMatchSnapshot();
});

test("the runtime's values and types", () => {
  const entry = join(REPO_ROOT, "packages/runtime/dist/index.d.ts");
  const program = ts.createProgram([entry], { module: ts.ModuleKind.Preserve, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const declared = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)));
  const namesIn = (symbols) =>
    symbols
      .map(({ name }) => name)
      .sort()
      .join(" ");
  expect({
    values: Object.keys(runtime).sort().join(" "),
    declared: namesIn(declared),
    P: namesIn(
      checker.getExportsOfModule(checker.getAliasedSymbol(declared.find(({ name }) => name === "P"))),
    ),
    json: JSON.stringify([runtime.Some({ a: 1 }), runtime.None()]),
  }).toMatchSnapshot();
});

test("the ESLint plugin's rules, options and presets", () => {
  expect({
    rules: mapValues(plugin.rules, ({ meta }) => Object.keys(meta.schema[0]?.properties ?? {})),
    configs: mapValues(plugin.configs, ({ files, rules = {} }) => ({ files: files.join(" "), rules })),
  }).toMatchSnapshot();
});

test("the editor's diagnostic codes", async () => {
  const source = `import { match, sumType } from "casewise";
declare const v: "a" | "b";
match(v, { a: () => 1 });
match(v, { _: () => 1, a: () => 1, zzz: () => 1 });
sumType("A", { X: () => {} }), sumType("B", { X: () => {} });
match(v).case("a", () => 1);
switch (v) { case "a": case "b": default: }`;
  using project = createProject(
    { "main.ts": source },
    { plugins: [{ name: "casewise-ts-plugin", preset: "strict" }] },
  );
  const serverPath = createRequire(import.meta.url).resolve("typescript/lib/tsserver.js");
  await using server = new TsServer(serverPath, ["--pluginProbeLocations", join(REPO_ROOT, "test")]);
  await server.open(project.path("main.ts"));
  const findings = await server.findings(project.path("main.ts"));
  expect(findings.map(({ code, text }) => `${code} ${text.slice(0, 40)}`).sort()).toMatchSnapshot();
});

test("each rule has a code of its own in the manual, and its name in the plugin's types", () => {
  const read = (path) => readFileSync(join(REPO_ROOT, path), "utf8");
  const rules = Object.entries(RULES);
  expect(new Set(rules.map(([, { code }]) => code)).size).toBe(rules.length);
  for (const [name, { code, hosts }] of rules) {
    expect(read("packages/eslint-plugin/public.d.cts")).toContain(`"${name}"`);
    if (hosts.includes("tsserver"))
      expect(read("docs/tsserver-plugin.md")).toMatch(new RegExp(`${code} +\\| \`${name}\``));
  }
});

test("the command's flags, settings and JSON fields", () => {
  using project = cliProject("6.0", { "main.ts": GAP });
  const { status, findings, summary } = project.json();
  const accepted = (entry) => {
    project.write(
      "tsconfig.json",
      JSON.stringify({ compilerOptions: { plugins: [{ name: "casewise-ts-plugin", ...entry }] } }),
    );
    return /It takes (.*)\./.exec(project.check().stderr)[1];
  };
  expect({
    flags: [...new Set(project.check("--help").stdout.match(/(?<=\s)--?[a-z][a-z-]*/g))].sort().join(" "),
    status,
    finding: Object.keys(findings[0]).join(" "),
    summary: Object.keys(summary).join(" "),
    entry: accepted({ unheardOf: 1 }),
    dialects: accepted({ dialects: { unheardOf: true } }),
    matcher: accepted({ matchers: [{ unheardOf: 1 }] }),
  }).toMatchSnapshot();
});
