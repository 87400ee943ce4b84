// Runs the fixtures of test/fixtures/cases from source: all, or those whose name contains one of the arguments.
import { readdirSync } from "node:fs";
import { startVitest } from "vitest/node";

const names = process.argv.slice(2);
const fixtures = readdirSync("test/fixtures/cases").filter((file) => /\.[jt]sx?$/.test(file));
const unknown = names.find((name) => !fixtures.some((file) => file.includes(name)));
if (unknown !== undefined) {
  console.error(`No fixture in test/fixtures/cases has "${unknown}" in its name.`);
  process.exit(2);
}

process.env.CASE_NAMES = JSON.stringify(names);
const vitest = await startVitest("test", ["test/cases/"], { run: true });
await vitest.close();
