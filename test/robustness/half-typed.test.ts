import { cpSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { afterAll, expect, test } from "vitest";
import { BOTH_KINDS, cliProject, compilerAt } from "../support/cli.ts";
import { createLinter } from "../support/eslint.ts";
import { CASES, TEST_ROOT } from "../support/paths.ts";
import { createProject, NO_DOM } from "../support/project.ts";
import { TsServer } from "../support/tsserver.ts";
import { applyFixes } from "../support/workbench.ts";
import { mutants } from "./mutants.ts";

const files = mutants(
  Number(process.env.PROPERTY_RUNS ?? 200),
  Number(process.env.PROPERTY_SEED ?? 20261220),
);
const names = Object.keys(files);

const withLibrary = (project) => {
  cpSync(join(CASES, "lib"), project.path("lib"), { recursive: true });
  return project;
};
const project = withLibrary(
  createProject(files, { ...NO_DOM, plugins: [{ name: "casewise-ts-plugin", preset: "strict" }] }),
);
afterAll(project.remove);

/** The syntax errors of a program of one file, which is neither bound nor emitted. */
function hasSyntaxError(fileName, text) {
  const options = { noLib: true, noResolve: true, types: [], allowJs: true, jsx: ts.JsxEmit.Preserve };
  const file = ts.createSourceFile(fileName, text, ts.ScriptTarget.Latest);
  const host = { ...ts.createCompilerHost(options), getSourceFile: () => file, fileExists: () => false };
  return ts.createProgram([fileName], options, host).getSyntacticDiagnostics(file).length > 0;
}

test("ESLint does not throw, and no fix adds a syntax error", async () => {
  const results = await createLinter(project.root, { preset: "strict" }).lintFiles(names);
  const fixed = results.flatMap(({ filePath, source, messages }) =>
    messages
      .flatMap(({ fix, suggestions = [] }) => fix ?? suggestions.map((suggestion) => suggestion.fix))
      .map((fix) => ({ filePath, source, text: applyFixes(source, [fix]) })),
  );
  expect(hasSyntaxError("broken.ts", "switch (")).toBe(true);
  expect(fixed.length).toBeGreaterThan(names.length / 4);
  const broken = fixed.filter(
    ({ filePath, source, text }) => hasSyntaxError(filePath, text) && !hasSyntaxError(filePath, source),
  );
  expect(broken.map(({ text }) => text.split("export {};")[1])).toEqual([]);
});

test("the editor plugin does not fail, in finding or in fixing", async () => {
  await using server = new TsServer(join(compilerAt("6.0"), "lib/tsserver.js"), [
    "--pluginProbeLocations",
    TEST_ROOT,
  ]);
  const openFiles = names.map((name) => ({ file: project.path(name), fileContent: files[name] }));
  await server.request("updateOpen", { openFiles });
  const texts = [];
  for (const { file } of openFiles) {
    for (const finding of await server.findings(file)) {
      texts.push(`${finding.code} ${finding.text}`);
      await server.fixes(file, finding);
    }
  }
  // A failure in a fix shows with the next diagnostics.
  for (const { code, text } of await server.findings(openFiles[0].file)) texts.push(`${code} ${text}`);
  expect(texts.length).toBeGreaterThan(names.length / 3);
  expect(texts.filter((text) => !/^77000[1-8] /.test(text))).toEqual([]);
});

test.each(BOTH_KINDS)("the command gets through them all on TypeScript %s", (version) => {
  using own = withLibrary(cliProject(version, files, { lib: ["es2022"] }));
  const { summary } = own.json("--preset", "strict");
  expect(summary.files).toBeGreaterThanOrEqual(names.length);
  expect(summary.matches).toBeGreaterThan(names.length / 2);
});
