import { DIALECTS } from "@casewise/analyzer";
import { writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { BENCH_ROOT } from "../workspace.ts";
import { CORPUS, installCorpus, withSpecimen } from "./corpus.ts";
import { survey, TAGS, type Tally } from "./survey.ts";

const TARGET_PERCENT = 99;
const NOTES = join(BENCH_ROOT, ".scratch", "trust.txt");

/** Two Markdown tables, by package and by dialect. `TRUST_PACKAGES` may list the dependencies to survey. */
export async function benchTrust(): Promise<string> {
  installCorpus();
  const only = process.env.TRUST_PACKAGES?.split(",");
  const byPackage = new Map<string, Tally[]>();
  for (const specimen of CORPUS.filter(({ dependency }) => only?.includes(dependency) ?? true))
    await withSpecimen(specimen, (root, title) => byPackage.set(title, survey(root, specimen.rounds)));

  const notes = [...byPackage].flatMap(([title, tallies]) =>
    tallies.flatMap(({ kind, dialect, note }) => (note ? `${kind} ${dialect} ${title} ${note}\n` : [])),
  );
  writeFileSync(NOTES, notes.sort().join(""));

  const all = [...byPackage.values()].flat();
  const byDialect = [...DIALECTS, TAGS]
    .map((dialect) => [dialect, all.filter((each) => each.dialect === dialect)] as const)
    .filter(([, tallies]) => tallies.length > 0);
  const verdict = percentCaught(all) >= TARGET_PERCENT ? "met" : "missed";
  return [
    table("Package", [...byPackage]),
    table("Dialect", [...byDialect, ["all", all]]),
    `Target: ${TARGET_PERCENT}% caught, ${verdict}. Each finding, skip and miss is in ${relative(".", NOTES)}.`,
  ].join("\n\n");
}

const count = (tallies: readonly Tally[], kind: Tally["kind"]): number =>
  tallies.filter((each) => each.kind === kind).length;

function percentCaught(tallies: readonly Tally[]): number {
  return (100 * count(tallies, "caught")) / tallies.filter(({ fault }) => fault).length;
}

function table(heading: string, rows: readonly (readonly [string, readonly Tally[]])[]): string {
  const cellsOf = (tallies: readonly Tally[]): (string | number)[] => [
    ...(["match", "finding", "skip"] as const).map((kind) => count(tallies, kind)),
    ...["deleted", "repeated"].map((kind) => {
      const planted = tallies.filter(({ fault }) => fault === kind);
      return planted.length > 0 ? `${count(planted, "caught")} of ${planted.length}` : "";
    }),
    // Rounded down, so that no miss is rounded away.
    Number.isNaN(percentCaught(tallies)) ? "" : `${Math.floor(percentCaught(tallies) * 10) / 10}%`,
  ];
  const headings = [heading, "Matches", "Findings", "Skips", "Deleted arms", "Repeated arms", "Caught"];
  return [headings, headings.map(() => "---"), ...rows.map(([name, tallies]) => [name, ...cellsOf(tallies)])]
    .map((cells) => `| ${cells.join(" | ")} |`)
    .join("\n");
}
