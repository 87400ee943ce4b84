import { describe, expect, test } from "vitest";
import { BOTH_KINDS, cliProject, link, runCli } from "../support/cli.ts";

// The text before each subject is not ASCII, so that a column counted in bytes would show.
const SOURCE = `export function a(état: "é" | "😀") { /* 日本 😀 */ switch (état) { case "é": } }
export function b(état: "é" | "😀") {
  // eslint-disable-next-line casewise/exhaustive
  switch (état) { case "é": }
  /* ü */ switch (état) { case "😀": }
}
`;
const BOM = "\ufeff";
const utf16 = (text: string) => Buffer.from(BOM + text, "utf16le");

const SAVED = {
  "plain.ts": SOURCE,
  "bom.ts": BOM + SOURCE,
  "crlf.ts": SOURCE.replaceAll("\n", "\r\n"),
  "cr.ts": SOURCE.replaceAll("\n", "\r"),
  "utf16le.ts": utf16(SOURCE.replaceAll("\n", "\r\n")),
  "utf16be.ts": utf16(SOURCE).swap16(),
  "mes données #1 (100%)/été à l'ouest.ts": SOURCE,
};

const TSCONFIG = `// Ours.\r
{
  "compilerOptions": {
    /* Small. */ "lib": ["es5",], "types": [], "strict": true,
    "plugins": [{ "name": "casewise-ts-plugin", "rules": { "exhaustive": "warn", }, },],
  },
}`;

const expected = (file: string) => [
  {
    file,
    line: 1,
    column: 59,
    endLine: 1,
    endColumn: 63,
    severity: "warn",
    message: expect.stringContaining('"😀"'),
  },
  {
    file,
    line: 5,
    column: 19,
    endLine: 5,
    endColumn: 23,
    severity: "warn",
    message: expect.stringContaining('"é"'),
  },
];

describe.each(BOTH_KINDS)("on TypeScript %s", (version) => {
  test("source gives the same findings however it was saved", () => {
    using project = cliProject(version, { ...SAVED, "tsconfig.json": TSCONFIG });
    expect(project.json().findings).toMatchObject(Object.keys(SAVED).sort().flatMap(expected));
  });

  test.each([
    ["a byte-order mark", BOM + TSCONFIG],
    ["UTF-16", utf16(TSCONFIG)],
  ])("a tsconfig may have %s", (_, tsconfig) => {
    using project = cliProject(version, { "a.ts": SOURCE, "tsconfig.json": tsconfig });
    expect(project.json().findings).toMatchObject(expected("a.ts"));
  });

  test("a project may be behind a link, in a folder with spaces and accents", () => {
    using project = cliProject(version, { "déjà vu/a.ts": SOURCE, "déjà vu/tsconfig.json": TSCONFIG });
    link(project.path("déjà vu"), project.path("short cut"));
    const { stdout } = runCli(project.root, ["check", "-f", "json", "-p", "short cut", "short cut/a.ts"]);
    expect(JSON.parse(stdout).findings).toMatchObject(expected("déjà vu/a.ts"));
  });
});
