import { checkConfigured, parseConfig } from "@casewise/host";
import { expect, test } from "vitest";
import { openProject } from "../../packages/compiler/test/project.ts";

const COMMENT = /\/\/ skip (\w+)/g;

test("a case file with `// skip REASON` comments has those skips and no others", () => {
  const compiler = openProject()();
  const files = compiler.ownFiles().filter(({ text }) => text.match(COMMENT));
  expect(files).not.toEqual([]);
  for (const file of files) {
    const placed = (offset: number, reason: string) =>
      `${file.fileName}:${file.text.slice(0, offset).split("\n").length} ${reason}`;
    const { skipped } = checkConfigured(compiler, file, parseConfig({}));
    expect(skipped.map(({ start, reason }) => placed(start, reason))).toEqual(
      [...file.text.matchAll(COMMENT)].map(({ index, 1: reason }) => placed(index, reason)),
    );
  }
});
