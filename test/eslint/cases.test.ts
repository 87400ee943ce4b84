import { ESLint as ESLint10 } from "eslint";
import { ESLint as ESLint9 } from "eslint-9";
import { describe, expect, test } from "vitest";
import { CASE_FILES, faultsOf, presetOf, readCase } from "../support/cases.ts";
import { createLinter } from "../support/eslint.ts";
import { CASES } from "../support/paths.ts";

describe.each([
  ["ESLint 10", ESLint10],
  ["ESLint 9", ESLint9],
])("%s", (_name, Linter) => {
  test.each(CASE_FILES)("%s", async (name) => {
    const [{ messages }] = await createLinter(CASES, { preset: presetOf(name), Linter }).lintFiles([name]);
    expect(faultsOf(readCase(name), messages)).toEqual([]);
  });
});
