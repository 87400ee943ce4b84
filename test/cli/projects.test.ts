import { describe, expect, test } from "vitest";
import {
  BOTH_KINDS,
  CATCH_ALL,
  cliProject,
  COMPLETE,
  GAP,
  link,
  placesOf,
  VERSIONS,
} from "../support/cli.ts";

const tsconfig = (rest: object, options = {}) =>
  JSON.stringify({
    compilerOptions: { strict: true, module: "nodenext", lib: ["es5"], types: [], ...options },
    ...rest,
  });
const references = (...paths: string[]) => paths.map((path) => ({ path }));
const entry = (options: object) => ({ plugins: [{ name: "casewise-ts-plugin", ...options }] });
const BUILT = { composite: true, outDir: "dist", rootDir: "src" };

const importing = (module: string) =>
  `import type { State } from "${module}"; ${GAP.replace('"on" | "off"', "State")}`;
const CORE = `export type State = "on" | "off"; ${GAP}`;

const MONOREPO = {
  "tsconfig.json": JSON.stringify({ files: [], references: references("app", "cli/tsconfig.build.json") }),
  "core/package.json": JSON.stringify({ name: "core", types: "dist/index.d.ts" }),
  "core/tsconfig.json": tsconfig({ include: ["src"] }, BUILT),
  "core/src/index.ts": CORE,
  "app/tsconfig.json": tsconfig({ include: ["src"], references: references("../core") }, BUILT),
  "app/src/app.ts": importing("core"),
  "cli/tsconfig.build.json": tsconfig({ include: ["src"], references: references("../core") }, BUILT),
  "cli/src/cli.ts": importing("../../core/src/index.js"),
};

test.each(VERSIONS)("a monorepo that was never built is checked whole, each file once, on %s", (version) => {
  using project = cliProject(version, MONOREPO);
  link(project.path("core"), project.path("node_modules/core"));
  const report = project.json("--typecheck");
  expect(placesOf(report)).toEqual([
    "app/src/app.ts:2 exhaustive",
    "cli/src/cli.ts:2 exhaustive",
    "core/src/index.ts:2 exhaustive",
  ]);
  expect(report.summary).toMatchObject({ files: 3, matches: 3, skipped: 0 });
});

describe.each(BOTH_KINDS)("on TypeScript %s", (version) => {
  test("a path through a link selects the file in its own project", () => {
    using project = cliProject(version, MONOREPO);
    link(project.path("core"), project.path("node_modules/core"));
    expect(placesOf(project.json("node_modules/core/src/index.ts"))).toEqual([
      "core/src/index.ts:2 exhaustive",
    ]);
  });

  test("imported source is checked, and dependencies are not", () => {
    using project = cliProject(version, {
      "tsconfig.json": tsconfig({ files: ["main.ts"] }),
      "main.ts": `import "./imported.js"; import "installed"; ${importing("linked")}`,
      "imported.ts": GAP,
      "unused.ts": GAP,
      "node_modules/installed/package.json": '{ "types": "index.ts" }',
      "node_modules/installed/index.ts": GAP,
      "vendor/linked/package.json": '{ "types": "index.ts" }',
      "vendor/linked/index.ts": CORE,
    });
    link(project.path("vendor/linked"), project.path("node_modules/linked"));
    expect(placesOf(project.json())).toEqual(["imported.ts:2 exhaustive", "main.ts:2 exhaustive"]);
  });

  test("a referenced project has its own plugin entry, or else that of the solution", () => {
    using project = cliProject(version, {
      "tsconfig.json": tsconfig({ files: [], references: references("a", "b") }, entry({ preset: "strict" })),
      "a/tsconfig.json": tsconfig({}, entry({})),
      "a/a.ts": CATCH_ALL,
      "b/tsconfig.json": tsconfig({}),
      "b/b.ts": CATCH_ALL,
    });
    expect(placesOf(project.json())).toEqual(["b/b.ts:5 no-hidden-variants"]);
  });

  test("a project's entry does not reach the libraries that it references", () => {
    using project = cliProject(version, {
      "tsconfig.json": tsconfig({ files: [], references: references("app", "lib") }),
      "app/tsconfig.json": tsconfig(
        { references: references("../lib") },
        entry({ rules: { exhaustive: "off" } }),
      ),
      "app/a.ts": GAP,
      "lib/tsconfig.json": tsconfig({}, { composite: true }),
      "lib/b.ts": GAP,
    });
    expect(placesOf(project.json())).toEqual(["lib/b.ts:2 exhaustive"]);
  });

  test("the plugin entry comes through extends, where the last base wins", () => {
    using project = cliProject(version, {
      "tsconfig.json": tsconfig({ extends: ["./first", "shared-config", "./last.json"] }),
      "first.json": tsconfig({}, entry({ preset: "recommended" })),
      "node_modules/shared-config/package.json": JSON.stringify({ tsconfig: "main.json" }),
      "node_modules/shared-config/main.json": tsconfig({ extends: "./strict.json" }),
      "node_modules/shared-config/strict.json": `\ufeff// Ours.\n${tsconfig({}, entry({ preset: "strict" }))}`,
      "last.json": tsconfig({}),
      "a.ts": CATCH_ALL,
    });
    expect(placesOf(project.json())).toEqual(["a.ts:5 no-hidden-variants"]);
  });

  test("--typecheck adds the compiler's errors, as tsc --noEmit gives them", () => {
    using project = cliProject(version, {
      // Without `--noEmit`, the first two options would be errors.
      "tsconfig.json": tsconfig({}, { allowJs: true, allowImportingTsExtensions: true, types: ["absent"] }),
      "a.ts": `${GAP}export const count: number = "many";`,
      "b.js": "export {};",
    });
    expect(placesOf(project.json())).toEqual(["a.ts:2 exhaustive"]);
    const report = project.json("--typecheck");
    expect(placesOf(report)).toEqual(["a.ts:2 exhaustive", "a.ts:7 TS2322", "tsconfig.json:1 TS2688"]);
    expect(report.findings[1]).toMatchObject({
      column: 14,
      endColumn: 19,
      severity: "error",
      message: "Type 'string' is not assignable to type 'number'.",
    });
  });

  test("a syntax error is a finding", () => {
    using project = cliProject(version, { "a.ts": `/* never closed\n${GAP}`, "b.ts": COMPLETE });
    expect(project.json()).toMatchObject({ status: 1, findings: [{ file: "a.ts", rule: "TS1010" }] });
  });
});
