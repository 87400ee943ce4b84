import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { CASES, TEST_ROOT } from "./paths.ts";

const BASE_OPTIONS = JSON.parse(readFileSync(join(CASES, "tsconfig.json"), "utf8")).compilerOptions;

/** A project in a scratch folder, from which the tests' own dependencies resolve. `using` removes it. */
export function createProject(files: Record<string, string | Buffer>, compilerOptions = {}) {
  const scratch = join(TEST_ROOT, ".scratch");
  mkdirSync(scratch, { recursive: true });
  const root = mkdtempSync(join(scratch, "project-"));
  const path = (name: string) => join(root, name);
  const write = (name: string, content: string | Buffer) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  };
  write("tsconfig.json", JSON.stringify({ compilerOptions: { ...BASE_OPTIONS, ...compilerOptions } }));
  for (const [name, content] of Object.entries(files)) write(name, content);
  const remove = () => rmSync(root, { recursive: true, force: true });
  return { root, path, write, remove, [Symbol.dispose]: remove };
}
