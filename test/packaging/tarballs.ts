import { afterAll, beforeAll, expect } from "vitest";
import { pack, PUBLISHED } from "../../scripts/tarballs.ts";
import { temporaryFolder } from "../support/folder.ts";
import { createConsumer, FINDING } from "./consumer.ts";

/** The paths of the tarballs by package, which are there for the length of the calling file's tests. */
export function packAll() {
  const packs = temporaryFolder("packs");
  const tarballs = {};
  beforeAll(() => {
    for (const [name, folder] of Object.entries(PUBLISHED)) tarballs[name] = pack(folder, packs.root);
  });
  afterAll(packs.remove);
  return tarballs;
}

export async function expectAllToWork(tarballs, manager, eslint, format, version) {
  using consumer = createConsumer(manager, [...Object.values(tarballs), eslint, `typescript@${version}`]);
  expect(consumer.runtime()).toEqual(["ran", "ran"]);
  expect(consumer.eslint(format)).toEqual([FINDING]);
  expect(consumer.check()).toEqual([version.slice(0, 3), FINDING]);
  expect(await consumer.editor()).toEqual([FINDING]);
}
