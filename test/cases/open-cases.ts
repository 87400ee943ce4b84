import { execFileSync } from "node:child_process";
import { cpSync } from "node:fs";
import { basename, join } from "node:path";
import { API, flattenDiagnosticMessage } from "@typescript/native/sync";
import { afterAll, beforeAll, expect } from "vitest";
import { CASE_FILES, presetOf, readCase } from "../support/cases.ts";
import { cliProject, compilerAt, versionOf, type Version } from "../support/cli.ts";
import { CASES, REPO_ROOT } from "../support/paths.ts";
import { checkConfigured, parseConfig, Workspace } from "./checker.ts";

/** `npm run test:cases -- NAME…` sets this. */
const WANTED: string[] = JSON.parse(process.env.CASE_NAMES ?? "[]");

export const SELECTED = CASE_FILES.filter(
  (name) => WANTED.length === 0 || WANTED.some((part) => name.includes(part)),
);

export const lineAt = (text: string, offset: number) => text.slice(0, offset).split("\n").length;

/** The checker reads a library's declarations otherwise than its source, so these are emitted afresh, with no check. */
function installRuntimeTypes({ path, write }: ReturnType<typeof cliProject>) {
  const runtime = join(REPO_ROOT, "packages/runtime");
  const flags = ["--emitDeclarationOnly", "--noCheck", "--outDir", path("node_modules/casewise")];
  execFileSync(process.execPath, [join(compilerAt("7.1"), "bin/tsc"), "-p", runtime, ...flags]);
  write("node_modules/casewise/package.json", { name: "casewise", version: versionOf(runtime) });
}

/** The selected fixtures as one project, for the length of the calling suite. It needs no package to be built. */
export function openCases(version: Version) {
  const workspace = new Workspace({ live: true, compiler: "project" });
  let project: ReturnType<typeof cliProject>;
  let api: API | undefined;
  beforeAll(() => {
    project = cliProject(version, Object.fromEntries(SELECTED.map((name) => [name, readCase(name)])), {
      lib: undefined,
    });
    installRuntimeTypes(project);
    cpSync(join(CASES, "lib"), project.path("lib"), { recursive: true });
    expect(workspace.projectOf(project.path(SELECTED[0])).toolchain.version).toMatch(version);
  });
  afterAll(() => {
    api?.close();
    workspace.close();
    project.remove();
  });

  return {
    setText: (name: string, text: string) => workspace.setText(project.path(name), text),
    check: (name: string) =>
      workspace.check(project.path(name), (compiler, file) =>
        checkConfigured(compiler, file, parseConfig({ preset: presetOf(name) })),
      ),
    /** From the native compiler, and of these files alone: `compilerErrors` has it check the whole program. */
    compileErrors(texts: [name: string, text: string][]) {
      const pathOf = (name: string) => project.path(name).replaceAll("\\", "/");
      const files = Object.fromEntries(texts.map(([name, text]) => [pathOf(name), text]));
      const config = pathOf("tsconfig.json");
      const { program } = (api ??= new API())
        .createSnapshot({ openProjects: [config], fileSystem: { kind: "layer", files } })
        .getConfiguredProject(config);
      const paths = Object.keys(files);
      return [...program.getSyntacticDiagnostics(paths), ...program.getSemanticDiagnostics(paths)].map(
        (error) => ({
          name: basename(error.fileName),
          start: error.pos,
          code: error.code,
          message: flattenDiagnosticMessage(error, " ").slice(0, 200),
        }),
      );
    },
  };
}
