import { describe, expect, test } from "vitest";
import { join } from "node:path";
import { CATCH_ALL, cliProject, COMPLETE, GAP, placesOf, runCli, versionOf } from "../support/cli.ts";
import { REPO_ROOT } from "../support/paths.ts";

test("--help and --version need no project", () => {
  expect(runCli("/", ["--help"])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("--typecheck"),
  });
  expect(runCli("/", ["check", "-h"]).stdout).toContain("no-hidden-variants");
  expect(runCli("/", ["--version"]).stdout).toBe(`${versionOf(join(REPO_ROOT, "packages/cli"))}\n`);
});

test.each([
  [[], "No command given"],
  [["chek"], 'Unknown command "chek"'],
  [["check", "--mend"], "--mend"],
  [["check", "--compiler", "mine"], "project, bundled"],
  [["check", "--watch", "--fix"], "--watch cannot be used with --fix"],
  [["check", "--suppress-all", "--prune-suppressions"], "cannot be used with"],
  [["check", "--ignore", ""], "takes a glob"],
  [["check", "--rule", "exhaustive=[error"], "not JSON"],
  [["check", "--format", "xml"], "pretty, github, sarif, json"],
  [["check", "--preset", "all"], "--preset must be"],
  [["check", "--rule", "exhaustive"], "name=off"],
  [["check", "--rule", "exhaustiv=off"], "exhaustiv"],
  [["check", "--rule", "exhaustive=loud"], '"loud"'],
  [["check", "--max-warnings", "few"], "whole number"],
])("%j is refused with exit code 2", (args, cause) => {
  expect(runCli("/", args)).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(cause) });
});

describe("the verdict", () => {
  test("is 0 when clean, and 1 on an error", () => {
    using project = cliProject("7.1", { "good.ts": COMPLETE, "bad.ts": GAP });
    expect(project.check("good.ts").status).toBe(0);
    expect(project.check().status).toBe(1);
    expect(project.check("--rule", "casewise/exhaustive=off").status).toBe(0);
  });

  test("lets warnings pass up to --max-warnings", () => {
    using project = cliProject("7.1", { "a.ts": GAP, "b.ts": GAP });
    const warn = ["--rule", "exhaustive=warn"];
    expect(project.json(...warn)).toMatchObject({ status: 0, findings: [{ severity: "warn" }, {}] });
    expect(project.check(...warn, "--max-warnings", "2").status).toBe(0);
    expect(project.check(...warn, "--max-warnings", "-1").status).toBe(0);
    expect(project.check(...warn, "--max-warnings=1")).toMatchObject({
      status: 1,
      stderr: "2 warnings, but --max-warnings allows 1.\n",
    });
  });
});

test("--quiet hides warnings, which still count toward --max-warnings", () => {
  using project = cliProject("7.1", { "a.ts": GAP, "b.ts": CATCH_ALL });
  const args = ["--quiet", "--rule", "no-hidden-variants=warn"];
  expect(placesOf(project.json(...args))).toEqual(["a.ts:2 exhaustive"]);
  expect(project.check(...args, "b.ts", "--max-warnings=0")).toEqual({
    status: 1,
    stdout: expect.stringMatching(/^No errors in 1 file/),
    stderr: "1 warning, but --max-warnings allows 0.\n",
  });
});

test("flags win over the plugin entry", () => {
  const plugins = [
    { name: "other" },
    { name: "casewise-ts-plugin", preset: "strict", rules: { exhaustive: "off" } },
  ];
  using project = cliProject("7.1", { "a.ts": GAP, "b.ts": CATCH_ALL }, { plugins });
  expect(placesOf(project.json())).toEqual(["b.ts:5 no-hidden-variants"]);
  expect(placesOf(project.json("--preset=recommended", "--rule=exhaustive=error"))).toEqual([
    "a.ts:2 exhaustive",
  ]);
});

test("disable comments are honoured", () => {
  const disabled = (rule: string) =>
    GAP.replace("switch (state) {", `$& // eslint-disable-line casewise/${rule}`);
  using project = cliProject("7.1", { "a.ts": disabled("exhaustive"), "b.ts": disabled("wildcard-last") });
  expect(placesOf(project.json())).toEqual(["b.ts:2 exhaustive"]);
});

test("the tsconfig is found from below, from a path, or by -p, and paths are relative to the working folder", () => {
  using project = cliProject("7.1", { "src/a.ts": GAP, "src-old/b.ts": GAP });
  const placesFrom = (cwd: string, ...args: string[]) =>
    placesOf(JSON.parse(runCli(cwd, ["check", "-f", "json", ...args]).stdout));
  expect(placesFrom(project.path("src"))).toEqual(["../src-old/b.ts:2 exhaustive", "a.ts:2 exhaustive"]);
  expect(placesFrom(project.path("src"), "-p", "..", ".")).toEqual(["a.ts:2 exhaustive"]);
  expect(placesFrom("/", project.path("src"))).toEqual([`${project.root.slice(1)}/src/a.ts:2 exhaustive`]);
});
