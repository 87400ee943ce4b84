import { describe, expect, test } from "vitest";
import { faultsOf, readCase } from "../support/cases.ts";
import { BOTH_KINDS } from "../support/cli.ts";
import { lineAt, openCases, SELECTED } from "./open-cases.ts";

const compilers = BOTH_KINDS.map((version) => [version, openCases(version)] as const);

describe.each(SELECTED)("%s", (name) => {
  const text = readCase(name);
  const skips = [...text.matchAll(/\/\/ skip (\w+)/g)].map(
    ({ index, 1: reason }) => `${lineAt(text, index)} ${reason}`,
  );

  test.each(compilers)("has what its comments say, on TypeScript %s", (_version, cases) => {
    const { findings, skipped } = cases.check(name);
    const messages = findings.map(({ start, rule, message }) => ({
      line: lineAt(text, start),
      ruleId: `casewise/${rule}`,
      message,
    }));
    expect(faultsOf(text, messages)).toEqual([]);
    // A file with any `// skip REASON` comment has those skips and no others.
    if (skips.length > 0)
      expect(skipped.map(({ start, reason }) => `${lineAt(text, start)} ${reason}`)).toEqual(skips);
  });

  // fixes.test.ts takes them on the native compiler alone, which is far quicker at many edits.
  test("gets the same fixes from both compilers", () => {
    const [classic, native] = compilers.map(([, cases]) =>
      cases.check(name).findings.map((finding) => finding.fixes()),
    );
    expect(classic).toEqual(native);
  });
});
