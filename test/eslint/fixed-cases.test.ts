import { expect, test } from "vitest";
import { CASE_FILES, readCase } from "../support/cases.ts";
import { CASES } from "../support/paths.ts";
import { createWorkbench, fixAll } from "../support/workbench.ts";

const workbench = createWorkbench(CASES);

// The snapshot lists what no fix mends, such as the cases that do not compile on purpose.
test.each(CASE_FILES)("taking every fix in %s", async (name) => {
  const { text, messages } = await fixAll(workbench, name, readCase(name));
  expect({
    findings: messages
      .filter(({ ruleId }) => ruleId !== "casewise/no-duplicate-tag")
      .map(({ message }) => message),
    compileErrors: workbench
      .compileErrors(name, text)
      .map(({ code, line }) => `TS${code} ${text.split("\n")[line - 1].trim()}`),
  }).toMatchSnapshot();
});
