import { chmodSync, existsSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { cliProject, COMPLETE, GAP, installedAt, placesOf, runCli } from "../support/cli.ts";
import { TEST_ROOT } from "../support/paths.ts";

const OWN = "casewise-suppressions.json";
/** As released. Never change it: users have committed files like it. */
const STORED = readFileSync(join(TEST_ROOT, "fixtures/suppressions", OWN), "utf8");

const gaps = (count: number) =>
  Array.from({ length: count }, (_, index) => GAP.replace("label", `label${index}`)).join("");
const DEAD = "switch (+[]) { case 1: case 1: }\n";
const SOURCES = { "src/déjà vu.ts": gaps(2) + DEAD, "src/Zed.ts": GAP, "src/clean.ts": COMPLETE };

const allow = (count: number) => ({ "casewise/exhaustive": { count } });
const lacking = (...missing: string[][]) => ({ "casewise/exhaustive": { count: missing.length, missing } });
const OFF = ["'off'"];
const countsOf = (text: string) =>
  JSON.stringify(JSON.parse(text), (key, value) => (key === "missing" ? undefined : value), 2);
const stored = (project, name = OWN) => JSON.parse(readFileSync(project.path(name), "utf8"));

describe("the stored format", () => {
  test("is what --suppress-all writes", () => {
    using project = cliProject("7.1", SOURCES);
    const { status, stdout } = project.check("--suppress-all");
    expect(status).toBe(0);
    expect(stdout).toContain(`Suppressed 4 errors in ${OWN}.`);
    expect(stdout).toMatch(/No findings in 3 files: .*, 4 findings suppressed/);
    expect(countsOf(readFileSync(project.path(OWN), "utf8"))).toBe(STORED.trimEnd());
    expect(stored(project)["src/déjà vu.ts"]).toMatchObject(lacking(OFF, OFF));
  });

  test.each([OWN, "eslint-suppressions.json"])("is read from %s, from any folder", (name) => {
    using project = cliProject("7.1", { ...SOURCES, [name]: STORED });
    const { status, stdout, stderr } = runCli(project.path("src"), ["check", "-f", "json"]);
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    expect(JSON.parse(stdout)).toMatchObject({ findings: [], summary: { suppressed: 4 } });
  });

  test("is written and pruned as ESLint does it", async () => {
    const service = join(installedAt("eslint"), "lib/services/suppressions-service.js");
    const { SuppressionsService } = createRequire(import.meta.url)(service);
    const before = JSON.stringify({ "src/clean.ts": allow(3), "gone.ts": allow(1), "src/Zed.ts": allow(7) });
    using project = cliProject("7.1", SOURCES);
    const rules = ["--rule", "no-unreachable-arm=warn"];
    const { findings } = project.json(...rules);
    const results = Object.keys(SOURCES).map((name) => ({
      filePath: project.path(name),
      suppressedMessages: [],
      messages: findings
        .filter(({ file }) => file === name)
        .map(({ rule, severity }) => ({
          ruleId: `casewise/${rule}`,
          severity: severity === "error" ? 2 : 1,
        })),
    }));
    for (const [flag, method] of [
      ["--suppress-all", "suppress"],
      ["--prune-suppressions", "prune"],
    ]) {
      for (const name of [OWN, "theirs.json"]) project.write(name, before);
      project.check(flag, ...rules);
      await new SuppressionsService({ filePath: project.path("theirs.json"), cwd: project.root })[method](
        results,
      );
      const ours = new SuppressionsService({ filePath: project.path(OWN), cwd: project.root });
      const applied = ours.applySuppressions(structuredClone(results), await ours.load());
      expect(applied.results.find(({ filePath }) => filePath.endsWith("Zed.ts")).messages).toEqual([]);
      expect(stored(project)["src/Zed.ts"]).toEqual(lacking(OFF));
      expect(countsOf(readFileSync(project.path(OWN), "utf8"))).toBe(
        readFileSync(project.path("theirs.json"), "utf8"),
      );
    }
  });
});

test("one error too many shows all of that rule in the file, and says why", () => {
  using project = cliProject("7.1", {
    ...SOURCES,
    "src/déjà vu.ts": gaps(3) + DEAD,
    [OWN]: STORED,
    "eslint-suppressions.json": STORED,
  });
  const report = project.json();
  expect(placesOf(report)).toEqual([2, 8, 14].map((line) => `src/déjà vu.ts:${line} exhaustive`));
  expect(report).toMatchObject({ status: 1, stderr: expect.stringContaining(`${OWN} allows 2`) });
});

describe("a variant that is added later", () => {
  const switchOn = (name: string, variants: string) =>
    `export function ${name}(v: ${[...variants].map((each) => `"${each}"`).join(" | ")}) { switch (v) { case "a": return 1; } }\n`;
  const news = ({ findings }) =>
    findings.map(({ line, message }) => `${line} ${message.split("suppressed: ")[1]}`);

  test("is named, though another match was suppressed for it, and pruning does not hide it", () => {
    using project = cliProject("7.1", { "a.ts": switchOn("f", "abcdefgh") + switchOn("g", "az") });
    project.check("--suppress-all");
    project.write("eslint-suppressions.json", JSON.stringify({ "a.ts": allow(5) }));
    project.write("a.ts", switchOn("g", "az") + switchOn("f", "abcdefg"));
    expect(project.check().status).toBe(0);
    project.write("a.ts", switchOn("f", "abcdefgz") + switchOn("g", "az"));
    for (const flag of ["--cache", "--cache", "--prune-suppressions"])
      expect(news(project.json(flag))).toEqual(["1 'z'."]);
    expect(stored(project)["a.ts"]).toEqual(
      lacking(
        [..."bcdefg"].map((each) => `'${each}'`),
        ["'z'"],
      ),
    );
  });

  test("is told from a renumbered enum and a partly handled case, on either compiler", () => {
    const source = (members: string, test: string) => `enum E { ${members} }
      export function f(e: E) { switch (e) { case E.A: return 1; } }
      declare function assertNever(value: never): never;
      export function g(s: { kind: "a" } | { kind: "b"; on: boolean }) {
        if (s.kind === "a") return 1;
        ${test}
        return assertNever(s);
      }`;
    using before = cliProject("6.0", { "a.ts": source("A, B", "") });
    before.check("--suppress-all");
    expect(stored(before)["a.ts"]).toEqual(lacking(["B"], ["kind: 'b'"]));
    using after = cliProject("7.1", {
      "a.ts": source("A, New, B", 'if (s.kind === "b" && s.on === true) return 2;'),
      [OWN]: JSON.stringify(stored(before)),
    });
    expect(news(after.json())).toEqual(["2 New."]);
  });
});

test("a compiler error is never suppressed", () => {
  using project = cliProject("7.1", { "a.ts": `${GAP}export const n: number = "";` });
  expect(placesOf(project.json("--suppress-all", "--typecheck"))).toEqual(["a.ts:7 TS2322"]);
  expect(stored(project)).toEqual({ "a.ts": lacking(OFF) });
});

test("--suppress-all in a folder below writes to the file that is there, as it was saved", () => {
  const saved = (value) => `\ufeff${JSON.stringify(value, undefined, "\t")}\n`.replaceAll("\n", "\r\n");
  const other = { "src/b.ts": { "no-console": { count: 1, why: "kept" } } };
  using project = cliProject("7.1", { "src/a.ts": GAP, "src/b.ts": COMPLETE, [OWN]: saved(other) });
  expect(runCli(project.path("src"), ["check", "--suppress-all"]).status).toBe(0);
  expect(readFileSync(project.path(OWN), "utf8")).toBe(saved({ "src/a.ts": lacking(OFF), ...other }));
  expect(existsSync(project.path(`src/${OWN}`))).toBe(false);
});

describe("what has been fixed", () => {
  test("is pointed out without failing the run, and pruned from our file alone", () => {
    using project = cliProject("7.1", { ...SOURCES, [OWN]: STORED, "eslint-suppressions.json": STORED });
    project.write("src/déjà vu.ts", GAP);
    rmSync(project.path("src/Zed.ts"));
    expect(project.check()).toMatchObject({ status: 0, stdout: expect.stringContaining("3 unused") });
    expect(project.check("--prune-suppressions").stdout).toContain("Dropped 3 suppressions");
    expect(stored(project)).toEqual({ "src/déjà vu.ts": lacking(OFF) });
    expect(stored(project, "eslint-suppressions.json")).toEqual(JSON.parse(STORED));
  });

  test("does not include what went unchecked", () => {
    const allowed = { "other.ts": allow(1), "unresolved.ts": allow(1), "broken.ts": allow(1) };
    using project = cliProject("7.1", {
      "other.ts": GAP,
      "unresolved.ts": 'import { state } from "absent";\nswitch (state) { case "on": }',
      "broken.ts": `const text = \`${GAP}`,
      [OWN]: JSON.stringify(allowed),
    });
    project.check("--prune-suppressions", "unresolved.ts", "broken.ts");
    expect(stored(project)).toEqual(allowed);
  });
});

describe("bad input gives exit code 2 and changes nothing", () => {
  test.each([
    [OWN, "", "is empty"],
    [OWN, "{ oops", "not JSON"],
    [OWN, `<<<<<<< HEAD\n${STORED}`, "merge conflict"],
    [OWN, "[]", "must be a JSON object"],
    [OWN, '{ "a.ts": { "casewise/exhaustive": 1 } }', '"casewise/exhaustive" in "a.ts" needs a "count"'],
    [OWN, '{ "a.ts": { "casewise/exhaustive": { "count": 1, "missing": ["a"] } } }', "a list of strings"],
    ["eslint-suppressions.json", '{ "a.ts": null }', 'entry of "a.ts"'],
  ])("%s holding %j", (name, text, cause) => {
    using project = cliProject("7.1", { "a.ts": GAP, [name]: text });
    const { status, stdout, stderr } = project.check("--suppress-all", "--add-missing-arms");
    expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
    for (const part of [name, cause]) expect(stderr).toContain(part);
    expect(readFileSync(project.path(name), "utf8")).toBe(text);
    expect(readFileSync(project.path("a.ts"), "utf8")).toBe(GAP);
  });

  test("a read-only file", () => {
    using project = cliProject("7.1", { "a.ts": GAP, [OWN]: "{}" });
    chmodSync(project.path(OWN), 0o444);
    expect(project.check("--suppress-all")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("read-only"),
    });
  });
});
