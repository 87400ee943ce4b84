import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { openEditor } from "../lsp/editor.ts";
import {
  BOTH_KINDS,
  cliProject,
  compilerAt,
  installedAt,
  link,
  versionOf,
  VERSIONS,
  type Version,
} from "../support/cli.ts";
import { createLinter } from "../support/eslint.ts";
import { MODERN } from "../support/lsp.ts";
import { CASES } from "../support/paths.ts";

const caseFiles = readdirSync(CASES, { recursive: true, encoding: "utf8" }).filter((name) =>
  /\.[jt]sx?$/.test(name),
);

const describeFinding = ({ file, line, column, endLine, endColumn, rule, message }) =>
  `${file}:${line}:${column}-${endLine}:${endColumn} ${rule} ${message}`;

async function lintCases(preset: string) {
  const results = await createLinter(CASES, { preset }).lintFiles(caseFiles);
  return results.flatMap(({ filePath, messages }) =>
    messages
      .filter(({ ruleId }) => ruleId?.startsWith("casewise/"))
      .map((each) =>
        describeFinding({ ...each, file: relative(CASES, filePath), rule: each.ruleId.split("/")[1] }),
      ),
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

// `strict` has every rule, so one run of it over all the files compares the most.
describe("the shared cases", () => {
  let expected: string[];
  let native: ReturnType<typeof checkCases>;
  beforeAll(async () => {
    expected = (await lintCases("strict")).sort();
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

  test("give ESLint's findings under the default preset too", async () => {
    expect(checkCases("7.1", "recommended").findings).toEqual((await lintCases("recommended")).sort());
  });
});

test("effect's source gives the same report on the classic and the native compiler", () => {
  const effect = installedAt("effect-3");
  const reportOn = (version: Version) => {
    const options = { lib: undefined, exactOptionalPropertyTypes: true, module: "nodenext" };
    using project = cliProject(
      version,
      { "package.json": '{ "name": "effect", "type": "module" }' },
      options,
    );
    cpSync(join(effect, "src"), project.path("src"), { recursive: true });
    for (const name of ["fast-check", "@standard-schema"])
      link(join(effect, "..", name), project.path(`node_modules/${name}`));
    const { findings, summary } = project.json("--preset", "strict");
    return { findings, ...summary, typescript: undefined };
  };
  const [classic, native] = BOTH_KINDS.map(reportOn);

  expect(classic.matches).toBeGreaterThan(200);
  expect(classic.findings.length).toBeGreaterThan(10);
  expect(native).toEqual(classic);
});
