import { spawnSync } from "node:child_process";
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { componentProject } from "../components/project.ts";
import { BOTH_KINDS, CLI, cliProject, GAP, placesOf } from "../support/cli.ts";

const ARM = '\n    case "off":\n      throw new Error("Not implemented: off");';
const completed = (source: string) => source.replace("return 1;", `$&${ARM}`);
const read = (project, name: string) => readFileSync(project.path(name), "utf8");

const WILDCARD_FIRST = `import { match } from "casewise";
export const label = (state: "on" | "off") =>
  match(state, {
    _: () => 0,
    on: () => 1,
  });
`;
const WILDCARD_LAST = WILDCARD_FIRST.replace(/( +_.*\n)( +on.*\n)/, "$2$1");
const FULL_LIBRARY = { lib: ["es2022"] };

describe.each(BOTH_KINDS)("on TypeScript %s", (version) => {
  test("a file keeps its encoding, its mark and its line ends", () => {
    const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, "utf16le");
    const bytes = (comment: string) => (text: string) =>
      Buffer.from(text.replace("é 日本 😀", comment), "latin1");
    const ways = {
      "plain.ts": (text) => Buffer.from(text),
      "bom-crlf.ts": (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`),
      "cr.ts": (text) => Buffer.from(text.replaceAll("\n", "\r")),
      "no-last-newline.ts": (text) => Buffer.from(text.trimEnd()),
      "utf16le.ts": (text) => utf16(text.replaceAll("\n", "\r\n")),
      "utf16be.ts": (text) => utf16(text).swap16(),
      "windows-1252.ts": bytes("d\xe9j\xe0 \x93vu\x94"),
      // A UTF-8 decoder takes some of these pairs for one character, and the last byte is a backslash.
      "shift-jis.ts": bytes("\x93\xfa\x96\x7b\xe3\x81\x20\xe9\x9f\x95\x5c"),
    };
    const source = `// é 日本 😀\n${GAP}`;
    using project = cliProject(
      version,
      Object.fromEntries(Object.entries(ways).map(([name, save]) => [name, save(source)])),
    );
    expect(project.json("--add-missing-arms")).toMatchObject({
      status: 0,
      stderr: "Fixed 8 findings in 8 files.\n",
    });
    for (const [name, save] of Object.entries(ways))
      expect(readFileSync(project.path(name)).toString("latin1"), name).toBe(
        save(completed(source)).toString("latin1"),
      );
  });

  test("a fix that would add a compile error takes another form, or is left with the cause", () => {
    const below = (code: string) =>
      `export function f(v: "a" | "b" | "c") {\n  switch (v) {\n    case "a":\n    case "b":\n      break;\n  }\n  ${code}\n}\n`;
    const stuck = `export function stuck(v: "a" | "b") {
  switch (v) {
    case "a":
      return 1;
    default:
      // @ts-expect-error
      return v satisfies never;
  }
}
`;
    const reshaped = {
      "compared.ts": below('if (v === "c") return;'),
      "second.ts": below('switch (v) { case "a": case "b": case "c": }'),
      "method.ts": below("return v.charAt(0);").replace("break", "return"),
      "unreachable.ts": below("throw new Error();").replace("break", "return"),
      "chain.ts": `export function f(v: "a" | "b" | "c") {\n  if (v === "a") v.trim();\n  else if (v === "b") v.trim();\n  return v === "c";\n}\n`,
      "inferred.ts": GAP,
    };
    const importer = `import { label as other } from "./barrel";\nexport const none: ReturnType<typeof other> = undefined;\n`;
    const old = 'export const wrong: number = "";\n';
    using project = cliProject(
      version,
      {
        ...reshaped,
        "barrel.ts": 'export * from "./inferred";',
        "importer.ts": importer + GAP,
        "mixed.ts": GAP + stuck + old,
      },
      { allowUnreachableCode: false },
    );
    const report = project.json("--add-missing-arms", "--typecheck", "--preset=strict");
    expect(report.stderr.trimEnd().split("\n")).toEqual([
      "mixed.ts:10 was left alone: its fix would cause TS2578 in mixed.ts: Unused '@ts-expect-error' directive.",
      "Fixed 8 findings in 8 files.",
    ]);
    expect(placesOf(report).filter((place) => /TS|exhaustive/.test(place))).toEqual([
      "mixed.ts:10 exhaustive",
      "mixed.ts:18 TS2322",
    ]);
    expect(read(project, "mixed.ts")).toBe(completed(GAP) + stuck + old);
    expect(read(project, "importer.ts")).toBe(importer + completed(GAP));
    for (const name of Object.keys(reshaped)) {
      const code = read(project, name)
        .replace("export ", "")
        .replace(/: "\w+"( \| "\w+")+/, "");
      const missing = name === "inferred.ts" ? "off" : "c";
      expect(code, name).toContain(".call(undefined)");
      expect(() => new Function(`return ${code}`)()(missing), name).toThrow("Not implemented");
    }
  });

  test("a fix is held to its importers in other projects", () => {
    const config = JSON.stringify({ compilerOptions: { strict: true, lib: ["es5"], types: [] } });
    using project = cliProject(version, {
      "app/tsconfig.json": config,
      "app/main.ts": `import { label } from "../lib/label";\nexport const none: ReturnType<typeof label> = undefined;`,
      "lib/tsconfig.json": config,
      "lib/label.ts": GAP,
    });
    const report = project.json("--add-missing-arms", "--typecheck", "--project=lib", "--project=app");
    expect(report).toMatchObject({ findings: [], stderr: "Fixed 1 finding in 1 file.\n" });
  });

  test("fixes that nest, or that need imports, are all applied and compile", () => {
    const enums = ["a", "b", "c"].map((name) => [
      `${name}.ts`,
      `export enum Kind { One, Two }\nexport declare const ${name}: Kind;`,
    ]);
    const source = `import { match } from "casewise";
import { a } from "./a";
import { b } from "./b";
import { c } from "./c";
export function f() {
  switch (a) {}
  switch (b) {}
}
export function g() {
  switch (a) {}
}
export const h = (x: "p" | "q", y: "r" | "s") =>
  match(x, {
    _: () =>
      match(y, {
        _: () => {
          switch (c) {}
          return 0;
        },
        r: () => 1,
      }),
    p: () => 2,
  });
`;
    using project = cliProject(version, { ...Object.fromEntries(enums), "main.ts": source }, FULL_LIBRARY);
    expect(
      project.json(
        "--fix",
        "--add-missing-arms",
        "--typecheck",
        "--preset=strict",
        "--rule=no-hidden-variants=off",
        "--rule=no-placeholder-arm=off",
      ),
    ).toMatchObject({
      findings: [],
      stderr: "Fixed 6 findings in 1 file.\n",
    });
    expect(read(project, "main.ts").match(/^import .*/gm)).toEqual([
      'import { match } from "casewise";',
      'import { a, Kind } from "./a";',
      'import { b, Kind as Kind2 } from "./b";',
      'import { c, Kind as Kind3 } from "./c";',
    ]);
  });
});

test("a component's script is held to the compiler too", () => {
  const code = `<script lang="ts">\ndeclare const v: "a" | "b";\nswitch (v) { case "a": break; }\nconst isB = v === "b";\n</script>\n`;
  using project = componentProject("7.1", { "A.svelte": code, "B.vue": code });
  expect(project.json("--add-missing-arms", "--preset=strict").stderr).toBe("Fixed 2 findings in 2 files.\n");
  for (const name of ["A.svelte", "B.vue"]) expect(read(project, name)).toContain(".call(undefined); break;");
});

test("each flag applies its own fixes, and what is left is reported where it now is", () => {
  const source = `${GAP}switch (+[]) { case 1: case 1: }\n`;
  using project = cliProject("7.1", { "gap.ts": source, "order.ts": WILDCARD_FIRST }, FULL_LIBRARY);
  expect(placesOf(project.json("--fix"))).toEqual(["gap.ts:2 exhaustive", "gap.ts:7 no-unreachable-arm"]);
  expect([read(project, "gap.ts"), read(project, "order.ts")]).toEqual([source, WILDCARD_LAST]);

  project.write("order.ts", WILDCARD_FIRST);
  expect(placesOf(project.json("--add-missing-arms"))).toEqual([
    "gap.ts:9 no-unreachable-arm",
    "order.ts:4 wildcard-last",
  ]);
});

test("what is not reported is not touched", () => {
  const files = {
    "commented.ts": GAP.replace("  switch", "  // casewise-ignore\n$&"),
    "warned.ts": `/* eslint casewise/exhaustive: warn */\n${GAP}`,
    "suppressed.ts": GAP,
    "generated/a.ts": GAP,
    "casewise-suppressions.json": '{ "suppressed.ts": { "casewise/exhaustive": { "count": 1 } } }',
  };
  using project = cliProject("7.1", { ...files, "open.ts": GAP });
  expect(project.check("--add-missing-arms", "--quiet", "--ignore", "generated")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Fixed 1 finding in 1 file\.\n.*2 findings suppressed, 1 file ignored/),
  });
  for (const [name, text] of Object.entries(files)) expect(read(project, name)).toBe(text);
});

