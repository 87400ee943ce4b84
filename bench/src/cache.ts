import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { coldCheck, GAPS, OXLINT_FILES, OXLINT_ROUNDS, oxlintCheck, withEffectSource } from "./linters.ts";
import { expectCount, runNode, sideBySide, type Command, type Row } from "./measure.ts";

/** It holds switches, and only the package's index imports it. */
const LEAF = "src/JSONSchema.ts";

export function benchCache(): Promise<Row[]> {
  return withEffectSource(OXLINT_FILES, async (root) => {
    const cold = coldCheck(root);
    // This project's `node_modules` is a link into the package store.
    const unchanged: Command = { ...cold, args: [...cold.args, "--cache", "--cache-location", ".cache/"] };
    await runNode(unchanged);
    const [idle, idlePeer] = await sideBySide(unchanged, oxlintCheck(root), OXLINT_ROUNDS);

    // Each edit plants a gap of its own, which a stale result would not name. oxlint gets the file as it was.
    const leaf = join(root, LEAF);
    const text = readFileSync(leaf, "utf8");
    let edits = 0;
    const edited: Command = {
      ...unchanged,
      prepare() {
        const gap = `export function f(x: "a" | "edit${++edits}") { switch (x) { case "a": return 1 } }`;
        writeFileSync(leaf, `${text}\n${gap}\n`);
      },
      verify(stdout) {
        expectCount("findings after an edit", stdout.match(/"rule":/g)?.length ?? 0, GAPS + 1);
        expectCount("findings of the last edit", stdout.split(`edit${edits}\\"`).length - 1, 1);
      },
    };
    const peer: Command = { ...oxlintCheck(root), prepare: () => writeFileSync(leaf, text) };
    const [busy, busyPeer] = await sideBySide(edited, peer, OXLINT_ROUNDS);

    const shared = { peer: "oxlint", unit: "ms" };
    return [
      { ...shared, work: "`--cache`, nothing changed", ours: idle.ms, against: idlePeer.ms, mostRatio: 0.3 },
      {
        ...shared,
        work: "`--cache`, one leaf file changed",
        ours: busy.ms,
        against: busyPeer.ms,
        mostRatio: 1.2,
      },
    ];
  });
}
