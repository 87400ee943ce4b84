import { checkConfigured, parseConfig } from "@casewise/host";
import { expect, test, vi } from "vitest";
import { openProject } from "../../packages/compiler/test/project.ts";

// Each filter spares the types of code that cannot hold a finding. Switched off, it lets everything through.
const filters = vi.hoisted(() => ({
  areOn: true,
  /** Those that have kept something out. */
  used: new Set<string>(),
  switchable(module, letsThrough: boolean) {
    const wrap =
      (name: string) =>
      (...parameters) => {
        const answer = filters.areOn ? module[name](...parameters) : letsThrough;
        if (answer !== letsThrough) filters.used.add(name);
        return answer;
      };
    return Object.fromEntries(Object.keys(module).map((name) => [name, wrap(name)]));
  },
}));
vi.mock("../../packages/analyzer/src/readers/forms/shaped/prefilter.ts", async (actual) =>
  filters.switchable(await actual(), true),
);
vi.mock("../../packages/analyzer/src/readers/dialects/effect/prefilter.ts", async (actual) =>
  filters.switchable(await actual(), true),
);
vi.mock("../../packages/analyzer/src/readers/dialects/if/prefilter.ts", async (actual) =>
  filters.switchable(await actual(), true),
);
vi.mock("../../packages/analyzer/src/readers/forms/conditions/prefilter.ts", async (actual) =>
  filters.switchable(await actual(), true),
);
vi.mock("../../packages/analyzer/src/rules/no-duplicate-tag/prefilter.ts", async (actual) =>
  filters.switchable(await actual(), false),
);

// `FILTERS_PROJECT` may name the tsconfig of any other project.
test("the filters lose no finding, no match and no skip", () => {
  const newCompiler = openProject(process.env.FILTERS_PROJECT);
  const reports = (areOn: boolean) => {
    filters.areOn = areOn;
    const compiler = newCompiler();
    return compiler.ownFiles().map((file) => {
      const { findings, matches, skipped } = checkConfigured(
        compiler,
        file,
        // With a matcher to look for by name, every call is a candidate, and not only those that the outline picks.
        parseConfig({ preset: "strict", matchers: areOn ? [] : [{ name: "noSuchFunction" }] }),
      );
      return {
        file: file.fileName,
        matches,
        skipped,
        findings: findings.map(({ start, message }) => [start, message]),
      };
    });
  };

  const filtered = reports(true);
  expect(filtered.flatMap(({ findings }) => findings).length).toBeGreaterThan(50);
  expect([...filters.used].sort()).toEqual([
    "areTypedDistinct",
    "areWrittenDistinct",
    "hasAssertionSyntax",
    "mayBeDeadBySpelling",
    "mayPassHandlers",
    "mayUseMatch",
    "namesNeverOrAnyOf",
  ]);
  expect(filtered).toEqual(reports(false));
});
