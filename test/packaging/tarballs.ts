import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect } from "vitest";
import { createConsumer, FINDING, pack } from "./consumer.ts";

export const FOLDERS = {
  casewise: "runtime",
  "eslint-plugin-casewise": "eslint-plugin",
  "casewise-ts-plugin": "ts-plugin",
  "casewise-cli": "cli",
};

/** The paths of the tarballs by package, which are there for the length of the calling file's tests. */
export function packAll() {
  const packs = mkdtempSync(join(tmpdir(), "casewise-packs-"));
  const tarballs = {};
  beforeAll(() => {
    for (const [name, folder] of Object.entries(FOLDERS)) tarballs[name] = pack(folder, packs);
  });
  afterAll(() => rmSync(packs, { recursive: true }));
  return tarballs;
}

export async function expectAllToWork(tarballs, manager, eslint, format, version) {
  using consumer = createConsumer(manager, [...Object.values(tarballs), eslint, `typescript@${version}`]);
  expect(consumer.runtime()).toEqual(["ran", "ran"]);
  expect(consumer.eslint(format)).toEqual([FINDING]);
  expect(consumer.check()).toEqual([version.slice(0, 3), FINDING]);
  expect(await consumer.editor()).toEqual([FINDING]);
}
