import { cpSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect } from "vitest";
import { CASE_FILES, presetOf, readCase } from "../support/cases.ts";
import { cliProject, type Version } from "../support/cli.ts";
import { CASES, REPO_ROOT } from "../support/paths.ts";
import { checkConfigured, compilerErrors, parseConfig, Workspace } from "./checker.ts";

/** `npm run test:cases -- NAME…` sets this. */
const WANTED: string[] = JSON.parse(process.env.CASE_NAMES ?? "[]");

export const SELECTED = CASE_FILES.filter(
  (name) => WANTED.length === 0 || WANTED.some((part) => name.includes(part)),
);

export const lineAt = (text: string, offset: number) => text.slice(0, offset).split("\n").length;

/** The selected fixtures as one project, for the length of the calling suite. It needs no package to be built. */
export function openCases(version: Version) {
  const workspace = new Workspace({ live: true, compiler: "project" });
  let project: ReturnType<typeof cliProject>;
  beforeAll(() => {
    project = cliProject(version, Object.fromEntries(SELECTED.map((name) => [name, readCase(name)])), {
      lib: ["es2022"],
      paths: { casewise: [join(REPO_ROOT, "packages/runtime/src/index.ts")] },
    });
    cpSync(join(CASES, "lib"), project.path("lib"), { recursive: true });
    expect(workspace.projectOf(project.path(SELECTED[0])).toolchain.version).toMatch(version);
  });
  afterAll(() => {
    workspace.close();
    project.remove();
  });

  return {
    setText: (name: string, text: string) => workspace.setText(project.path(name), text),
    check: (name: string) =>
      workspace.check(project.path(name), (compiler, file) =>
        checkConfigured(compiler, file, parseConfig({ preset: presetOf(name) })),
      ),
    compileErrors(names: string[]) {
      const paths = names.map((name) => project.path(name).replaceAll("\\", "/"));
      return compilerErrors(workspace.projectOf(paths[0]), "all", paths);
    },
  };
}
