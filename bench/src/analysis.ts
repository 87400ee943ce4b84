import { buildSync } from "esbuild";
import { join } from "node:path";
import type { JobCost } from "./analysis-child.ts";
import { expectCount, median, runNode, type Row } from "./measure.ts";
import { SHAPES } from "./shapes.ts";
import { BENCH_ROOT, times, withProject, type Files } from "./workspace.ts";

/** Each run has a process of its own, so it starts cold, as a user's does. */
function costOf(job: "analyse" | "compile", files: Files, runs = 1): Promise<JobCost> {
  return withProject(files, async (cwd) => {
    const outfile = join(cwd, "job.mjs");
    const entryPoints = [join(BENCH_ROOT, "src/analysis-child.ts")];
    buildSync({
      entryPoints,
      outfile,
      bundle: true,
      external: ["typescript"],
      format: "esm",
      platform: "node",
    });
    const costs: JobCost[] = [];
    while (costs.length < runs)
      costs.push(
        JSON.parse((await runNode({ cwd, args: [outfile, job], verify: () => {} })).stdout) as JobCost,
      );
    return { ...(costs[0] as JobCost), ms: median(costs.map(({ ms }) => ms)) };
  });
}

const LIBRARIES = {
  casewise: { arm: "case", end: "parse" },
  "ts-pattern": { arm: "with", end: "exhaustive" },
};
type Library = keyof typeof LIBRARIES;

function chain(library: Library, patterns: readonly string[]): string {
  const { arm, end } = LIBRARIES[library];
  return `match(value)${patterns.map((pattern) => `.${arm}(${pattern}, (matched) => [matched])`).join("")}.${end}()`;
}

const moduleOf = (library: Library, text: string): Files => ({
  "main.ts": `import { match, P } from "${library}";\n${text}`,
});

export async function benchTypes(): Promise<Row[]> {
  const instantiations = async (library: Library): Promise<number> => {
    const text = times(50, (id) => {
      const union = times(12, (tag) => `{ type: "t${id}_${tag}"; n: number }`, " | ");
      const tagged = chain(
        library,
        Array.from({ length: 12 }, (_, tag) => `{ type: "t${id}_${tag}" }`),
      );
      const tuples = chain(library, [
        `["a${id}", true]`,
        `["a${id}", false]`,
        `["b${id}", P._]`,
        `["c${id}", P._]`,
      ]);
      return `export const tagged${id} = (value: ${union}) => ${tagged};
export const tuples${id} = (value: ["a${id}" | "b${id}" | "c${id}", boolean]) => ${tuples};`;
    });
    const cost = await costOf("compile", moduleOf(library, text));
    expectCount(`compile errors with ${library}`, cost.messages.length, 0);
    return cost.instantiations;
  };
  const work = "Compiling 50 twelve-arm and 50 four-arm tuple chains";
  return [
    {
      work,
      unit: "instantiations",
      ours: await instantiations("casewise"),
      peer: "ts-pattern",
      against: await instantiations("ts-pattern"),
      mostRatio: 0.25,
    },
  ];
}

export async function benchDigits(): Promise<Row[]> {
  const arms = chain("ts-pattern", ["[0, 0, 0, 0, 0]", "[P.not(0), P._, P._, P._, P._]"]);
  const files = moduleOf(
    "ts-pattern",
    `type D = ${times(10, String, " | ")};\nexport const f = (value: [D, D, D, D, D]) => ${arms};`,
  );
  const ours = await costOf("analyse", files, 15);
  expectCount("findings", ours.messages.length, 1);
  const peer = await costOf("compile", files);
  return [
    {
      work: "Two arms on a tuple of five digits",
      unit: "ms",
      ours: ours.ms,
      peer: "ts-pattern's types",
      against: peer.ms,
      most: 50,
    },
  ];
}

export async function benchScale(): Promise<Row[]> {
  const rows: Row[] = [];
  for (const shape of SHAPES) {
    const at = async (size: number): Promise<JobCost> => {
      const cost = await costOf("analyse", shape.files(size), 3);
      expectCount(`findings for ${shape.name}`, cost.messages.length, shape.findings(size));
      return cost;
    };
    const [small, large] = [await at(shape.size), await at(10 * shape.size)];
    const shared = {
      work: `${(10 * shape.size).toLocaleString("en-US")} ${shape.name}`,
      peer: "a tenth as many",
      mostRatio: 10,
    };
    rows.push(
      { ...shared, unit: "ms", ours: large.ms, against: small.ms },
      { ...shared, unit: "MB", ours: large.megabytes, against: small.megabytes },
    );
  }
  return rows;
}
