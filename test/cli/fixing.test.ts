import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { BOTH_KINDS, cliProject, GAP, placesOf } from "../support/cli.ts";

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

test("a run that cannot check everything rewrites nothing", () => {
  using project = cliProject("7.1", { "a.ts": GAP, "notes.txt": "" });
  expect(project.check("--add-missing-arms", "a.ts", "notes.txt").status).toBe(2);
  expect(read(project, "a.ts")).toBe(GAP);
});
