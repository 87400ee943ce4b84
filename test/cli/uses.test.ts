import { afterAll, describe, expect, test } from "vitest";
import { BOTH_KINDS, cliProject, link, runCli } from "../support/cli.ts";

const cases = (subject, ...labels) =>
  `switch (${subject}) { ${labels.map((label) => `case ${label}: break;`).join(" ")} }`;
const AB = ['"a"', '"b"'];

// The comment at the end of a line names the types that it is a site on.
const FILES = {
  "types.ts": `import { sumType, type Infer } from "casewise";
export type Status = "c" | "a" | "b";
export type Other = "a" | "b" | "c";
export type Shape = { kind: "a"; r: number } | { kind: "b" } | { kind: "c" };
export enum Color { Red, Green, Blue }
export const Invoice = sumType("Invoice", { Draft: () => {}, Sent: (to: string) => ({ to }), Paid: () => {} });
export type Invoice = Infer<typeof Invoice>;
export const Bare = sumType("Bare", { Draft: () => {}, Sent: () => {} });
export type Twice = "x" | "y";
export type Id = string;
export interface Order { status: Status }
`,
  "twice.ts": `export type Twice = "x" | "y";
export function f(t: Twice) { ${cases("t", '"x"', '"y"')} }
`,
  "sites.ts": `import { match, type Infer } from "casewise"; import * as all from "./types";
import { Bare, Color, Invoice, type Order, type Other, type Shape, type Status, type Twice } from "./types";
declare function find(): Status | undefined;
type Part = Extract<Status, "a" | "b">;
export function plain(s: Status) { ${cases("s", ...AB)} } // Status
export function optional(s?: Status | null) { return s === "a" || s === "c"; } // Status
export function narrowed(o: Order) { if (o.status === "c") return; ${cases("o.status", ...AB)} } // Status
export function part(s: Part) { ${cases("s", ...AB)} } // Status
export function called() { ${cases("find()", ...AB)} } // Status
export function wider(s: Status | "z") { ${cases("s", ...AB, '"z"')} } // Status
export const pair = (s: Status, c: Color) => match([s, c]).case(["a", Color.Red], () => 1).case(["b", Color.Blue], () => 2).default(() => 3).parse(); // Status Color
export function other(s: Other) { ${cases("s", ...AB)} }
export function inline(s: "a" | "b" | "c") { ${cases("s", ...AB)} }
export function tag(s: Shape) { ${cases("s.kind", ...AB)} } // Shape
export function tagAlone(k: Shape["kind"]) { ${cases("k", ...AB)} } // Shape
export function color(c: Color) { ${cases("c", "Color.Red", "Color.Green")} } // Color
export const invoice = (i: Invoice) => i.match({ Draft: () => 1, Sent: () => 2, _: () => 3 }); // Invoice
export const made = (json: unknown) => Invoice.from(json).match({ Draft: () => 1, Sent: () => 2, _: () => 3 }); // Invoice
export const bare = (b: Infer<typeof Bare>) => b.match({ Draft: () => 1, Sent: () => 2 }); // Bare
export function twice(t: Twice) { ${cases("t", '"x"', '"y"')} } // types.ts:Twice
export function got(map: Map<string, Status>) { ${cases('map.get("")', ...AB)} } // Status
export function calledOther(get: { it(): Other | undefined }) { ${cases("get.it()", ...AB)} }
export function loose(x: any) { return match(x).case("a", () => 1).parse(); }
`,
};

