import { expect, test } from "vitest";
import { ignoreMatcher } from "../../packages/analyzer/src/index.ts";

test.each([
  [["gen"], ["gen/a.ts", "src/gen/.b/c.ts", "../gen/a.ts"], ["general/a.ts", "gen.ts"]],
  [["*.{test,spec}.ts"], ["a.test.ts", "src/.hidden/a.spec.ts"], ["a.ts"]],
  [["./src/gen/"], ["src/gen/a.ts"], ["lib/src/gen/a.ts"]],
  [["src/*.ts"], ["src/a.ts"], ["src/deep/a.ts"]],
  [["**/gen/**"], ["a/gen/b.ts", "../../a/gen/b.ts"], ["gen.ts"]],
  [["/gen"], ["gen/a.ts"], ["src/gen/a.ts"]],
  [["/work/app/src"], ["src/a.ts"], ["a.ts"]],
  [["../lib"], ["../lib/a.ts"], ["lib/a.ts"]],
  [["."], ["a.ts", "src/a.ts"], ["../a.ts"]],
  [["app"], ["app/a.ts"], ["a.ts"]],
  [["app/(shop)/[id]"], ["app/(shop)/[id]/page.tsx"], ["app/shop/[id]/page.tsx"]],
  [["src", "!src/keep.ts"], ["src/a.ts"], ["src/keep.ts", "a.ts"]],
])("the globs %j take %j and leave %j", (globs, taken, left) => {
  const isIgnored = ignoreMatcher(globs, "/work/app");
  expect([...taken, ...left].filter((path) => isIgnored(`/work/app/${path}`))).toEqual(taken);
});
