import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync, closeSync, existsSync, mkdtempSync, openSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { BOTH_KINDS, CLI, cliProject, compilerAt, COMPLETE, GAP, link, runCli } from "../support/cli.ts";
import { createProject } from "../support/project.ts";

const refusal = (cause: string | RegExp) => ({ status: 2, stdout: "", stderr: expect.stringMatching(cause) });
const manifest = (version: string, rest = {}) => JSON.stringify({ name: "typescript", version, ...rest });

describe.each(BOTH_KINDS)("TypeScript %s cannot check", (version) => {
  test.each([
    ["broken JSON", '{ "compilerOptions": {,} }', /tsconfig.json:1:23: Property assignment expected/],
    ["an unknown option", '{ "compilerOptions": { "strct": true } }', /strct/],
    ["a missing base", '{ "extends": "./absent.json" }', /absent\.json/],
    ["a broken base", '{ "extends": "./broken.json" }', /broken\.json/],
    ["a missing reference", '{ "references": [{ "path": "absent" }] }', /absent, which does not exist/],
    [
      "a missing file",
      '{ "files": ["a.ts", "absent.ts"], "compilerOptions": { "noLib": true } }',
      /absent\.ts/,
    ],
    ["an include that finds nothing", '{ "include": ["src"] }', /no input files/],
    ["a solution of nothing", '{ "files": [], "references": [] }', /no input files/],
    [
      "a bad plugin entry",
      '{ "compilerOptions": { "plugins": [{ "name": "casewise-ts-plugin", "prest": 1 }] } }',
      /prest/,
    ],
  ])("a tsconfig with %s", (_, tsconfig, cause) => {
    using project = cliProject(version, {
      "tsconfig.json": tsconfig,
      "broken.json": "{ oops",
      "a.ts": COMPLETE,
    });
    expect(project.check("--format", "json")).toEqual(refusal(cause));
  });
});

test("an option that the compiler has dropped is refused once types do not resolve", () => {
  const importing = (module: string) =>
    `import type { State } from "${module}"; ${GAP.replace('"on" | "off"', "State")}`;
  const files = {
    "state.ts": 'export type State = "on" | "off";',
    "a.ts": importing("state"),
    "b.ts": importing("./state.js"),
  };
  using project = cliProject("7.1", files, { baseUrl: "." });
  expect(project.check()).toEqual(refusal(/did not resolve[^]*baseUrl/));
  expect(project.check("b.ts").status).toBe(1);
});

test("a path that is missing, or outside the project, is refused", () => {
  using project = cliProject("7.1", {
    "tsconfig.json": '{ "include": ["src"] }',
    "src/a.ts": COMPLETE,
    "scripts/b.ts": GAP,
  });
  expect(project.check("src", "scripts/b.ts")).toEqual(refusal("scripts/b.ts is outside the project"));
  expect(project.check("scripts")).toEqual(refusal("scripts is outside the project"));
  expect(project.check("src/absent.ts")).toEqual(refusal("src/absent.ts does not exist"));
  expect(project.check("-p", "scripts")).toEqual(refusal("Cannot find the tsconfig scripts/tsconfig.json"));
});

test("a folder with no tsconfig, or without the compiler that was asked for, is refused", () => {
  const folder = mkdtempSync(join(tmpdir(), "casewise-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  expect(runCli(folder, ["check"])).toEqual(refusal("no tsconfig.json"));
  writeFileSync(join(folder, "tsconfig.json"), "{}");
  expect(runCli(folder, ["check", "--compiler", "project"])).toEqual(refusal(/not installed[^]*bundled/));
});

describe("the compiler", () => {
  test.each(["5.3.3", "7.0.2", "7.1.0-beta"])("gives way to the bundled one at version %s", (version) => {
    using project = createProject(
      {
        "a.ts": GAP,
        "node_modules/typescript/package.json": manifest(version),
        "node_modules/@typescript/native/package.json": manifest(version),
      },
      { lib: ["es5"] },
    );
    expect(runCli(project.root, ["check"])).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("TypeScript 7.1"),
    });
    expect(runCli(project.root, ["check", "--compiler", "project"])).toEqual(
      refusal(`Cannot use typescript ${version}`),
    );
  });

  test("is the native one where both are installed, unless that is too old", () => {
    using project = createProject({ "a.ts": COMPLETE }, { lib: ["es5"] });
    link(compilerAt("5.9"), project.path("node_modules/typescript"));
    expect(runCli(project.root, ["check"]).stdout).toContain("TypeScript 7.1");
    project.write("node_modules/@typescript/native/package.json", manifest("7.0.2"));
    expect(runCli(project.root, ["check"]).stdout).toContain("TypeScript 5.9");
  });

  test.skipIf(process.platform === "win32")("dying in the middle of a run is no clean result", () => {
    const real = compilerAt("7.1");
    const exports = { "./sync": "./sync.js", "./ast": "./ast.js", "./fs": "./fs.js" };
    using project = createProject({
      "a.ts": COMPLETE,
      "node_modules/typescript/package.json": manifest("7.1.2", { type: "module", exports }),
      "node_modules/typescript/ast.js": `export * from "${real}/dist/ast/index.js";`,
      "node_modules/typescript/fs.js": `export * from "${real}/dist/api/fs.js";`,
      "node_modules/typescript/sync.js": `
        import { API as Real } from "${real}/dist/api/sync/api.js";
        export * from "${real}/dist/api/sync/api.js";
        export class API extends Real {
          constructor() { super({ tsserverPath: import.meta.dirname + "/dying.js" }); }
        }`,
      // Stands between the client and the real compiler, until the first question about a type.
      "node_modules/typescript/dying.js": `#!/usr/bin/env node
        import { spawn } from "node:child_process";
        import { resolveExePath } from "${real}/dist/api/options.js";
        const child = spawn(resolveExePath({}), process.argv.slice(2), { stdio: ["pipe", "inherit", "ignore"] });
        process.stdin.on("data", (data) => {
          if (!data.includes("getTypeAt")) return child.stdin.write(data);
          child.kill("SIGKILL");
          process.exit(1);
        });`,
    });
    chmodSync(project.path("node_modules/typescript/dying.js"), 0o755);
    expect(runCli(project.root, ["check"])).toEqual(refusal(/Could not check a\.ts[^]*process died/));
  });
});

describe("the output", () => {
  const many = Array.from({ length: 2000 }, (_, index) => GAP.replace("label", `label${index}`)).join("");

  test("reaches a pipe whole, however long", () => {
    using project = cliProject("7.1", { "a.ts": many });
    expect(project.json().findings).toHaveLength(2000);
  });

  test("may find its pipe closed, and the verdict stands", async () => {
    using project = cliProject("7.1", { "a.ts": GAP });
    const child = spawn(process.execPath, [CLI, "check"], { cwd: project.root });
    child.stdout.destroy();
    const [stderr, [status]] = await Promise.all([child.stderr.toArray(), once(child, "exit")]);
    expect({ status, stderr: stderr.join("") }).toEqual({ status: 1, stderr: "" });
  });

  test.runIf(existsSync("/dev/full"))("that cannot be written is a failure", () => {
    using project = cliProject("7.1", { "a.ts": COMPLETE });
    const full = openSync("/dev/full", "w");
    onTestFinished(() => closeSync(full));
    const run = spawnSync(process.execPath, [CLI, "check"], {
      cwd: project.root,
      stdio: ["ignore", full, "pipe"],
    });
    expect(run.status).toBe(2);
    expect(String(run.stderr)).toContain("Could not write the report");
  });
});
