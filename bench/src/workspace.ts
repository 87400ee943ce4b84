import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const BENCH_ROOT = fileURLToPath(new URL("..", import.meta.url));

export type Files = Record<string, string>;

export const installed = (path: string): string => realpathSync(join(BENCH_ROOT, "node_modules", path));

export const times = (count: number, write: (index: number) => string, separator = "\n"): string =>
  Array.from({ length: count }, (_, index) => write(index)).join(separator);

const COMPILER_OPTIONS = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: "es2022",
  module: "preserve",
  types: [],
};

/** Gives `use` a project from which the benchmark's dependencies resolve, and removes it afterwards. */
export async function withProject<Result>(
  files: Files,
  use: (root: string) => Result | Promise<Result>,
): Promise<Result> {
  mkdirSync(join(BENCH_ROOT, ".scratch"), { recursive: true });
  const root = mkdtempSync(join(BENCH_ROOT, ".scratch", "project-"));
  try {
    const tsconfig = JSON.stringify({ compilerOptions: COMPILER_OPTIONS, include: ["**/*.ts"] });
    for (const [name, text] of Object.entries({ "tsconfig.json": tsconfig, ...files })) {
      mkdirSync(dirname(join(root, name)), { recursive: true });
      writeFileSync(join(root, name), text);
    }
    return await use(root);
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}
