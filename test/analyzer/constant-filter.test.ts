import { checkConfigured, parseConfig } from "@casewise/host";
import { expect, test, vi } from "vitest";
import { openProject } from "../../packages/compiler/test/project.ts";

const filter = vi.hoisted(() => ({ isOn: true }));
vi.mock("../../packages/analyzer/src/semantics/syntax/looks-constant.ts", async (actual) => {
  const { looksConstant } = await actual();
  return { looksConstant: (...parameters) => !filter.isOn || looksConstant(...parameters) };
});

// `FILTERS_PROJECT` may name the tsconfig of any other project.
test("ruling out comparisons of two variables spares chains, and loses no finding", () => {
  const newCompiler = openProject(process.env.FILTERS_PROJECT);
  const run = (isOn: boolean) => {
    filter.isOn = isOn;
    const compiler = newCompiler();
    const reports = compiler.ownFiles().map((file) => checkConfigured(compiler, file, parseConfig({})));
    return {
      matches: reports.reduce((sum, { matches }) => sum + matches, 0),
      findings: reports.flatMap(({ findings }) => findings.map(({ start, message }) => [start, message])),
    };
  };
  const [filtered, unfiltered] = [run(true), run(false)];
  expect(filtered.matches).toBeLessThan(unfiltered.matches);
  expect(filtered.findings).toEqual(unfiltered.findings);
});
