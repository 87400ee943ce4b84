import { readdirSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { jsonOf, run, succeed } from "../packaging/consumer.ts";
import { CLI, cliProject, GAP, installedAt, placesOf } from "../support/cli.ts";
import { temporaryFolder } from "../support/folder.ts";

const home = temporaryFolder("bun");
let bun: string;
beforeAll(() => {
  home.write("package.json", "{}");
  succeed(home.root, "npm", ["install", "--prefer-offline", "--ignore-scripts", "bun@1.5.0"]);
  const [platform] = readdirSync(home.path("node_modules/@oven"));
  bun = home.path(`node_modules/@oven/${platform}/bin/bun`);
});
afterAll(home.remove);

test.each([
  ["7.1", ["--compiler", "bundled"]],
  ["7.1", ["--compiler", "bundled", "--typecheck"]],
  ["7.1", ["--compiler", "bundled", "--cache", "--cache-location", "cache/"]],
  ["6.0", ["--compiler", "project"]],
])("the command runs on TypeScript %s with %j", (version, flags) => {
  using project = cliProject("6.0", { "a.ts": GAP });
  const result = run(project.root, bun, [CLI, "check", "--format", "json", ...flags]);
  const report = jsonOf(result);
  expect(placesOf(report)).toEqual(["a.ts:2 exhaustive"]);
  expect([result.status, report.summary.typescript.slice(0, 3)]).toEqual([1, version]);
});

test.each(["6.0", "7.1"] as const)("`bun lint` runs the plugin in a project on TypeScript %s", (version) => {
  const plugin = join(installedAt("eslint-plugin-casewise"), "dist/index.cjs");
  const eslint = join(installedAt("eslint"), "bin/eslint.js");
  using project = cliProject(version, {
    "a.ts": GAP,
    "package.json": JSON.stringify({ scripts: { lint: `node "${eslint}" --format json a.ts` } }),
    "eslint.config.cjs": `if (!process.versions.bun) throw new Error("This is not Bun.");
      const { configs } = require(${JSON.stringify(plugin)});
      module.exports = [configs.base, configs.recommended];`,
  });
  const [{ messages }] = jsonOf(run(project.root, bun, ["--bun", "lint"]));
  expect(messages).toMatchObject([{ ruleId: "casewise/exhaustive", line: 2 }]);
});
