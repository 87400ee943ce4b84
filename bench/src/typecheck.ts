import { coldCheck, withEffectSource } from "./linters.ts";
import { expectCount, runNode, sideBySide, type Command, type Row } from "./measure.ts";
import { installed } from "./workspace.ts";

const countIn = (stdout: string, pattern: RegExp): number => stdout.match(pattern)?.length ?? 0;

export function benchTypecheck(): Promise<Row[]> {
  return withEffectSource({}, async (root) => {
    const tsc = { cwd: root, args: [installed("@typescript/native/bin/tsc"), "--pretty", "false"] };
    const { stdout } = await runNode({ ...tsc, verify: () => {} });
    // Without its own tsconfig and Node's types the source has some errors, and both must give them all.
    const errors = countIn(stdout, /error TS\d+/g);
    const giving =
      (pattern: RegExp): Command["verify"] =>
      (output) =>
        expectCount("type errors", countIn(output, pattern), errors);
    const check = coldCheck(root);
    const [ours, peer] = await sideBySide(
      { ...check, args: [...check.args, "--typecheck"], verify: giving(/"rule": "TS\d+"/g) },
      { ...tsc, verify: giving(/error TS\d+/g) },
      11,
    );
    const shared = { work: "`casewise check --typecheck`, effect's source", peer: "tsc 7" };
    return [
      { ...shared, unit: "ms", ours: ours.ms, against: peer.ms, mostRatio: 1.5 },
      { ...shared, unit: "MB", ours: ours.megabytes, against: peer.megabytes },
    ];
  });
}
