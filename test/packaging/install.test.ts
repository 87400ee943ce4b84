import { basename, dirname, join } from "node:path";
import { expect, test } from "vitest";
import { checkTarball, manifestIn, PUBLISHED } from "../../scripts/tarballs.ts";
import { REPO_ROOT } from "../support/paths.ts";
import { succeed } from "./consumer.ts";
import { expectAllToWork, packAll } from "./tarballs.ts";

const tarballs = packAll();

test.each(Object.keys(PUBLISHED))("%s passes publint and are-the-types-wrong", (name) => {
  const { publint, attw } = checkTarball(tarballs[name]);
  expect(publint).not.toMatch(/Errors|Warnings/);
  expect(attw).toMatch(name === "casewise-cli" ? /does not contain types/ : /No problems found/);
});

test("the root pins the platform packages of the compiler whose client is bundled", () => {
  const bundled = manifestIn(join(REPO_ROOT, "packages/project/node_modules/@typescript/native"));
  expect(manifestIn(REPO_ROOT).optionalDependencies).toEqual(bundled.optionalDependencies);
});

test.each(["casewise-cli", "eslint-plugin-casewise"])("%s has those pins only once it is packed", (name) => {
  const [folder, file] = [dirname(tarballs[name]), basename(tarballs[name])];
  const packed = JSON.parse(succeed(folder, "tar", ["-xzOf", file, "package/package.json"]));
  expect(packed.optionalDependencies).toEqual(manifestIn(REPO_ROOT).optionalDependencies);
  expect(manifestIn(join(REPO_ROOT, "packages", PUBLISHED[name]))).not.toHaveProperty("optionalDependencies");
});

test("all four, by npm, with ESLint 10 and TypeScript 6", () =>
  expectAllToWork(tarballs, "npm", "eslint@10", "js", "6.0.3"));
