import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { cliProject, installedAt, link, type Version } from "../support/cli.ts";
import { TEST_ROOT } from "../support/paths.ts";

const FOLDER = join(TEST_ROOT, "fixtures", "components");

export const FIXTURES = Object.fromEntries(
  readdirSync(FOLDER).map((name) => [name, readFileSync(join(FOLDER, name), "utf8")]),
);

/** A scratch project with both frameworks. The tests have them under aliases, so that no other project sees them. */
export function componentProject(version: Version, files, compilerOptions = {}, svelte = "svelte-5") {
  const project = cliProject(
    version,
    { "package.json": '{ "type": "module" }', ...files },
    { lib: ["es2022", "dom"], ...compilerOptions },
  );
  link(installedAt("vue-3"), project.path("node_modules/vue"));
  link(installedAt(svelte), project.path("node_modules/svelte"));
  return project;
}