describe.each(BOTH_KINDS)("on TypeScript %s", (version) => {
  const project = cliProject(version, FILES, { lib: ["es2022"] });
  afterAll(project.remove);
  const types =
    version === "7.1" ? ["Status", "Shape", "Color", "Invoice", "Bare", "types.ts:Twice"] : ["Color"];

  test.each(types)("the sites on %s are listed, and no others", (type) => {
    const { stdout, stderr, status } = runCli(project.root, [
      "uses",
      type,
      "-f",
      "json",
      "--compiler",
      "project",
    ]);
    expect([status, stderr]).toEqual([
      0,
      expect.stringContaining("1 match skipped: 1 on a subject typed any."),
    ]);
    const { variants, sites } = JSON.parse(stdout);
    const marked = FILES["sites.ts"]
      .split("\n")
      .flatMap((text, at) => (text.split("// ")[1]?.split(" ").includes(type) ? `sites.ts:${at + 1}` : []));
    expect(sites.map(({ file, line }) => `${file}:${line}`)).toEqual(marked);
    if (type === "Invoice") expect(variants).toEqual(["Draft", "Sent", "Paid"]);
    if (type === "Color") expect(sites[1].leaves).toEqual(["Color.Blue"]);
    if (type !== "Status") return;
    expect(variants).toEqual(['"c"', ...AB]);
    expect(sites[0]).toEqual({
      file: "sites.ts",
      line: 5,
      column: 44,
      kind: "match",
      names: AB,
      leaves: ['"c"'],
    });
    expect(sites[2]).toMatchObject({ names: AB, leaves: [] });
  });

  if (version !== "7.1") return;
  test.each([
    [["Stauts"], "There is no alias, enum or sum type named Stauts. Did you mean Status?"],
    [["Twice"], "2 unions are named Twice. Choose from:\n  twice.ts:Twice\n  types.ts:Twice"],
    [["sites.ts:Status"], "sites.ts declares no Status. Choose from:\n  types.ts:Status"],
    [["Id"], "Id is not a union"],
    [[], "takes one type"],
    [["Status", "--fix"], "--fix cannot be used with `casewise uses`"],
    [["Status", "-f", "sarif"], "--format must be one of pretty, json"],
  ])("uses %j is refused", (args, message) => {
    expect(runCli(project.root, ["uses", ...args])).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(message),
    });
  });
});

test("a type is followed into the packages of a workspace, also through its built declarations", () => {
  const tsconfig = JSON.stringify({
    compilerOptions: { strict: true, lib: ["es5"], types: [], module: "preserve" },
    include: ["src"],
  });
  const site = `export function f(s: Status) { ${cases("s", ...AB)} }`;
  using project = cliProject("7.1", {
    "package.json": JSON.stringify({ workspaces: ["lib", "app"] }),
    "tsconfig.json": JSON.stringify({ files: [] }),
    "lib/package.json": JSON.stringify({ name: "lib", types: "dist/index.d.ts" }),
    "lib/tsconfig.json": tsconfig,
    "lib/src/index.ts": `// The source.\nexport type Status = "a" | "b" | "c";\n${site}`,
    "lib/dist/index.d.ts": `export type Status = "a" | "b" | "c";`,
    "app/package.json": JSON.stringify({ name: "app", dependencies: { lib: "*" } }),
    "app/tsconfig.json": tsconfig,
    "app/src/main.ts": `import type { Status } from "lib";\n${site}`,
    "app/src/broken.ts": "export const = ;",
    "app/src/page.astro": "",
  });
  link(project.path("lib"), project.path("node_modules/lib"));
  expect(runCli(project.root, ["uses", "Status"]).stdout).toBe(`"a"  "b"  "c"
 ●    ●    ·    match  app/src/main.ts:2:40
 ●    ●    ·    match  lib/src/index.ts:3:40

● names   · leaves
app/src/broken.ts has a syntax error, which may hide sites.
Not read: 1 .astro file.
Status (lib/src/index.ts:2) has 3 variants and 2 sites in 2 files.
`);
});

test("100 variants and 300 sites fit a narrow terminal, and control characters are escaped", () => {
  const labels = Array.from({ length: 100 }, (_, at) => (at === 0 ? '"\\u001b[31m"' : `"v${at}"`));
  const sites = Array.from(
    { length: 300 },
    (_, at) => `export function f${at}(s: Big) { ${cases("s", labels[at % 60], labels[(at % 60) + 1])} }`,
  );
  using project = cliProject("7.1", { "big.ts": [`type Big = ${labels.join(" | ")};`, ...sites].join("\n") });
  const { stdout } = runCli(project.root, ["uses", "Big"], { COLUMNS: "60" });
  expect(stdout.split("\n").filter((line) => line.length > 60)).toEqual([]);
  expect(stdout).not.toContain("\x1b");
  expect(labels.slice(1).filter((label) => !stdout.includes(label))).toEqual([]);
  expect(new Set(stdout.match(/big\.ts:\d+:\d+/g)).size).toBe(300);
  expect(stdout.match(/●/g)).toHaveLength(2 * 300 + 1);
});
