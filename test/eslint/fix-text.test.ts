import { afterAll, describe, expect, test } from "vitest";
import { createProject, NO_DOM } from "../support/project.ts";
import { applyFixes, createWorkbench, fixOf } from "../support/workbench.ts";

const project = createProject(
  {
    "main.ts": "",
    "enums.ts": `export enum Mode { On, Off }
export namespace Net { export enum Proto { Tcp = "tcp", Udp = "udp" } }
enum Hidden { A = "a", B = "b" }
export type Other = 1;
export declare const hidden: Hidden;`,
    "ambient.d.ts": "export declare enum Kind { A = 0, B = 1, C = 2 }",
    "barrel.ts": 'export type { Mode } from "./enums";',
    "state.ts": `import { Mode, Net } from "./enums";
export declare const mode: Mode;
export declare const proto: Net.Proto;`,
  },
  NO_DOM,
);
afterAll(project.remove);
const workbench = createWorkbench(project.root);

/** The text after the fix of the first finding. It must compile, and be rid of that finding. */
async function fixed(text) {
  const [first] = await workbench.lint("main.ts", text);
  const result = applyFixes(text, [fixOf(first)]);
  expect(workbench.compileErrors("main.ts", result)).toEqual([]);
  expect((await workbench.lint("main.ts", result)).filter(({ ruleId }) => ruleId === first.ruleId)).toEqual(
    [],
  );
  return result;
}

const MATCH = `import { match } from "casewise";\ndeclare const v: "a" | "b";\n`;
const inMatch = async (text) => (await fixed(MATCH + text)).replace(MATCH, "");
const inSwitch = async (body) => {
  const [head, tail] = [`export function f(v: "a" | "b" | "c") {\n  switch (v) {\n`, "\n  }\n}\n"];
  return (await fixed(head + body + tail)).replace(head, "").replace(tail, "");
};

test.each([
  ["Kind", "./ambient", "case 0: case 1:", "case 2:"],
  ["Mode", "./barrel", "case 0:", "case 1:"],
])("%s from %s is no value to import", async (name, module, labels, added) => {
  const head = `import type { ${name} } from "${module}";\n`;
  const result = await fixed(`${head}export function f(v: ${name}) { switch (v) { ${labels} return 1; } }`);
  expect(result).toContain(added);
  expect(result).toContain(`${head}export`);
});

test("a missing array and the only object get arms that compile", async () => {
  const chain = `import { match, P } from "ts-pattern";
export const f = (v: { at: number | number[] }) => match(v).with({ at: P.number }, () => 1).exhaustive();`;
  expect(await fixed(chain)).toContain("{ at: P.array(P._) }");
  const branches = `export function f(v: number | { is: "z" }): number {
  if (typeof v === "number") return 1;
  return v satisfies never;
}`;
  expect((await workbench.lint("main.ts", branches))[0].message).toContain("the object { is }");
  expect(await fixed(branches)).toContain('if (typeof v === "object")');
});

