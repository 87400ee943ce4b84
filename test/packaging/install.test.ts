import { join } from "node:path";
import { expect, test } from "vitest";
import { TEST_ROOT } from "../support/paths.ts";
import { succeed } from "./consumer.ts";
import { expectAllToWork, FOLDERS, packAll } from "./tarballs.ts";

const tarballs = packAll();

test.each(Object.keys(FOLDERS))("%s passes publint and are-the-types-wrong", (name) => {
  const tool = (bin, ...args) => succeed(TEST_ROOT, join(TEST_ROOT, "node_modules", ".bin", bin), args);
  expect(tool("publint", "run", "--strict", tarballs[name])).not.toMatch(/Errors|Warnings/);
  expect(tool("attw", "--no-definitely-typed", tarballs[name])).toMatch(
    name === "casewise-cli" ? /does not contain types/ : /No problems found/,
  );
});

test("all four, by npm, with ESLint 10 and TypeScript 6", () =>
  expectAllToWork(tarballs, "npm", "eslint@10", "js", "6.0.3"));
