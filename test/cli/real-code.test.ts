import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { BOTH_KINDS, cliProject, installedAt, link, type Version } from "../support/cli.ts";

test("effect's source gives the same report on the classic and the native compiler", () => {
  const effect = installedAt("effect-3");
  const reportOn = (version: Version) => {
    const options = { lib: undefined, exactOptionalPropertyTypes: true, module: "nodenext" };
    using project = cliProject(
      version,
      { "package.json": '{ "name": "effect", "type": "module" }' },
      options,
    );
    cpSync(join(effect, "src"), project.path("src"), { recursive: true });
    for (const name of ["fast-check", "@standard-schema"])
      link(join(effect, "..", name), project.path(`node_modules/${name}`));
    const { findings, summary } = project.json("--preset", "strict");
    return { findings, ...summary, typescript: undefined };
  };
  const [classic, native] = BOTH_KINDS.map(reportOn);

  expect(classic.matches).toBeGreaterThan(200);
  expect(classic.findings.length).toBeGreaterThan(10);
  expect(native).toEqual(classic);
});
