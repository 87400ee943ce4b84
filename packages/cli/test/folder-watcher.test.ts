import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { FolderWatcher } from "../src/watch/folder-watcher.ts";

test.for([
  ["each folder, as on Linux", false],
  ["whole packages, as on Windows and macOS", true],
] as const)(
  "watching %s, it hears only of the given folders",
  async ([, watchesTrees], { onTestFinished }) => {
    const root = realpathSync(mkdtempSync(join(tmpdir(), "casewise-")));
    const [source, output] = ["src", "dist"].map((name) => join(root, name));
    for (const folder of [source, output]) mkdirSync(folder);
    writeFileSync(join(root, "package.json"), "{}");
    const heard = new Set<string>();
    const watcher = new FolderWatcher((path) => heard.add(path), watchesTrees);
    onTestFinished(() => {
      watcher.watchOnly([]);
      rmSync(root, { recursive: true });
    });

    expect(watcher.watchOnly([root, source, join(root, "gone")])).toBe(true);
    expect(watcher.watchOnly([root, source])).toBe(false);
    expect(watcher.isIncomplete).toBe(false);
    await expect
      .poll(
        () => {
          for (const folder of [output, source]) writeFileSync(join(folder, "a.ts"), "");
          return heard;
        },
        { timeout: 60_000 },
      )
      .toContain(join(source, "a.ts"));
    expect(heard).not.toContain(join(output, "a.ts"));
  },
);
