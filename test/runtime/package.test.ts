import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { createProject, node } from "./project.js";

describe("loading", () => {
  const exported =
    "Err MatchError None Ok Option P Result Some extend isMatching match matchType revive sumType";
  const patterns =
    "_ array bigint boolean gt gte instanceOf lt lte not nullish number optional or range rest select string symbol variant when";
  const list =
    "for (const names of [casewise, casewise.P]) console.log(Object.keys(names).sort().join(' '));";

  test.each([
    ["import", "main.mjs", 'import * as casewise from "casewise";', []],
    ["require", "main.cjs", 'const casewise = require("casewise");', []],
    [
      "require without require(esm)",
      "main.cjs",
      'const casewise = require("casewise");',
      ["--no-experimental-require-module"],
    ],
  ])("%s gives the public names", (_, file, load, flags) => {
    const root = createProject({ [file]: load + list });
    expect(node(root, ...flags, file)).toEqual({ status: 0, output: `${exported}\n${patterns}\n` });
  });

  const loadBoth = `
    import * as esm from "casewise";
    import { createRequire } from "node:module";
    const cjs = createRequire(import.meta.url)("casewise");`;

  test("import and require share one copy where Node can require a module", () => {
    const root = createProject({ "main.js": `${loadBoth} console.log(esm.Option === cjs.Option);` });
    expect(node(root, "main.js")).toEqual({ status: 0, output: "true\n" });
  });

  test("values and patterns of one copy work in the other", () => {
    const root = createProject({
      "main.js": `${loadBoth}
        const some = esm.Some(2);
        console.log(
          esm.match === cjs.match,
          cjs.match(some, { Some: (n) => n, None: () => 0 }),
          cjs.matchType(some, { Some: (n) => n }),
          cjs.match([some, {}]).case([esm.Some, esm.P.rest, { a: esm.P.optional(1) }], () => 2).parse(),
          cjs.match(some).case(cjs.P.or(esm.Some(1), esm.Some(esm.P.select())), (n) => n).parse(),
          cjs.revive({ tag: "Some", value: 2 }, [esm.Option]).unwrap(),
        );`,
    });
    expect(node(root, "--no-experimental-require-module", "main.js")).toEqual({
      status: 0,
      output: "false 2 2 2 2 2\n",
    });
  });
});

describe("bundling", () => {
  function bundle(contents: string): string {
    const { outputFiles } = buildSync({
      stdin: { contents, resolveDir: import.meta.dirname },
      bundle: true,
      minify: true,
      format: "esm",
      // Fails on any import of a Node module.
      platform: "browser",
      write: false,
    });
    return outputFiles[0]!.text;
  }

  test("match is smaller than ts-pattern's, and with all of P at most 1.15 times as large", () => {
    const size = (names: string, library: string) =>
      gzipSync(bundle(`export { ${names} } from "${library}";`)).length;
    expect(size("match", "casewise")).toBeLessThan(size("match, P", "ts-pattern"));
    expect(size("match, P", "casewise")).toBeLessThan(1.15 * size("match, P", "ts-pattern"));
  });

  test.each([
    ["match", ["is reserved", "P.range", "unwrap", "revive"]],
    ["sumType", ["safeParse", "~standard", "unwrap"]],
    ["Result", ["Option.None", "safeParse"]],
  ])("%s brings no unused parts", (name, traces) => {
    const [whole, part] = [
      bundle('export * from "casewise";'),
      bundle(`export { ${name} } from "casewise";`),
    ];
    for (const trace of traces) {
      expect(whole).toContain(trace);
      expect(part).not.toContain(trace);
    }
  });
});
