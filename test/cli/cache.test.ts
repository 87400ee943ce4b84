import { execFile, spawnSync } from "node:child_process";
import { closeSync, mkdirSync, openSync, readdirSync, readFileSync, rmdirSync } from "node:fs";
import { expect, test } from "vitest";
import { cleanEnvironment, CLI, cliProject, COMPLETE, GAP, placesOf, runCli } from "../support/cli.ts";

const FOLDER = "node_modules/.cache/casewise";
const NO_PROCESSES =
  'require("node:child_process").spawn = () => { throw new Error("A process was started."); };';

test("an unchanged run starts no compiler, and still follows the flags and the suppressions", () => {
  using project = cliProject("7.1", { "package.json": "{}", "a.ts": GAP, "no-processes.cjs": NO_PROCESSES });
  const first = project.check("--cache");
  const env = { NODE_OPTIONS: "--require ./no-processes.cjs" };
  expect(runCli(project.root, ["check"], env).stderr).toContain("A process was started.");
  expect(runCli(project.root, ["check", "--cache"], env)).toEqual(first);
  expect(readdirSync(project.path(FOLDER))).toHaveLength(1);

  expect(project.check("--cache", "--rule", "exhaustive=off").status).toBe(0);
  expect(project.check("--cache", "--format", "sarif").stdout).toContain('"fixes"');
  expect(project.check("--cache", "--suppress-all").status).toBe(0);
  project.write("casewise-suppressions.json", "{}");
  expect(project.check("--cache")).toEqual(first);
});

test("a damaged cache is dropped, also when it is still JSON", () => {
  using project = cliProject("7.1", { "a.ts": GAP });
  const run = () => project.check("--cache-location", "tmp/cache");
  const first = run();
  const saved = readFileSync(project.path("tmp/cache"), "utf8");
  for (const damaged of [saved.slice(0, saved.length / 2), saved.replaceAll("missing", "lacking")]) {
    project.write("tmp/cache", damaged);
    expect(run()).toEqual(first);
  }
});

test("runs at once do no harm", async () => {
  using project = cliProject("7.1", { "a.ts": GAP, "b.ts": COMPLETE });
  const run = (path: string) =>
    new Promise((resolve) => {
      const args = [CLI, "check", "--cache-location", "cache/", path];
      execFile(process.execPath, args, { cwd: project.root, env: cleanEnvironment() }, (error) =>
        resolve(error?.code ?? 0),
      );
    });
  expect(await Promise.all(["a.ts", "b.ts", "."].map(run))).toEqual([1, 0, 1]);
  expect(readdirSync(project.path("cache"))).toHaveLength(1);
  project.write("b.ts", GAP);
  expect(placesOf(project.json("--cache-location", "cache/"))).toHaveLength(2);
});

test.runIf(process.platform === "linux")("a location in a folder that is gone does not hang the run", () => {
  using project = cliProject("7.1", { "a.ts": GAP });
  mkdirSync(project.path("gone"));
  const folder = openSync(project.path("gone"), "r");
  rmdirSync(project.path("gone"));
  const { status, stdout } = spawnSync(
    process.execPath,
    [CLI, "check", "--cache-location", "/dev/fd/3/cache/"],
    {
      cwd: project.root,
      env: cleanEnvironment(),
      encoding: "utf8",
      stdio: ["ignore", "pipe", "pipe", folder],
      timeout: 120_000,
    },
  );
  closeSync(folder);
  expect({ status, stdout }).toEqual({
    status: 1,
    stdout: expect.stringContaining("The cache was not saved."),
  });
});

test("a location that cannot serve costs neither the report nor a file", () => {
  using project = cliProject("7.1", { "a.ts": GAP });
  expect(project.json("--cache-location", "a.ts/cache")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("The cache was not saved."),
  });
  expect(project.check("--cache-location", "a.ts")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("part of the project"),
  });
  expect(readFileSync(project.path("a.ts"), "utf8")).toBe(GAP);
});
