import { buildSync } from "esbuild";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { runNode, type Row } from "./measure.ts";
import { BENCH_ROOT, withProject } from "./workspace.ts";

type Nanoseconds = Record<"switch" | "unionize" | "effect" | "field" | "sum" | "chain" | "tsPattern", number>;

export function benchDispatch(): Promise<Row[]> {
  return withProject({}, async (cwd) => {
    // tsx names each function as it is made, which would cost more than the match.
    const outfile = join(cwd, "dispatch.mjs");
    const entryPoints = [join(BENCH_ROOT, "src/dispatch-child.ts")];
    buildSync({ entryPoints, outfile, bundle: true, packages: "external", format: "esm", platform: "node" });
    const ns = JSON.parse((await runNode({ cwd, args: [outfile], verify: () => {} })).stdout) as Nanoseconds;
    const field = { work: "Five-arm matcher object, on a tag field", unit: "ns", ours: ns.field };
    return [
      { ...field, peer: "unionize", against: ns.unionize, mostRatio: 1.25 },
      { ...field, peer: "Effect's `valueTags`", against: ns.effect },
      { ...field, peer: "`switch`", against: ns.switch },
      {
        work: "Five-arm matcher object, on a sum value",
        unit: "ns",
        ours: ns.sum,
        peer: "unionize",
        against: ns.unionize,
        mostRatio: 1.25,
      },
      {
        work: "Five-arm chain of object patterns",
        unit: "ns",
        ours: ns.chain,
        peer: "ts-pattern",
        against: ns.tsPattern,
        mostRatio: 0.2,
      },
    ];
  });
}

export function benchSize(): Row[] {
  const bytes = (name: string): number => {
    const stdin = { contents: `export { match, P } from "${name}";`, resolveDir: BENCH_ROOT };
    const [bundle] = buildSync({
      stdin,
      bundle: true,
      minify: true,
      format: "esm",
      write: false,
    }).outputFiles;
    return gzipSync(bundle?.contents ?? "").length;
  };
  const work = "`{ match, P }`, minified and gzipped";
  return [
    {
      work,
      unit: "bytes",
      ours: bytes("casewise"),
      peer: "ts-pattern",
      against: bytes("ts-pattern"),
      mostRatio: 1,
    },
  ];
}