test("a variant with the wildcard's name is added last", async () => {
  const text = `import { match } from "casewise";\ndeclare const v: "_" | "a" | "b";\nmatch(v, { a: () => 1 });`;
  expect(await fixed(text)).toMatch(/b: \(.*_: \(/s);
});

test("a wildcard under @ts-expect-error is not moved", async () => {
  const text = `${MATCH}// @ts-expect-error\nmatch(v, { _: () => missing,\n  a: () => 1 });`;
  const [finding] = await workbench.lint("main.ts", text);
  expect(finding.ruleId).toBe("casewise/wildcard-last");
  expect(finding.fix).toBeUndefined();
});

describe("adding cases", () => {
  test("keeps tabs, single quotes, missing semicolons and CRLF", async () => {
    const text =
      "export function f(v: 'a' | 'b') {\r\n\tswitch (v) {\r\n\t\tcase 'a':\r\n\t\t\treturn 1 // one\r\n\t}\r\n}\r\n";
    expect(await fixed(text)).toBe(
      text.replace("// one", "// one\r\n\t\tcase 'b':\r\n\t\t\tthrow new Error('Not implemented: b')"),
    );
  });

  test("puts them where nothing falls into them", async () => {
    expect(await inSwitch(`    case "a": return 1;\n    case "b": v.length;`)).toMatchInlineSnapshot(`
      "    case "a": return 1;
          case "c":
            throw new Error("Not implemented: c");
          case "b": v.length;"
    `);
  });

  test("puts them above a default that asserts never", async () => {
    expect(await inSwitch(`    case "a": return 1;\n    // the rest\n    default: v satisfies never;`))
      .toMatchInlineSnapshot(`
      "    case "a": return 1;
          case "b":
            throw new Error("Not implemented: b");
          case "c":
            throw new Error("Not implemented: c");
          // the rest
          default: v satisfies never;"
    `);
  });

  test("fills an empty switch, and one on a single line", async () => {
    expect(await fixed(`export function f(v: boolean) {\n  switch (v) {}\n}`)).toMatchInlineSnapshot(`
      "export function f(v: boolean) {
        switch (v) {
          case false:
            throw new Error("Not implemented: false");
          case true:
            throw new Error("Not implemented: true");
        }
      }"
    `);
    expect(
      await fixed(`export function f(v: 1 | 2) { switch (v) { case 1: return 1 } }`),
    ).toMatchInlineSnapshot(
      `"export function f(v: 1 | 2) { switch (v) { case 1: return 1; case 2: throw new Error("Not implemented: 2"); } }"`,
    );
  });

  test("escapes the text of a case", async () => {
    const text = String.raw`export function f(v: "a" | "\"\\\n\u2028*/{{text}}$&") {
  switch (v) {
    case "a": return 1;
  }
}`;
    expect(await fixed(text)).toContain(String.raw`case "\"\\\n\u2028*/{{text}}$&":`);
  });

  test("gets round a local Error", async () => {
    expect(await fixed(`export function f(v: true, Error: 1) {\n  switch (v) {}\n}`)).toContain(
      "new globalThis.Error(",
    );
  });
});

describe("an enum member is spelt so that it resolves", () => {
  const head = (text) =>
    text
      .split("\n")
      .filter((line) => /import|case/.test(line))
      .map((line) => line.trim());
  const switchOn = async (imports, subject, parameters = "") =>
    head(await fixed(`${imports}\nexport function f(${parameters}) {\n  switch (${subject}) {}\n}\n`));

  test("an import of the type becomes one of the value", async () => {
    expect(await switchOn(`import type { Other, Mode } from "./enums";`, "v", "v: Mode, o: Other"))
      .toMatchInlineSnapshot(`
      [
        "import { type Other, Mode } from "./enums";",
        "case Mode.On:",
        "case Mode.Off:",
      ]
    `);
    expect(await switchOn(`import { type Mode as M } from "./enums";`, "v", "v: M")).toMatchInlineSnapshot(`
      [
        "import { Mode as M } from "./enums";",
        "case M.On:",
        "case M.Off:",
      ]
    `);
  });

  test("a missing import is added", async () => {
    expect(await switchOn(`import { proto } from "./state";`, "proto")).toMatchInlineSnapshot(`
      [
        "import { proto } from "./state";",
        "import { Net } from "./enums";",
        "case Net.Proto.Tcp:",
        "case Net.Proto.Udp:",
      ]
    `);
    expect(await switchOn(`import { mode } from "./state.js";`, "mode")).toMatchInlineSnapshot(`
      [
        "import { mode } from "./state.js";",
        "import { Mode } from "./enums.js";",
        "case Mode.On:",
        "case Mode.Off:",
      ]
    `);
    expect(await switchOn(`import { hidden } from "./enums";\nimport { mode } from "./state";`, "mode"))
      .toMatchInlineSnapshot(`
      [
        "import { hidden, Mode } from "./enums";",
        "import { mode } from "./state";",
        "case Mode.On:",
        "case Mode.Off:",
      ]
    `);
  });

  test("a name that is shadowed is imported under another", async () => {
    expect(await switchOn(`import { Mode } from "./enums";`, "v", "v: Mode, Mode: 1")).toMatchInlineSnapshot(`
      [
        "import { Mode, Mode as Mode2 } from "./enums";",
        "case Mode2.On:",
        "case Mode2.Off:",
      ]
    `);
  });

  test("an enum that is not exported is matched by value", async () => {
    expect(await switchOn(`import { hidden } from "./enums";`, "hidden")).toMatchInlineSnapshot(`
      [
        "import { hidden } from "./enums";",
        "case "a":",
        "case "b":",
      ]
    `);
  });
});

describe("matcher objects", () => {
  test("arms follow the layout of the others", async () => {
    expect(await inMatch(`match(v, {\n  a: () => 1 // first\n});`)).toMatchInlineSnapshot(`
      "match(v, {
        a: () => 1, // first
        b: () => {
          throw new Error("Not implemented: b");
        }
      });"
    `);
    expect(await inMatch(`match(v, { a: () => 1 });`)).toMatchInlineSnapshot(
      `"match(v, { a: () => 1, b: () => { throw new Error("Not implemented: b"); } });"`,
    );
    expect(await inMatch(`match(v, {});`)).toMatchInlineSnapshot(`
      "match(v, {
        a: () => {
          throw new Error("Not implemented: a");
        },
        b: () => {
          throw new Error("Not implemented: b");
        },
      });"
    `);
  });

  test("awkward keys stay keys", async () => {
    const text = `import { match } from "casewise";\nmatch("" as "__proto__" | "a b" | -1 | "ok", { ok: () => 1 });`;
    expect((await fixed(text)).match(/\S+(?: b")?: \(\)/g)).toEqual([
      "ok: ()",
      '"-1": ()',
      '["__proto__"]: ()',
      '"a b": ()',
    ]);
  });

  test("a misspelt shorthand key keeps its handler", async () => {
    const text = `import { match } from "casewise";\nconst opne = () => 1;\nmatch("" as "open" | "shut", { opne, _: () => 2 });`;
    expect(await fixed(text)).toContain("{ open: opne, _:");
  });

  test("removing an arm keeps the comments round it", async () => {
    expect(await inMatch(`match(v, {\n  a: () => 1,\n  // why\n  zzz: () => 2,\n  b: () => 3,\n});`))
      .toMatchInlineSnapshot(`
      "match(v, {
        a: () => 1,
        // why
        b: () => 3,
      });"
    `);
    expect(await inMatch(`match(v, { a: () => 1, b: () => 3, zzz: () => 2 });`)).toMatchInlineSnapshot(
      `"match(v, { a: () => 1, b: () => 3 });"`,
    );
  });
});

describe("moving the wildcard", () => {
  test("takes its comments along", async () => {
    expect(
      await inMatch(`match(v, { // start\n  // the rest\n  _: () => 0, // zero\n  a: () => 1 // one\n});`),
    ).toMatchInlineSnapshot(`
      "match(v, { // start
        a: () => 1, // one
        // the rest
        _: () => 0 // zero
      });"
    `);
    expect(await inMatch(`match(v, { _() { return 0; }, a: () => 1 });`)).toMatchInlineSnapshot(
      `"match(v, { a: () => 1, _() { return 0; } });"`,
    );
    expect(await inMatch(`match(v, { _: () => 0, // zero\n  a: () => 1 });`)).toMatchInlineSnapshot(`
      "match(v, { 
        a: () => 1,
        _: () => 0 // zero
         });"
    `);
  });

  test.each([
    "{ _: () => 0, ...rest }",
    "{ _: () => 0, [key]: () => 1 }",
    "{ _: make(), a: make() }",
    "{ _: handler, a: make() }",
  ])("is not offered for %s", async (arms) => {
    const declarations =
      "declare const rest: { _?: () => 1 }, key: string, handler: () => 1, make: () => () => 1;\n";
    const messages = await workbench.lint("main.ts", `${MATCH}${declarations}match(v, ${arms});`);
    expect(messages.map(({ ruleId, fix }) => [ruleId, fix])).toEqual([["casewise/wildcard-last", undefined]]);
  });
});

describe("removing a case", () => {
  const REST = `\n    case "b": case "c": return 2;`;

  test("takes its statements, unless another case falls into them", async () => {
    expect(await inSwitch(`    case "a": return 1;\n    case "a":\n      return 3;${REST}`)).toBe(
      `    case "a": return 1;${REST}`,
    );
    expect(await inSwitch(`    case "a":\n    case "a":\n      return 1;${REST}`)).toBe(
      `    case "a":\n      return 1;${REST}`,
    );
  });

  test("is not offered if another case uses what it declares", async () => {
    const text = `export function f(v: 1 | 2) {\n  switch (v) {\n    case 1: return 1;\n    case 1: let n; break;\n    case 2: n = 2;\n  }\n}`;
    expect((await workbench.lint("main.ts", text)).map(fixOf)).toEqual([undefined]);
  });
});

describe("chains", () => {
  test("P is imported where it is needed, and only there", async () => {
    const chain = (type) =>
      `import { match } from 'casewise';\ndeclare const v: ${type};\nmatch(v)\n  .case(1, () => 1) // one\n  .parse();`;
    expect(await fixed(chain("1 | string"))).toMatchInlineSnapshot(`
      "import { match, P } from 'casewise';
      declare const v: 1 | string;
      match(v)
        .case(1, () => 1) // one
        .case(P.string, () => {
          throw new Error('Not implemented: P.string');
        })
        .parse();"
    `);
    expect(await fixed(chain("1 | 2"))).toContain("import { match } from");
  });

  test.each([
    [`import * as cw from "casewise";\nconst { match } = cw;`, "cw.P.string"],
    [`import { match, P as Is } from "casewise";`, "Is.string"],
    [`import { match } from "casewise";\nconst P = 1;`, "P2.string"],
  ])("P is spelt as the file has it: %s", async (imports, pattern) => {
    expect(await fixed(`${imports}\nmatch("" as 1 | string).case(1, () => 1).parse();`)).toContain(
      `.case(${pattern},`,
    );
  });

  test("ts-pattern and Effect get arms in their own syntax", async () => {
    const type = `declare const v: { on: boolean } | string;\n`;
    expect(
      await fixed(
        `import { match } from "ts-pattern";\n${type}match(v)\n  .with({ on: true }, () => 1)\n  .exhaustive();`,
      ),
    ).toMatchInlineSnapshot(`
      "import { match, P } from "ts-pattern";
      declare const v: { on: boolean } | string;
      match(v)
        .with({ on: true }, () => 1)
        .with(P.string, () => {
          throw new Error("Not implemented: P.string");
        })
        .with({ on: false }, () => {
          throw new Error("Not implemented: { on: false }");
        })
        .exhaustive();"
    `);
    expect(
      await fixed(
        `import * as M from "effect/Match";\n${type}M.value(v).pipe(\n  M.when({ on: true }, () => 1),\n  M.exhaustive,\n);`,
      ),
    ).toMatchInlineSnapshot(`
      "import * as M from "effect/Match";
      declare const v: { on: boolean } | string;
      M.value(v).pipe(
        M.when({ on: true }, () => 1),
        M.when({ on: false }, () => {
          throw new Error("Not implemented: { on: false }");
        }),
        M.when(M.string, () => {
          throw new Error("Not implemented: Match.string");
        }),
        M.exhaustive,
      );"
    `);
  });
});
