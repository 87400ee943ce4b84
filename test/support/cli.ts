import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, realpathSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { REPO_ROOT, TEST_ROOT } from "./paths.ts";
import { createProject } from "./project.ts";

export const CLI = join(REPO_ROOT, "packages", "cli", "dist", "casewise.cjs");

const PACKAGES = {
  "5.4": "typescript-5.4",
  "5.9": "typescript-5.9",
  "6.0": "typescript",
  "7.1": "@typescript/native",
};
export type Version = keyof typeof PACKAGES;
export const VERSIONS = Object.keys(PACKAGES) as Version[];
/** One compiler for each implementation of the compiler interface. */
export const BOTH_KINDS: Version[] = ["6.0", "7.1"];

export const installedAt = (name: string) => realpathSync(join(TEST_ROOT, "node_modules", name));
export const compilerAt = (version: Version) => installedAt(PACKAGES[version]);

export function link(target: string, path: string) {
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(target, path, "junction");
}

/** The environment of a test run, less what would change the output. */
export function cleanEnvironment() {
  const { FORCE_COLOR, NO_COLOR, GITHUB_WORKSPACE, ...rest } = process.env;
  return rest;
}

export function runCli(cwd: string, args: string[], env = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], {
    cwd,
    env: { ...cleanEnvironment(), ...env },
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  return { status, stdout, stderr };
}

/** A scratch project that sees only the given compiler, with the built command line to run on it. */
export function cliProject(version: Version, files: Record<string, string | Buffer>, compilerOptions = {}) {
  // The full standard library would take most of each run.
  const project = createProject(files, { lib: ["es5"], ...compilerOptions });
  for (const name of ["typescript", "@typescript/native"])
    link(compilerAt(version), project.path(`node_modules/${name}`));
  const check = (...args: string[]) => runCli(project.root, ["check", ...args]);
  const json = (...args: string[]) => {
    const { status, stdout, stderr } = check("--format", "json", ...args);
    if (status === 2) throw new Error(stderr);
    return { status, stderr, ...JSON.parse(stdout) };
  };
  return { ...project, check, json };
}

export const placesOf = ({ findings }) => findings.map(({ file, line, rule }) => `${file}:${line} ${rule}`);

export const versionOf = (folder: string) =>
  JSON.parse(readFileSync(join(folder, "package.json"), "utf8")).version;

/** A module with one `exhaustive` finding, on line 2. */
export const GAP = `export function label(state: "on" | "off") {
  switch (state) {
    case "on":
      return 1;
  }
}
`;
export const COMPLETE = GAP.replace('case "on":', 'case "on":\n    case "off":');
/** Clean under `recommended`, and with one `no-hidden-variants` finding under `strict`. */
export const CATCH_ALL = GAP.replace("return 1;", "return 1;\n    default:\n      return 0;");
