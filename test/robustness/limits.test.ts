import { ESLint } from "eslint";
import casewise from "eslint-plugin-casewise";
import ts from "typescript";
import tseslint from "typescript-eslint";
import { describe, expect, test } from "vitest";
import { BOTH_KINDS, cliProject, runCli } from "../support/cli.ts";
import { createProject } from "../support/project.ts";

const times = (count, write, separator = "\n") =>
  Array.from({ length: count }, (_, index) => write(index)).join(separator);
const HEAD = `import { match, P } from "casewise";\nconst one = () => 1;\n`;

const HOLES = 9;
const seat = (pigeon, hole) => `p${pigeon}h${hole}`;

const PAST_THE_LIMITS = {
  "nesting.ts": `type List = { next: List } | null;\ndeclare const v: List;\nmatch(v).case(${"{ next: ".repeat(250)}null${" }".repeat(250)}, one).parse();`,
  "long-tuple.ts": `declare const v: [${times(3000, () => "boolean", ",")}];\nmatch(v).case([${times(3000, () => "true", ",")}], one).parse();`,
  "doubling.ts": `const p0 = 1;\n${times(60, (i) => `const p${i + 1}: unknown = [p${i}, p${i}];`)}\nmatch(1 as unknown).case(p60, one).parse();`,
  "pigeonhole.ts": `declare const v: { ${times(HOLES + 1, (p) => times(HOLES, (h) => `${seat(p, h)}: boolean;`, " "))} };
match(v)
${times(HOLES + 1, (p) => `.case({ ${times(HOLES, (h) => `${seat(p, h)}: false`, ", ")} }, one)`)}
${times(HOLES, (h) => times(HOLES + 1, (a) => times(a, (b) => `.case({ ${seat(a, h)}: true, ${seat(b, h)}: true }, one)`)))}
.parse();`,
};

const WITHIN_THE_LIMITS = {
  "variants.ts": `declare const v: ${times(5000, (i) => `{ type: "e${i}" }`, " | ")};\nmatch(v, "type", { ${times(4999, (i) => `e${i}: one,`)} });`,
  "or-pattern.ts": `declare const v: ${times(5000, String, " | ")};\nmatch(v).case(P.or(${times(4999, String, ", ")}), one).parse();`,
  "long-or.ts": `declare const v: ${times(301, String, " | ")};\nif (${times(300, (i) => `v === ${i}`, " || ")}) one();\nelse v satisfies never;`,
  "flags.ts": `declare const v: { ${times(32, (i) => `f${i}: boolean;`)} };\nmatch(v)${times(16, (i) => `.case({ f${2 * i}: true, f${2 * i + 1}: true }, one)`)}.parse();`,
};

const UNREADABLE = {
  "cycle.ts": `const a: any = { next: b }, b: any = { ...a, ...b }, c: any = c, f = (x: any): any => f([x]);\nmatch(1 as unknown).case(a, one).case(c, one).case(f(1), one).parse();`,
};

describe.each(BOTH_KINDS)("under a small heap, on TypeScript %s", (version) => {
  const messagesOf = (shapes) => {
    using project = cliProject(
      version,
      Object.fromEntries(Object.entries(shapes).map(([name, text]) => [name, HEAD + text])),
      { lib: ["es2022"] },
    );
    const { status, stdout, stderr } = runCli(project.root, ["check", "--format", "json"], {
      NODE_OPTIONS: "--max-old-space-size=400",
    });
    expect(status, stderr).toBe(1);
    const { findings, skipped } = JSON.parse(stdout);
    return Object.fromEntries([
      ...skipped.map(({ file, reason }) => [file, `skipped: ${reason}`]),
      ...findings.map(({ file, message }) => [file, message]),
    ]);
  };
  const each = (shapes, text) =>
    Object.fromEntries(Object.keys(shapes).map((name) => [name, expect.stringContaining(text)]));

  test("a match past the limits is too complex to check", () => {
    expect(messagesOf(PAST_THE_LIMITS)).toEqual(each(PAST_THE_LIMITS, "too complex to check"));
  });

  test("a large or tangled match within them gets its verdict", () => {
    expect(messagesOf({ ...WITHIN_THE_LIMITS, ...UNREADABLE })).toEqual({
      ...each(WITHIN_THE_LIMITS, "is not exhaustive"),
      ...each(UNREADABLE, "skipped: unread"),
    });
  });
});

test("a ts-pattern chain is checked without its own types", async () => {
  const arms = times(
    30,
    (i) =>
      `.with({ type: Type.E${i}, on: P.select() }, (on) => on)\n.with({ type: Type.E${i}, on: P._ }, () => true, one)`,
  );
  const text = `import { match, P } from "ts-pattern";
const one = () => 1;
enum Type { ${times(31, (i) => `E${i},`)} }
export const f = (v: { type: Type; on: boolean }) => match(v)${arms}.otherwise((rest) => rest.type.toFixed());`;
  using project = createProject({ "main.ts": text });
  const program = ts.createProgram([project.path("main.ts")], {
    strict: true,
    module: ts.ModuleKind.Preserve,
    types: [],
  });
  const languageOptions = {
    parser: tseslint.parser,
    parserOptions: { programs: [program], tsconfigRootDir: project.root },
  };
  const eslint = new ESLint({
    cwd: project.root,
    overrideConfigFile: true,
    overrideConfig: [casewise.configs.recommended, { languageOptions }],
  });
  const [{ messages }] = await eslint.lintFiles(["main.ts"]);
  expect(messages).toHaveLength(30);
  expect(program.getInstantiationCount()).toBeLessThan(1_000);
});
