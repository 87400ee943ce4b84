import { buildSync } from "esbuild";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { rolldown } from "rolldown";
import { runNode, type Row } from "./measure.ts";
import { BENCH_ROOT, withProject } from "./workspace.ts";

type Contender = "switch" | "unionize" | "effect" | "field" | "sum" | "chain" | "tsPattern";
type Nanoseconds = Record<Contender, number>;

/** The engine optimises a little differently in each, which moves a ratio by a tenth. */
const PROCESSES = 11;

export function benchDispatch(): Promise<Row[]> {
  return withProject({}, async (cwd) => {
    // tsx names each function as it is made, which would cost more than the match.
    const outfile = join(cwd, "dispatch.mjs");
    const entryPoints = [join(BENCH_ROOT, "src/dispatch-child.ts")];
    buildSync({ entryPoints, outfile, bundle: true, packages: "external", format: "esm", platform: "node" });
    const runs: Nanoseconds[] = [];
    while (runs.length < PROCESSES) {
      const { stdout } = await runNode({ cwd, args: [outfile], verify: () => {} });
      runs.push(JSON.parse(stdout) as Nanoseconds);
    }
    const typical = (ours: Contender, peer: Contender): Pick<Row, "unit" | "ours" | "against"> => {
      const byRatio = runs.toSorted((a, b) => a[ours] / a[peer] - b[ours] / b[peer]);
      const middle = byRatio[PROCESSES >> 1] as Nanoseconds;
      return { unit: "ns", ours: middle[ours], against: middle[peer] };
    };
    const [onTag, onSum] = [
      "Five-arm matcher object, on a tag field",
      "Five-arm matcher object, on a sum value",
    ];
    const chain = "Five-arm chain of object patterns";
    return [
      { work: onTag, peer: "unionize", ...typical("field", "unionize"), mostRatio: 1.25 },
      { work: onTag, peer: "Effect's `valueTags`", ...typical("field", "effect") },
      { work: onTag, peer: "`switch`", ...typical("field", "switch") },
      { work: onSum, peer: "unionize", ...typical("sum", "unionize"), mostRatio: 1.25 },
      { work: chain, peer: "ts-pattern", ...typical("chain", "tsPattern"), mostRatio: 0.2 },
    ];
  });
}

const SPELLINGS = {
  casewise: { arm: "case", or: "or", end: "parse" },
  "ts-pattern": { arm: "with", or: "union", end: "exhaustive" },
};
type Library = keyof typeof SPELLINGS;

function typicalChain(library: Library): string {
  const { arm, or, end } = SPELLINGS[library];
  return `import { match, P } from "${library}";
export const label = (event) => match(event)
  .${arm}({ type: "key", key: P.select(P.string) }, (key) => key)
  .${arm}({ type: P.${or}("up", "down"), count: P.number }, ({ type }) => type)
  .${arm}({ items: P.array(P.string) }, ({ items }) => items.join())
  .${arm}(P._, () => "other")
  .${end}();`;
}

function byEsbuild(contents: string): Promise<string> {
  const stdin = { contents, resolveDir: BENCH_ROOT };
  const { outputFiles } = buildSync({ stdin, bundle: true, minify: true, format: "esm", write: false });
  return Promise.resolve(outputFiles.map(({ text }) => text).join(""));
}

/** Unlike esbuild, it drops the members of `P` that a program does not use. */
function byRolldown(contents: string): Promise<string> {
  return withProject({ "main.js": contents }, async (cwd) => {
    const build = await rolldown({ input: join(cwd, "main.js") });
    const { output } = await build.generate({ minify: true });
    await build.close();
    return output[0].code;
  });
}

const BUNDLES = [
  {
    work: "`match` and all of `P`, by esbuild",
    mostRatio: 1.15,
    bundle: (library: Library) => byEsbuild(`export { match, P } from "${library}";`),
  },
  {
    work: "A typical chain, by Rolldown",
    mostRatio: 1,
    bundle: (library: Library) => byRolldown(typicalChain(library)),
  },
];

export function benchSize(): Promise<Row[]> {
  return Promise.all(
    BUNDLES.map(async ({ work, mostRatio, bundle }) => ({
      work: `${work}, minified and gzipped`,
      unit: "bytes",
      ours: gzipSync(await bundle("casewise")).length,
      peer: "ts-pattern",
      against: gzipSync(await bundle("ts-pattern")).length,
      mostRatio,
    })),
  );
}
