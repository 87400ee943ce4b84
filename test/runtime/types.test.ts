import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { compile, compilers, createProject, success } from "./project.js";

const folder = join(import.meta.dirname, "types");

describe.each(compilers)("%s", (compiler) => {
  test("the assertions in types/ hold", () => {
    const names = readdirSync(folder).filter(
      (name) => name.endsWith(".ts") && !(compiler === "typescript-5.4" && name === "inferred-recursion.ts"),
    );
    const files = Object.fromEntries(names.map((name) => [name, readFileSync(join(folder, name), "utf8")]));
    expect(compile(compiler, createProject(files), { noEmit: true })).toEqual(success);
  });

  test("an error names the unhandled cases", () => {
    const root = createProject({
      "gap.ts": `
        import { match, Option } from "casewise";
        match("a" as "a" | "b").case("a", () => 0).parse();
        match(Option.Some(1) as Option<number>).case(Option.Some, () => 0).parse();`,
    });
    const { output } = compile(compiler, root, { noEmit: true, lib: ["es2022"] });
    expect(output).toMatch(/gap.ts\(3,.*"Unhandled cases"\?: "b"/);
    expect(output).toMatch(/gap.ts\(4,.*"Unhandled cases"\?: "None"/);
  });

  test("an error says in a sentence what is missing or misused", () => {
    const root = createProject({
      "errors.ts": `
        import { match, Ok, P, type Result } from "casewise";
        declare const event: { type: "key"; repeat: boolean } | { type: "up" | "down" } | null;
        match(event).case({ type: "key" }, () => 0).case(null, () => 0).parse();
        match(Ok(1) as Result<number>).case(Ok(P._), () => 0).parse();
        match("a" as string).case("a", () => 0).parse();
        match([1, 2]).case([P.select("a"), P.select("a")], () => 0);`,
    });
    const { output } = compile(compiler, root, { noEmit: true, lib: ["es2022"] });
    expect(output).toMatch(
      /This match is not exhaustive: missing \{ type: '(up' \| 'down|down' \| 'up)' \}\./,
    );
    expect(output).toContain("This match is not exhaustive: missing Err.");
    expect(output).toContain("This match is not exhaustive: missing any other string.");
    expect(output).toContain("Two selections are named a: give each a name of its own.");
    expect(output).not.toContain("~gaps");
  });

  test("a library can export nested patterns, predicates and what they narrow", () => {
    const root = createProject({
      "library.ts": `
        import { isMatching, match, Ok, Option, P, Result, Some, sumType, type Infer } from "casewise";
        export const Shape = sumType("Shape", { Circle: (radius: number) => ({ radius }) });
        export const patterns = [Ok(Some(P.select("n"))), P.variant(Shape.Circle, { radius: P.select() })] as const;
        export const isDone = isMatching({ status: "done" });
        export const { fromNullable, None } = Option;
        export const types = { Option, Result };
        export const round = (shape: Infer<typeof Shape>) => match(shape).case(P.variant(Shape.Circle, { radius: 0 }), (dot) => dot).parse();
        export const first = <T>(option: Option<T>) => match(option).case(Some(P.select()), (value) => value).safeParse();`,
    });
    expect(compile(compiler, root, { declaration: true, lib: ["es2022"] })).toEqual(success);
  });

  test("a value from a requirer has the same type in an importer", () => {
    const root = createProject({
      "made.cts": 'import { Some } from "casewise"; export const two = Some(2);',
      "used.mts":
        'import type { Option } from "casewise"; import { two } from "./made.cjs"; two satisfies Option<number>;',
    });
    expect(compile(compiler, root, { noEmit: true, lib: ["es2022"] })).toEqual(success);
  });

  test("a library can export what it makes, to importers and requirers", () => {
    const library = `
      import { match, P, Option, Result, sumType, type Infer, type Sum } from "casewise";
      export const Shape = sumType("Shape", { Circle: (radius: number) => ({ radius }), Dot: () => {} }, {
        isDot() { return this.tag === "Dot"; },
      });
      export type Shape = Infer<typeof Shape>;
      export type Tree = Sum<"Tree", { Leaf: void; Node: { left: Tree } }>;
      export const Tree = sumType("Tree", { Leaf: () => {}, Node: (left: Tree) => ({ left }) });
      export const { Circle, is, from } = Shape;
      export const values = [Shape.Dot(), Shape.from({}), Option.Some(1), Option.None().map(String), Result.Err(1)];
      export const patterns = [P._, P.or(1, [P.rest]), P.not(1), P.optional(P.lt(1)), P.array(), P.when(isNaN)] as const;
      export const chain = match(1 as 1 | 2).case(1, () => "one");
      export const outcome = chain.safeParse();
      export const size = <S extends Shape>(shape: S) => match(shape, { Dot: () => 0, _: () => 1 });`;
    const root = createProject({ "esm.mts": library, "cjs.cts": library });
    const options = { skipLibCheck: false, exactOptionalPropertyTypes: true, lib: ["es2020"] };
    expect(compile(compiler, root, { ...options, declaration: true })).toEqual(success);

    rmSync(join(root, "esm.mts"));
    rmSync(join(root, "cjs.cts"));
    expect(readFileSync(join(root, "esm.d.mts"), "utf8")).not.toMatch(/\bany\b|dist\//);
    expect(compile(compiler, root, { ...options, noEmit: true })).toEqual(success);
  });
});

test("chains cost at most a quarter of ts-pattern's type instantiations", () => {
  function instantiations(library: string, arm: string, end: string): number {
    const lines = [`import { match, P } from "${library}";`];
    for (let i = 0; i < 50; i++) {
      const tags = Array.from({ length: 12 }, (_, n) => `t${i}_${n}`);
      const union = tags.map((tag) => `{ type: "${tag}"; ${tag}: number }`).join(" | ");
      const arms = tags.map((tag) => `.${arm}({ type: "${tag}" }, (x) => x.${tag})`).join("");
      lines.push(`export const union${i} = (value: ${union}) => match(value)${arms}.${end}();`);
      const pairs = [`["a${i}", P._]`, `["b${i}", true]`, "[P._, false]", `["c${i}", true]`];
      const pairArms = pairs.map((pair) => `.${arm}(${pair}, (x) => x[1])`).join("");
      const pair = `["a${i}" | "b${i}" | "c${i}", boolean]`;
      lines.push(`export const pair${i} = (value: ${pair}) => match(value)${pairArms}.${end}();`);
    }
    const root = createProject({ "chains.ts": lines.join("\n") });
    const { status, output } = compile("typescript", root, {
      noEmit: true,
      lib: ["es2022"],
      extendedDiagnostics: true,
    });
    expect(status, output).toBe(0);
    return Number(/Instantiations:\s+(\d+)/.exec(output)?.[1]);
  }
  expect(instantiations("casewise", "case", "parse")).toBeLessThan(
    instantiations("ts-pattern", "with", "exhaustive") / 4,
  );
});
