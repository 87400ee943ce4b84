// The command sends the native compiler its work ahead.
import { chmodSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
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

/** A project whose compiler is a shell script, which is made from the command that runs the real one. */
function withCompiler(script: (real: string) => string) {
  const real = compilerAt("7.1");
  const manifest = readFileSync(join(real, "package.json"), "utf8");
  const platform = `@typescript/typescript-${process.platform}-${process.arch}`;
  const command = `"${join(real, "../..", "node_modules", platform, "lib/tsc")}" "$@"`;
  const project = createProject({
    "a.ts": COMPLETE,
    "node_modules/typescript/package.json": manifest,
    [`node_modules/${platform}/package.json`]: JSON.stringify({ gitHead: JSON.parse(manifest).gitHead }),
    [`node_modules/${platform}/lib/tsc`]: `#!/bin/sh\n${script(command)}`,
  });
  chmodSync(project.path(`node_modules/${platform}/lib/tsc`), 0o755);
  return project;
}

const DEATH = { status: 2, stdout: "", stderr: expect.stringContaining("process died") };

describe.skipIf(process.platform === "win32")("a compiler", () => {
  test("that dies with work ahead of it is no clean result", () => {
    using project = withCompiler(
      (real) => `case "$*" in *--async*) read -r header; exit 1;; esac; exec ${real}`,
    );
    expect(runCli(project.root, ["check"]).status).toBe(0);
    expect(runCli(project.root, ["check", "--typecheck"])).toMatchObject(DEATH);
  });

  test("that dies in the middle of a tree is none either", () => {
    using project = withCompiler(
      (real) => `exec 3<&0
        { ${real} <&3 & echo $! > "$0.pid"; } | { dd bs=1 count=200000; kill -9 "$(cat "$0.pid")"; }`,
    );
    for (const name of "bcdefg") project.write(`${name}.ts`, `${COMPLETE}/*${" ".repeat(100_000)}*/`);
    expect(runCli(project.root, ["check"])).toMatchObject(DEATH);
  });
});
