// With --typecheck or several projects, the native compiler is sent its work ahead.
import { chmodSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cliProject, compilerAt, COMPLETE, GAP, placesOf, runCli } from "../support/cli.ts";
import { createProject } from "../support/project.ts";

test("a type check beside the analysis gives errors of every kind, in large files too", () => {
  const padding = `\n/* é😀${" ".repeat(400_000)} */`;
  const source = `import { shared } from "./shared.js"; ${GAP}
export const count: string = shared;
export const Hidden = class { private secret = "é😀"; };${padding}`;
  const names = ["a.ts", "b.ts", "c.ts"];
  using project = cliProject(
    "7.1",
    {
      ...Object.fromEntries(names.map((name) => [name, source])),
      "shared.ts": 'export const shared: number = ""; export function* count() {}',
    },
    { declaration: true },
  );
  expect(placesOf(project.json("--typecheck"))).toEqual([
    ...names.flatMap((name) => [`${name}:2 exhaustive`, `${name}:8 TS2322`, `${name}:9 TS4094`]),
    "shared.ts:1 TS2322",
    "tsconfig.json:1 TS2318",
  ]);
});

test.skipIf(process.platform === "win32")(
  "a compiler that dies with work ahead of it is no clean result",
  () => {
    const real = compilerAt("7.1");
    const manifest = readFileSync(join(real, "package.json"), "utf8");
    const platform = `@typescript/typescript-${process.platform}-${process.arch}`;
    using project = createProject({
      "a.ts": COMPLETE,
      "node_modules/typescript/package.json": manifest,
      [`node_modules/${platform}/package.json`]: JSON.stringify({ gitHead: JSON.parse(manifest).gitHead }),
      [`node_modules/${platform}/lib/tsc`]: `#!/bin/sh
      case "$*" in *--async*) read -r header; exit 1;; esac
      exec "${join(real, "../..", "node_modules", platform, "lib/tsc")}" "$@"`,
    });
    chmodSync(project.path(`node_modules/${platform}/lib/tsc`), 0o755);
    expect(runCli(project.root, ["check"]).status).toBe(0);
    expect(runCli(project.root, ["check", "--typecheck"])).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining("process died"),
    });
  },
);
