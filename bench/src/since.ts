import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { coldCheck, withEffectSource } from "./linters.ts";
import { expectCount, sideBySide, type Command, type Row } from "./measure.ts";

const ROUNDS = 11;
const DECLARATION = "export type DurationValue =";

const FILES = {
  ".gitignore": "node_modules\n",
  // Only a comparison with the base can tell that this `default` was meant for no variant.
  "src/planted.ts": `import type { DurationValue } from "./Duration.js";
export function rank(value: DurationValue) {
  switch (value._tag) { case "Millis": return 1; case "Nanos": return 2; case "Infinity": return 3; default: return 0 }
}
`,
};

function commitAll(cwd: string): void {
  const settings = ["user.name=bench", "user.email=bench@example.com", "commit.gpgsign=false"];
  for (const args of [
    ["init", "-q"],
    ["add", "."],
    ["commit", "-q", "--no-verify", "-m", "Base"],
  ])
    execFileSync("git", [...settings.flatMap((each) => ["-c", each]), ...args], { cwd });
}

const expecting =
  (text: RegExp): Command["verify"] =>
  (stdout) =>
    expectCount(`output that matches ${text.source}`, Number(text.test(stdout)), 1);

export function benchSince(): Promise<Row[]> {
  return withEffectSource(FILES, async (root) => {
    commitAll(root);
    const plain = coldCheck(root);
    const since = { ...plain, args: [...plain.args, "--since", "HEAD"] };
    const [same, samePeer] = await sideBySide(since, plain, ROUNDS);

    const args = [...plain.args.slice(0, 1), "uses", "DurationValue", "--format", "json"];
    const [uses, usesPeer] = await sideBySide(
      { cwd: root, args, verify: expecting(/planted\.ts/) },
      plain,
      ROUNDS,
    );

    const path = join(root, "src/Duration.ts");
    writeFileSync(
      path,
      readFileSync(path, "utf8").replace(DECLARATION, `${DECLARATION} | { readonly _tag: "Added" }`),
    );
    const [added, addedPeer] = await sideBySide(
      { ...since, verify: expecting(/planted\.ts"[^}]*no-forgotten-variant/) },
      { ...plain, verify: expecting(/Added/) },
      ROUNDS,
    );

    const time = { peer: "a plain check", unit: "ms" };
    const work = "`--since`, a variant added";
    return [
      { ...time, work, ours: added.ms, against: addedPeer.ms, mostRatio: 1.8 },
      { ...time, work, unit: "MB", ours: added.megabytes, against: addedPeer.megabytes, most: 1000 },
      { ...time, work: "`--since`, no source differs", ours: same.ms, against: samePeer.ms, mostRatio: 1.1 },
      { ...time, work: "`casewise uses`", ours: uses.ms, against: usesPeer.ms, mostRatio: 1.2 },
    ];
  });
}
