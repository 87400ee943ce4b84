import { readFileSync } from "node:fs";
import { join } from "node:path";
import Ajv from "ajv";
import { afterAll, describe, expect, test } from "vitest";
import { createProgress } from "../../packages/cli/src/terminal.ts";
import { cliProject, compilerAt, COMPLETE, GAP, installedAt, runCli, versionOf } from "../support/cli.ts";

const typescript = versionOf(compilerAt("7.1"));
const MISSING = 'Switch on `state` is not exhaustive: missing "off".';

const project = cliProject("7.1", {
  "src/gap.ts": GAP,
  "src/loose.ts": `import { value } from "absent";\nswitch (value) { case 1: }\nswitch (JSON.parse("")) { case 1: }`,
  "src/twice.ts": `export const f = (n: number) => {\n\t/* 日本 */ switch (n) { case 1: case 1: }\n};`,
});
const ODD_NAME = "a, b: 100%\n::error::é\x1b[2J#.ts";
const hostile = cliProject("7.1", {
  [ODD_NAME]: GAP.replace('"off"', String.raw`"50%0A\n::error::\x1b[2J\u202e[x](y){0}"`).replace(
    "(state) {",
    "(state) { // \x1b[31m\x9b\u202e",
  ),
  "typed.ts": "declare const inner: { a: { b: 1 } };\nexport const outer: { a: { b: 2 } } = inner;",
});
afterAll(() => [project, hostile].forEach(({ remove }) => remove()));

const CONTROL = /(?!\n)[\p{Cc}\u202e]/u;
const SKIPS =
  "2 matches skipped: 1 whose type did not resolve (are the dependencies installed?), 1 on a subject typed any.";

describe("pretty", () => {
  test("shows code frames and a closing count", () => {
    const lines = project.check().stdout.split("\n");
    expect(lines.slice(0, 4)).toEqual([
      `src/gap.ts:2:11: error: ${MISSING} [exhaustive]`,
      "  2 |   switch (state) {",
      "    |           ^^^^^",
      "",
    ]);
    expect(lines.slice(5, 8)).toEqual([
      "  2 |   /* 日本 */ switch (n) { case 1: case 1: }",
      "    |                                        ^",
      expect.stringMatching(/^ {2}src\/twice\.ts:2:\d+: note: /),
    ]);
    expect(lines.slice(-3)).toEqual([
      `${SKIPS} --verbose lists them.`,
      `2 errors and 0 warnings in 3 files: 2 matches checked, 2 skipped (TypeScript ${typescript}).`,
      "",
    ]);
  });

  test("lists the skipped matches under --verbose", () => {
    const { status, stdout } = project.check("--verbose", "src/loose.ts");
    expect(status).toBe(0);
    expect(stdout).toContain("src/loose.ts:2:9: its type did not resolve\n");
    expect(stdout).toContain("src/loose.ts:3:9: its subject is typed any\n");
  });

  test("ends a long report with a count for each rule", () => {
    const gaps = Object.fromEntries([1, 2, 3, 4, 5].map((n) => [`gap${n}.ts`, GAP]));
    using long = cliProject("7.1", { ...gaps, "a.ts": "switch (+[]) { case 1: case 1: }" });
    expect(long.check().stdout).toMatch(
      /\n\n {2}5 {2}exhaustive\n {2}1 {2}no-unreachable-arm\n\n6 errors .*\n$/,
    );
    expect(project.check().stdout).not.toMatch(/^ +1 +exhaustive$/m);
  });

  test("has colour in a pipe only when forced", () => {
    expect(runCli(project.root, ["check"], { FORCE_COLOR: "1" }).stdout).toContain("\x1b[31m");
    expect(runCli(project.root, ["check"], { CI: "true" }).stdout).not.toContain("\x1b");
  });
});

test.each([
  [{ isTTY: true, columns: 6 }, ["\r\x1b[Kat 20", "\r\x1b[Kat 11", "\r\x1b[K"]],
  [{ isTTY: false }, ["at 11000\n"]],
])("progress on %j shows only on a long run", (kind, expected) => {
  const written: string[] = [];
  let time = 0;
  const progress = createProgress({ ...kind, write: (text) => written.push(text) }, () => time, "xterm");
  for (time of [500, 2000, 2001, 11_000]) progress.show(`at ${time}`);
  progress.clear();
  expect(written).toEqual(expected);
});

test("json has the documented shape, and skips are said beside it", () => {
  const { stdout, stderr } = project.check("--format", "json", "src/gap.ts", "src/loose.ts");
  const place = { file: "src/gap.ts", line: 2, column: 11, endLine: 2, endColumn: 16 };
  expect(JSON.parse(stdout)).toEqual({
    findings: [{ ...place, rule: "exhaustive", severity: "error", message: MISSING }],
    skipped: [
      { file: "src/loose.ts", line: 2, column: 9, reason: "unresolved" },
      { file: "src/loose.ts", line: 3, column: 9, reason: "any" },
    ],
    summary: { typescript, files: 2, matches: 1, skipped: 2 },
  });
  expect(stderr).toContain(SKIPS);
});

test("github gives annotations, with paths from the root of the workspace", () => {
  const args = ["check", "--format", "github", "--rule", "exhaustive=warn"];
  const lines = runCli(project.path("src"), args, { GITHUB_WORKSPACE: project.root }).stdout.split("\n");
  expect(lines.slice(0, 3)).toEqual([
    `::warning file=src/gap.ts,line=2,col=11,endLine=2,endColumn=16,title=casewise/exhaustive::src/gap.ts:2:11: ${MISSING}`,
    expect.stringMatching(/^::error file=src\/twice\.ts,line=2,/),
    expect.stringContaining(SKIPS),
  ]);
});

