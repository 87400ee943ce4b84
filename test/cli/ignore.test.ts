import { ignoreMatcher } from "@casewise/host";
import { expect, test } from "vitest";
import { cliProject, GAP, placesOf, runCli } from "../support/cli.ts";

test.each([
  [["gen"], ["gen/a.ts", "src/gen/.b/c.ts", "../gen/a.ts"], ["general/a.ts", "gen.ts"]],
  [["*.{test,spec}.ts"], ["a.test.ts", "src/.hidden/a.spec.ts"], ["a.ts"]],
  [["./src/gen/"], ["src/gen/a.ts"], ["lib/src/gen/a.ts"]],
  [["src/*.ts"], ["src/a.ts"], ["src/deep/a.ts"]],
  [["**/gen/**"], ["a/gen/b.ts", "../../a/gen/b.ts"], ["gen.ts"]],
  [["/gen"], ["gen/a.ts"], ["src/gen/a.ts"]],
  [["/repo/app/src"], ["src/a.ts"], ["a.ts"]],
  [["../lib"], ["../lib/a.ts"], ["lib/a.ts"]],
  [["."], ["a.ts", "src/a.ts"], ["../a.ts"]],
  [["app"], ["app/a.ts"], ["a.ts"]],
  [["app/(shop)/[id]"], ["app/(shop)/[id]/page.tsx"], ["app/shop/[id]/page.tsx"]],
  [
    ["app/[id]", "[[...all]]"],
    ["app/[id]/a.ts", "app/[[...all]]/a.ts"],
    ["app/i/a.ts", "app/a/a.ts"],
  ],
  [["v[12]/[ab].ts"], ["v1/a.ts"], ["v3/a.ts"]],
  [["src", "!src/keep.ts"], ["src/a.ts"], ["src/keep.ts", "a.ts"]],
])("the globs %j take %j and leave %j", (globs, taken, left) => {
  const isIgnored = ignoreMatcher(globs, "/repo/app");
  expect([...taken, ...left].filter((path) => isIgnored(`/repo/app/${path}`))).toEqual(taken);
});

test("--ignore and the plugin entry both leave files out, and naming one is no error", () => {
  const plugins = [{ name: "casewise-ts-plugin", ignore: ["src/gen"] }];
  using project = cliProject(
    "7.1",
    { "src/gen/a.ts": GAP, "src/b.test.ts": GAP, "src/c.ts": GAP },
    { plugins },
  );
  const { stdout } = runCli(project.path("src"), ["check", "-f", "json", "--ignore", "*.test.ts"]);
  expect(JSON.parse(stdout)).toMatchObject({
    findings: [{ file: "c.ts" }],
    summary: { files: 1, ignored: 2 },
  });
  expect(project.check("src/gen/a.ts")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("1 file ignored"),
  });
});

test("--no-error-on-unmatched-pattern passes over what lint-staged hands in", () => {
  using project = cliProject("7.1", { "a.ts": GAP, "b.ts": GAP, "README.md": "" });
  const args = ["--no-error-on-unmatched-pattern", "README.md", "deleted.ts"];
  expect(placesOf(project.json(...args, "a.ts"))).toEqual(["a.ts:2 exhaustive"]);
  expect(project.json(...args)).toMatchObject({ status: 0, summary: { files: 0 } });
});
