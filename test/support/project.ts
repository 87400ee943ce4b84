import { mkdirSync, mkdtempSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { folderAt } from "./folder.ts";
import { CASES, TEST_ROOT } from "./paths.ts";

const BASE_OPTIONS = JSON.parse(readFileSync(join(CASES, "tsconfig.json"), "utf8")).compilerOptions;

/** A project in a scratch folder, from which the tests' own dependencies resolve. `using` removes it. */
export function createProject(files: Record<string, string | Buffer>, compilerOptions = {}) {
  const scratch = join(TEST_ROOT, ".scratch");
  mkdirSync(scratch, { recursive: true });
  const project = folderAt(mkdtempSync(join(scratch, "project-")));
  project.write("tsconfig.json", { compilerOptions: { ...BASE_OPTIONS, ...compilerOptions } });
  for (const [name, content] of Object.entries(files)) project.write(name, content);
  return project;
}

/** Leaving out the DOM's types halves the time that a small project takes to load. */
export const NO_DOM = { lib: ["es2022"] };