test("a link stays a link, a mode stays, and nothing is left behind", () => {
  using project = cliProject("7.1", {
    "tsconfig.json": '{ "include": ["src"], "compilerOptions": { "lib": ["es5"], "types": [] } }',
    "src/main.ts": 'import "../imported";',
    "imported.ts": GAP,
    "store/real.ts": GAP,
  });
  symlinkSync("../store/real.ts", project.path("src/link.ts"));
  chmodSync(project.path("store/real.ts"), 0o775);
  expect(project.check("--add-missing-arms").status).toBe(0);
  expect(lstatSync(project.path("src/link.ts")).isSymbolicLink()).toBe(true);
  expect(statSync(project.path("store/real.ts")).mode & 0o777).toBe(0o775);
  for (const name of ["store/real.ts", "imported.ts"]) expect(read(project, name)).toBe(completed(GAP));
  expect(readdirSync(project.path("store"))).toEqual(["real.ts"]);
});

test("a file that cannot be fixed safely is left alone, with the cause", () => {
  const files = {
    "broken.ts": Buffer.from(`${GAP}const = 1;`),
    "locked.ts": Buffer.from(GAP),
    "legacy.ts": Buffer.from(
      `${GAP.replace("off", "\xe9teint")}export type Old = "on" | "\xe9t\xe9";`,
      "latin1",
    ),
    "user.ts": Buffer.from(`import type { Old } from "./legacy";\n${GAP.replace('"on" | "off"', "Old")}`),
  };
  using project = cliProject("7.1", files);
  chmodSync(project.path("locked.ts"), 0o444);
  const { status, stderr } = project.json("--add-missing-arms");
  expect(status).toBe(1);
  expect(stderr.trimEnd().split("\n").sort()).toEqual([
    "broken.ts was left alone: it has a syntax error.",
    expect.stringMatching(/^legacy\.ts was left alone: its encoding is a legacy code page/),
    "locked.ts was left alone: it is read-only.",
    expect.stringMatching(/^user\.ts was left alone: .*from a file in a legacy code page/),
  ]);
  for (const [name, bytes] of Object.entries(files)) expect(readFileSync(project.path(name))).toEqual(bytes);
});

