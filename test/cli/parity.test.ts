// The built hosts on the fixtures. They share one file so that ESLint builds its program, and lints, only once.
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { ESLint as ESLint9 } from "eslint-9";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { openEditor } from "../lsp/editor.ts";
import { CASE_FILES, faultsOf, presetOf, readCase } from "../support/cases.ts";
import { BOTH_KINDS, cliProject, compilerAt, versionOf, VERSIONS, type Version } from "../support/cli.ts";
import { createLinter } from "../support/eslint.ts";
import { MODERN } from "../support/lsp.ts";
import { CASES } from "../support/paths.ts";
import { editorResults, eslintResults } from "../ts-plugin/agreement.ts";
import { NAME, startServer } from "../ts-plugin/editor.ts";

const caseFiles = readdirSync(CASES, { recursive: true, encoding: "utf8" }).filter((name) =>
  /\.[jt]sx?$/.test(name),
);

const describeFinding = ({ file, line, column, endLine, endColumn, rule, message }) =>
  `${file}:${line}:${column}-${endLine}:${endColumn} ${rule} ${message}`;

/** ESLint's messages by file, for each preset. */
const linted = {};
beforeAll(async () => {
  for (const preset of ["recommended", "strict"]) linted[preset] = await lint(caseFiles, { preset });
});

async function lint(names: string[], options) {
  const results = await createLinter(CASES, options).lintFiles(names);
  return new Map(results.map(({ filePath, messages }) => [relative(CASES, filePath), messages]));
}

function eslintFindings(preset: string) {
  return [...linted[preset]].flatMap(([file, messages]) =>
    messages
      .filter(({ ruleId }) => ruleId?.startsWith("casewise/"))
      .map((each) => describeFinding({ ...each, file, rule: each.ruleId.split("/")[1] })),
  );
}

function checkCases(version: Version, preset: string) {
  using project = cliProject(version, {});
  cpSync(CASES, project.root, { recursive: true });
  const { findings, summary } = project.json("--preset", preset);
  return { findings: findings.map(describeFinding).sort(), summary };
}

async function openCases(version: Version, preset: string) {
  await using editor = openEditor(version, {}, { capabilities: MODERN });
  const { project, client } = editor;
  cpSync(CASES, project.root, { recursive: true });
  const tsconfig = JSON.parse(readFileSync(project.path("tsconfig.json"), "utf8"));
  tsconfig.compilerOptions.plugins = [{ name: "casewise-ts-plugin", preset }];
  project.write("tsconfig.json", JSON.stringify(tsconfig));

  for (const file of caseFiles) client.open(file);
  const findings = [];
  for (const file of caseFiles) {
    for (const {
      range: { start, end },
      code,
      message,
    } of await client.pull(file)) {
      const [line, column, endLine, endColumn] = [start, end].flatMap((at) => [
        at.line + 1,
        at.character + 1,
      ]);
      findings.push(describeFinding({ file, line, column, endLine, endColumn, rule: code, message }));
    }
  }
  return { findings: findings.sort(), log: client.logged.join() };
}

test.each(CASE_FILES)("%s has what its comments say in ESLint 10 and 9", async (name) => {
  const preset = presetOf(name);
  for (const messages of [linted[preset], await lint([name], { preset, Linter: ESLint9 })])
    expect(faultsOf(readCase(name), messages.get(name))).toEqual([]);
});

describe("the tsserver plugin", () => {
  let current: string;
  let server: ReturnType<typeof startServer>;
  beforeAll(async () => {
    // Loaded globally, the plugin needs no entry in the cases' tsconfig.
    server = startServer("typescript", ["--globalPlugins", NAME]);
    // Opening a file later could cost a new type checker.
    await Promise.all(caseFiles.map((name) => server.open(join(CASES, name))));
  });
  afterAll(() => server.stop());

  // With one preset after the other, the options change only once.
  const byPreset = caseFiles.toSorted((a, b) => presetOf(a).localeCompare(presetOf(b)));
  test.each(byPreset)("has the same findings and fixes as ESLint in %s", async (name) => {
    const preset = presetOf(name);
    if (preset !== current)
      await server.request("configurePlugin", { pluginName: NAME, configuration: { preset } });
    current = preset;
    expect(await editorResults(server, join(CASES, name))).toEqual(
      eslintResults(readCase(name), linted[preset].get(name)),
    );
  });
});

// `strict` has every rule, so one run of it over all the files compares the most.
describe("the shared cases", () => {
  let expected: string[];
  let native: ReturnType<typeof checkCases>;
  beforeAll(() => {
    expected = eslintFindings("strict").sort();
    native = checkCases("7.1", "strict");
  });

  test.each(VERSIONS)("give ESLint's findings on TypeScript %s", (version) => {
    const { findings, summary } = version === "7.1" ? native : checkCases(version, "strict");
    expect(expected.length).toBeGreaterThan(caseFiles.length);
    expect(findings).toEqual(expected);
    expect(summary).toEqual({
      ...native.summary,
      files: caseFiles.length,
      typescript: versionOf(compilerAt(version)),
    });
  });

  test.each(BOTH_KINDS)(
    "give the command's findings in the language server on TypeScript %s",
    async (version) => {
      const { findings, log } = await openCases(version, "strict");
      expect(findings).toEqual(native.findings);
      expect(log).toContain(`TypeScript ${version}`);
    },
  );

  test("give ESLint's findings under the default preset too", () => {
    expect(checkCases("7.1", "recommended").findings).toEqual(eslintFindings("recommended").sort());
  });
});