test("only JavaScript ends a line at U+2028, and no file's name starts a workflow command", () => {
  using odd = cliProject("7.1", { "::warning::z.ts": `// \u2028\n${GAP}` });
  expect(odd.check().stdout).toMatch(/^\.\/::warning::z\.ts:4:11: error/);
  expect(odd.check("--format", "github").stdout).toContain(",line=3,col=11,");
  const [{ locations, fixes }] = JSON.parse(odd.check("--format", "sarif").stdout).runs[0].results;
  expect(locations[0].physicalLocation.region).toMatchObject({ startLine: 3, startColumn: 11 });
  expect(fixes[0].artifactChanges[0].replacements[0].deletedRegion.startLine).toBe(5);
});

test("a casewise-ignore that silences nothing gets a note", () => {
  const below = (comment, code) => code.replace(/^(?= *switch)/m, `// casewise-ignore ${comment}\n`);
  using commented = cliProject("7.1", {
    "needed.ts": below("exhaustive", GAP),
    "idle.ts": below("exhaustive", COMPLETE),
    "off.ts": below("no-hidden-variants", COMPLETE),
  });
  const { stdout, status } = commented.check();
  expect(stdout.match(/.*silences nothing.*/g)).toEqual([
    "idle.ts:2:1: This casewise-ignore silences nothing.",
  ]);
  expect(status).toBe(0);
});

describe("sarif", () => {
  const schemaFile = join(installedAt("@microsoft/jest-sarif"), "lib/schemas/sarif-2.1.0-rtm.5.json");
  const ajv = new Ajv({ schemaId: "auto", format: "full", validateSchema: false, meta: false });
  const validate = ajv.compile(JSON.parse(readFileSync(schemaFile, "utf8")));
  const runOf = ({ stdout }) => {
    const log = JSON.parse(stdout);
    validate(log);
    expect(validate.errors).toBeNull();
    return log.runs[0];
  };

  test("is valid, with findings, notes and skips", () => {
    const { results, tool, invocations } = runOf(project.check("--format", "sarif"));
    expect(results[0]).toMatchObject({ ruleId: "exhaustive", level: "error", message: { text: MISSING } });
    expect(results[0].locations[0].physicalLocation).toEqual({
      artifactLocation: { uri: "src/gap.ts" },
      region: { startLine: 2, startColumn: 11, endLine: 2, endColumn: 16 },
    });
    expect(results[1].relatedLocations).toHaveLength(1);
    expect(tool.driver.rules[results[1].ruleIndex].id).toBe("no-unreachable-arm");
    expect(invocations[0].toolExecutionNotifications).toHaveLength(2);
    expect(validate({ version: "2.1.0", runs: [{ results }] })).toBe(false);
  });

  test("explains every rule, and carries fixes that apply to the file", () => {
    const { results, tool } = runOf(project.check("--format", "sarif", "src/gap.ts"));
    for (const { id, fullDescription, help } of tool.driver.rules)
      expect([fullDescription.text, help.text]).toEqual([expect.any(String), expect.stringContaining(id)]);
    const [{ artifactLocation, replacements }] = results[0].fixes[0].artifactChanges;
    expect(artifactLocation.uri).toBe("src/gap.ts");
    expect(replacements).toEqual([
      {
        deletedRegion: { startLine: 4, startColumn: 16, endLine: 4, endColumn: 16 },
        insertedContent: { text: expect.stringMatching(/^\n {4}case "off":\n {6}throw /) },
      },
    ]);
  });

  test("doubles every brace of a message", () => {
    const { results } = runOf(hostile.check("--format", "sarif", "--typecheck"));
    expect(results[1].message.text).toContain("{{ a: {{ b: 1; }}; }}");
  });

  test("encodes paths as URIs, and makes no link of the user's text", () => {
    const { results, tool } = runOf(hostile.check("--format", "sarif", "--typecheck"));
    expect(decodeURIComponent(results[0].locations[0].physicalLocation.artifactLocation.uri)).toBe(ODD_NAME);
    expect(results[0].message.text).toContain(String.raw`\[x\](y){{0}}`);
    expect(tool.driver.rules[results[1].ruleIndex].id).toBe("TS2322");
  });
});

describe("the user's text", () => {
  test.each(["pretty", "github", "json", "sarif"])("brings no control character into %s", (format) => {
    const { status, stdout } = hostile.check("--format", format, "--typecheck");
    expect(status).toBe(1);
    expect(stdout).not.toMatch(CONTROL);
    expect(stdout).not.toMatch(/^\s*::error::/m);
  });

  test("cannot break out of an annotation", () => {
    const [first, second, ...rest] = hostile
      .check("-f", "github", "--typecheck")
      .stdout.trimEnd()
      .split("\n");
    expect(first).toContain(String.raw`file=a%2C b%3A 100%25%0A%3A%3Aerror%3A%3Aé\u001b[2J#.ts,line=2,`);
    expect(first).toContain("50%250A");
    expect(second).toMatch(/^::error file=typed\.ts,.*%0A/);
    expect(rest).toHaveLength(1);
  });

  test("is escaped in a refusal too", () => {
    expect(hostile.check("\x1b[2J.ts").stderr).toBe("casewise: The path \\u001b[2J.ts does not exist.\n");
  });
});
