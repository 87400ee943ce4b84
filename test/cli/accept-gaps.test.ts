import { readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";
import fc from "fast-check";
import ts from "typescript";
import { expect, test } from "vitest";
import { cliProject, GAP } from "../support/cli.ts";

const VARIANTS = ["a", "b", "c", "d"];
const PRELUDE = `type V = "a" | "b" | "c" | "d";
declare function log(value: unknown): boolean;
declare function never(value: never): never;
declare function noted(value: never): void;
declare function pick(): "b";
`;
const one = fc.constantFrom;
const body = one("log(1);", "log(2); break;", "return 3;", "if (log(4)) break;", "{ log(5); break; }", "");
const branch = one("log(1);", "return 2;", "{ log(3); }", "{ return 4; }", "log(5)\n");
const assertion = one(
  "return never(s);",
  "never(s);",
  "noted(s as never);",
  "log(s.kind); return never(s as never);",
  "const rest: never = s; throw rest;",
  "s satisfies never;",
);
const below = fc.oneof(one("", "log(s.kind);", "throw s.kind;", "return 9;"), assertion);
const switches = fc
  .tuple(fc.boolean(), body, body, one(0, 1, 2, -1, -1, -1), assertion, one(" ", "\n"), fc.boolean(), below)
  .map(([onTrue, a, b, defaultAt, fallback, gap, hasEffect, after]) => {
    const labels = onTrue
      ? ['s.kind === "a"', `s.kind === "b"${hasEffect ? " && log(0)" : ""}`]
      : ['"a"', hasEffect ? "pick()" : '"b"'];
    const clauses = [`case ${labels[0]}: ${a}`, `case ${labels[1]}: ${b}`];
    if (defaultAt >= 0) clauses.splice(defaultAt, 0, `default: ${fallback}`);
    return `switch (${onTrue || "s.kind"}) {${gap}${clauses.join(gap)}${gap}}\n${defaultAt < 0 ? after : ""}`;
  });
const ending = fc.oneof(
  below,
  assertion.map((each) => `else { ${each} }`),
);
const chains = fc
  .tuple(branch, one("else", "\n"), fc.oneof(branch, branch, one("if (log(6)) log(7);")), ending)
  .map(([a, joint, b, end]) => `if (s.kind === "a") ${a} ${joint} if (s.kind === "b") ${b} ${end}`);
const TERNARY = 'return s.kind === "a" ? 1 : s.kind === "b" ? log(2) : never(s);';

/** What a program logs, returns and throws for each variant. The helpers that claim not to return do return. */
function behaviourOf(source: string) {
  const code = ts.transpile(source, { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 });
  const trace = [];
  const log = (value) => trace.push(value) % 2 === 0;
  const exports = {};
  runInNewContext(code, { exports, log, never: log, noted: log, pick: () => (log("pick"), "b") });
  for (const run of Object.values<(value: unknown) => unknown>(exports))
    for (const kind of VARIANTS) {
      try {
        trace.push([run.name, kind, "returned", run({ kind })]);
      } catch (thrown) {
        trace.push([run.name, kind, "threw", thrown]);
      }
    }
  return trace;
}

test("accepted gaps behave as before, compile no worse, and show the next variant", () => {
  const programs = [TERNARY, ...fc.sample(fc.oneof(switches, chains), { seed: 1, numRuns: 150 })];
  const type = "type S = { [K in V]: { kind: K } }[V];\n";
  const before =
    PRELUDE + type + programs.map((each, at) => `export function f${at}(s: S) {\n${each}\n}\n`).join("");
  using project = cliProject(
    "7.1",
    { "a.ts": before },
    { noFallthroughCasesInSwitch: true, noImplicitReturns: true },
  );
  const check = (...flags: string[]) => {
    const { findings, stderr } = project.json("--preset", "strict", ...flags);
    const lines = readFileSync(project.path("a.ts"), "utf8").split("\n");
    const ownerOf = (line: number) =>
      /f\d+/.exec(lines.slice(0, line).findLast((each) => each.startsWith("export")))[0];
    const where = (rules: RegExp) =>
      findings.filter(({ rule }) => rules.test(rule)).map(({ line, rule }) => `${ownerOf(line)} ${rule}`);
    return { gaps: where(/^exhaustive/), others: where(/^(?!exhaustive)/), stderr };
  };
  const first = check("--typecheck");
  const second = check("--typecheck", "--accept-gaps");
  const after = readFileSync(project.path("a.ts"), "utf8");
  const accepted = first.gaps.filter((each) => !second.gaps.includes(each));
  expect(accepted.length).toBeGreaterThan(60);
  expect(accepted).toContain("f0 exhaustive");
  expect(second.stderr).toContain(`Left ${second.gaps.length} gaps`);
  expect(behaviourOf(after)).toEqual(behaviourOf(before));
  expect(second.others.filter((each) => !first.others.includes(each))).toEqual([]);

  project.write("a.ts", after.replace('"d";', '"d" | "e";'));
  const { gaps } = check();
  expect(accepted.filter((each) => !gaps.includes(each))).toEqual([]);
});

test("the cases go last, below a break that was left out, in the file's line ends", () => {
  const source = GAP.replace("return 1;", "void 0;").replaceAll("\n", "\r\n");
  using project = cliProject("6.0", { "a.ts": source });
  expect(project.check("--accept-gaps", "--add-missing-arms").status).toBe(2);
  expect(project.check("--accept-gaps", "--preset", "strict").status).toBe(0);
  expect(readFileSync(project.path("a.ts"), "utf8")).toBe(
    source.replace("void 0;", '$&\r\n      break;\r\n    case "off":\r\n      break;'),
  );
});
