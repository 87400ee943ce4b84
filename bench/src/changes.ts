import { cpSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { runNode } from "./measure.ts";
import { installCorpus, TSCONFIG as CORPUS_TSCONFIG } from "./trust/corpus.ts";
import { BENCH_ROOT, withProject } from "./workspace.ts";

const HISTORY_ROOT = join(BENCH_ROOT, "history");
const NOTES = join(BENCH_ROOT, ".scratch", "changes.txt");
const CLI = join(BENCH_ROOT, "../packages/cli/dist/casewise.cjs");
const RULES = ["no-forgotten-variant", "review-new-variant"];

/** `history/package.json` has each as NAME-before, NAME-after and NAME-later. A union gained a variant in the second. */
const PACKAGES = ["ai", "db", "hls", "maplibre", "zod"];

const TSCONFIG = JSON.stringify({
  ...CORPUS_TSCONFIG,
  compilerOptions: { ...CORPUS_TSCONFIG.compilerOptions, types: [] },
  exclude: ["**/*.test.ts", "**/*.test-d.ts", "**/tests", "**/benchmarks"],
});

interface Version {
  readonly root: string;
  readonly name: string;
  readonly version: string;
}

interface Finding {
  readonly file: string;
  readonly line: number;
  readonly rule: string;
  readonly message: string;
}

/** Each version has its own dependencies, so a variant that an upgrade brings counts too. */
function withVersion<Result>(
  dependency: string,
  use: (version: Version) => Promise<Result>,
): Promise<Result> {
  const home = realpathSync(join(HISTORY_ROOT, "node_modules", dependency));
  const manifest = readFileSync(join(home, "package.json"), "utf8");
  const { name, version } = JSON.parse(manifest) as Version;
  return withProject({ "tsconfig.json": TSCONFIG, "package.json": manifest }, (root) => {
    cpSync(join(home, "src"), join(root, "src"), { recursive: true });
    symlinkSync(home.slice(0, -name.length), join(root, "node_modules"), "junction");
    return use({ root, name, version });
  });
}

/** `exhaustive` is off, since a gap that it shows is left to it, and it shows old gaps as well. */
async function findingsSince(base: Version, { root }: Version): Promise<Finding[]> {
  const args = [CLI, "check", "--since-dir", base.root, "--format", "json", "--rule", "exhaustive=off"];
  // A run that fails prints no JSON, so parsing it throws.
  const { stdout } = await runNode({ cwd: root, args, verify: () => {} });
  return (JSON.parse(stdout) as { findings: Finding[] }).findings.filter(({ rule }) => RULES.includes(rule));
}

/** A Markdown table of what `--since-dir` reports on real releases. `CHANGES_PACKAGES` may list some of `PACKAGES`. */
export async function benchChanges(): Promise<string> {
  installCorpus(HISTORY_ROOT);
  const only = process.env.CHANGES_PACKAGES?.split(",");
  const rows = [["Change", "Errors", "Warnings", "Later version"], Array<string>(4).fill("---")];
  const notes: string[] = [];
  for (const key of PACKAGES.filter((each) => only?.includes(each) ?? true)) {
    await withVersion(`${key}-before`, (before) =>
      withVersion(`${key}-after`, async (after) => {
        const findings = await findingsSince(before, after);
        const later = join(HISTORY_ROOT, "node_modules", `${key}-later`);
        const title = `${after.name} ${before.version} → ${after.version}`;
        const counts = RULES.map((rule) => String(findings.filter((each) => each.rule === rule).length));
        rows.push([title, ...counts, relative(".", later)]);
        for (const { file, line, rule, message } of findings)
          notes.push(`${title} ${file}:${line} ${rule}: ${message}\n`);
      }),
    );
  }
  writeFileSync(NOTES, notes.join(""));
  const table = rows.map((cells) => `| ${cells.join(" | ")} |`).join("\n");
  return `${table}\n\nEach finding is in ${relative(".", NOTES)}. Whether its site gained the variant shows in the later version.`;
}
