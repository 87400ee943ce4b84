import { cpSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { expectCount, sideBySide, type Command, type Row } from "./measure.ts";
import { BENCH_ROOT, installed, withProject, type Files } from "./workspace.ts";

/** What each run must report on this source. */
export const GAPS = 33;
const RECOMMENDED_GAPS = 6;
/** The peers also ask a switch on a `typeof` in a constant for all eight strings. */
const PEER_GAPS = GAPS + 1;
const SWITCH_RULE = JSON.stringify(["error", { considerDefaultExhaustiveForUnions: true }]);

export function withEffectSource<Result>(
  files: Files,
  use: (root: string) => Promise<Result>,
): Promise<Result> {
  return withProject(files, (root) => {
    const home = installed("effect-3");
    for (const part of ["src", "package.json"])
      cpSync(join(home, part), join(root, part), { recursive: true });
    symlinkSync(dirname(home), join(root, "node_modules"), "junction");
    return use(root);
  });
}

const command = (cwd: string, args: string[], finding: RegExp, count: number): Command => ({
  cwd,
  args,
  verify: (stdout) =>
    expectCount(`findings from ${args.join(" ")}`, stdout.match(finding)?.length ?? 0, count),
});

/** The peers report partial switches too. */
const EVERY_SWITCH = `exhaustive=${JSON.stringify(["error", { partialSwitches: "report" }])}`;

export const coldCheck = (root: string): Command =>
  command(
    root,
    [
      join(BENCH_ROOT, "../packages/cli/dist/casewise.cjs"),
      "check",
      "--format",
      "json",
      "--rule",
      EVERY_SWITCH,
    ],
    /"rule":/g,
    GAPS,
  );

/** With fewer, the ratio of the medians swings by more than the margin of a target. */
export const OXLINT_ROUNDS = 31;

export const OXLINT_FILES: Files = {
  ".oxlintrc.json": `{ "categories": { "correctness": "off" }, "rules": { "typescript/switch-exhaustiveness-check": ${SWITCH_RULE} } }`,
};

export function oxlintCheck(root: string): Command {
  // oxlint looks for its type-aware half on the path.
  process.env.OXLINT_TSGOLINT_PATH = join(BENCH_ROOT, "node_modules/.bin/tsgolint");
  return command(
    root,
    [installed("oxlint/bin/oxlint"), "--type-aware", "--no-ignore", "--format", "unix", "src"],
    /switch-exhaustiveness-check/g,
    PEER_GAPS,
  );
}

export function benchCommand(): Promise<Row[]> {
  return withEffectSource(OXLINT_FILES, async (root) => {
    const [ours, peer] = await sideBySide(coldCheck(root), oxlintCheck(root), OXLINT_ROUNDS);
    const work = "`casewise check` on TypeScript 7, effect's source";
    return [
      { work, peer: "oxlint", unit: "ms", ours: ours.ms, against: peer.ms, mostRatio: 2.5 },
      { work, peer: "oxlint", unit: "MB", ours: ours.megabytes, against: peer.megabytes, most: 600 },
    ];
  });
}

export function benchEslint(): Promise<Row[]> {
  const config = (own: string): string => `import tseslint from "typescript-eslint";
export default [
  { files: ["**/*.ts"], linterOptions: { noInlineConfig: true }, languageOptions: { parser: tseslint.parser, parserOptions: { projectService: true } } },
  ${own},
];`;
  const files = {
    "ours.mjs": `import casewise from "eslint-plugin-casewise";\n${config("casewise.configs.recommended")}`,
    "peer.mjs": config(
      `{ plugins: { ts: tseslint.plugin }, rules: { "ts/switch-exhaustiveness-check": ${SWITCH_RULE} } }`,
    ),
  };
  return withEffectSource(files, async (root) => {
    const eslint = (name: string, count: number): Command =>
      command(
        root,
        [installed("eslint/bin/eslint.js"), "--config", name, "--quiet", "src"],
        /casewise\/|ts\/switch-/g,
        count,
      );
    const [ours, peer] = await sideBySide(
      eslint("ours.mjs", RECOMMENDED_GAPS),
      eslint("peer.mjs", PEER_GAPS),
      3,
    );
    const shared = {
      work: "ESLint with `recommended`, effect's source",
      peer: "typescript-eslint's switch rule",
      mostRatio: 1.15,
    };
    return [
      { ...shared, unit: "ms", ours: ours.ms, against: peer.ms },
      { ...shared, unit: "MB", ours: ours.megabytes, against: peer.megabytes },
    ];
  });
}
