// Usage: npm run bench [-- NAME…]. It prints Markdown tables. A missed target is reported, and is no failure.
import { cpus } from "node:os";
import { benchDigits, benchScale, benchTypes } from "./analysis.ts";
import { benchCache } from "./cache.ts";
import { benchChanges } from "./changes.ts";
import { benchEditor } from "./editor.ts";
import { benchLanguageServer } from "./language-server.ts";
import { benchCommand, benchEslint } from "./linters.ts";
import type { Row } from "./measure.ts";
import { benchMonorepo } from "./monorepo.ts";
import { benchDispatch, benchSize } from "./runtime.ts";
import { benchSince } from "./since.ts";
import { benchTrust } from "./trust/report.ts";
import { benchTypecheck } from "./typecheck.ts";

const BENCHES = new Map<string, () => Row[] | Promise<Row[]>>([
  ["command", benchCommand],
  ["cache", benchCache],
  ["since", benchSince],
  ["typecheck", benchTypecheck],
  ["monorepo", benchMonorepo],
  ["eslint", benchEslint],
  ["editor", benchEditor],
  ["lsp", benchLanguageServer],
  ["dispatch", benchDispatch],
  ["size", benchSize],
  ["types", benchTypes],
  ["digits", benchDigits],
  ["scale", benchScale],
]);

const figure = (value: number): string =>
  value.toLocaleString("en-US", value < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 });

function line({ work, ours, against, peer, unit, mostRatio, most }: Row): string {
  const ratio = ours / against;
  const target = mostRatio !== undefined ? `≤ ${mostRatio}×` : most !== undefined ? `≤ ${most} ${unit}` : "";
  const verdict =
    target === "" ? "" : ratio <= (mostRatio ?? Infinity) && ours <= (most ?? Infinity) ? "met" : "missed";
  return `| ${[work, `${figure(ours)} ${unit}`, `${peer}: ${figure(against)}`, `${figure(ratio)}×`, `${target} ${verdict}`.trim()].join(" | ")} |`;
}

const PARTS = [...BENCHES.keys(), "trust", "changes"];
const names = process.argv.length > 2 ? process.argv.slice(2) : PARTS;
const unknown = names.find((name) => !PARTS.includes(name));
if (unknown !== undefined) {
  console.error(`There is no benchmark "${unknown}". Choose from ${PARTS.join(", ")}.`);
  process.exit(2);
}

console.log(
  `Node ${process.versions.node} on ${cpus().length} cores of ${cpus()[0]?.model ?? "an unknown processor"}`,
);
const timed = names.flatMap((name) => BENCHES.get(name) ?? []);
if (timed.length > 0)
  console.log("\n| Work | casewise | Against | Ratio | Target |\n| --- | --- | --- | --- | --- |");
for (const bench of timed) for (const row of await bench()) console.log(line(row));
if (names.includes("trust")) console.log(`\n${await benchTrust()}`);
if (names.includes("changes")) console.log(`\n${await benchChanges()}`);