test.skipIf(process.platform === "win32").each([
  ["SIGINT", 'process.kill(process.pid, "SIGINT")', "Stopped by SIGINT.", ["a.ts", "b.ts"]],
  ["SIGTERM", 'process.kill(process.pid, "SIGTERM")', "Stopped by SIGTERM.", ["a.ts", "b.ts"]],
  ["a failed write", 'throw new Error("disk full")', "disk full", ["a.ts"]],
])("after %s, no more is written, and what was is named", (_, mishap, cause, written) => {
  const names = ["a.ts", "b.ts", "c.ts"];
  using project = cliProject("7.1", {
    ...Object.fromEntries(names.map((name) => [name, GAP])),
    "mishap.cjs": `const fs = require("node:fs"), { renameSync } = fs;
      fs.renameSync = (from, to) => { if (to.endsWith("b.ts")) ${mishap}; renameSync(from, to); };`,
  });
  const args = ["--require", project.path("mishap.cjs"), CLI, "check", "--add-missing-arms"];
  const { status, stderr } = spawnSync(process.execPath, args, { cwd: project.root, encoding: "utf8" });
  expect(status).toBe(2);
  expect(stderr).toContain(cause);
  expect(stderr).toContain(`Wrote ${written.length} of 3 files:\n  ${written.join("\n  ")}\n`);
  for (const name of names) expect(read(project, name)).toBe(written.includes(name) ? completed(GAP) : GAP);
});

test("a run that cannot check everything rewrites nothing", () => {
  using project = cliProject("7.1", { "a.ts": GAP, "notes.txt": "" });
  expect(project.check("--add-missing-arms", "a.ts", "notes.txt").status).toBe(2);
  expect(read(project, "a.ts")).toBe(GAP);
});
