import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";

export const installed = join(import.meta.dirname, "../node_modules");

export const compilers = ["typescript-5.4", "typescript", "@typescript/native"];

export interface Outcome {
  status: number | null;
  output: string;
}

/** A temporary project that holds a copy of the built package, as an install would leave it. */
export function createProject(files: Record<string, string>): string {
  const root = mkdtempSync(join(tmpdir(), "casewise-runtime-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  mkdirSync(join(root, "node_modules"));
  for (const entry of ["package.json", "dist"]) {
    cpSync(join(installed, "casewise", entry), join(root, "node_modules/casewise", entry), {
      recursive: true,
    });
  }
  for (const name of ["arktype", "ts-pattern", "valibot", "zod", "zod-3"]) {
    symlinkSync(join(installed, name), join(root, "node_modules", name), "junction");
  }
  writeFileSync(join(root, "package.json"), '{ "type": "module" }');
  for (const [name, text] of Object.entries(files)) writeFileSync(join(root, name), text);
  return root;
}

export function node(cwd: string, ...args: string[]): Outcome {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
  return { status, output: stdout + stderr };
}

/** Compiles a whole project in strict mode. */
export function compile(compiler: string, root: string, options: object = {}): Outcome {
  const compilerOptions = {
    strict: true,
    skipLibCheck: true,
    target: "es2022",
    module: "nodenext",
    types: [],
    ...options,
  };
  writeFileSync(join(root, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  return node(root, join(installed, compiler, "bin/tsc"));
}

export const success: Outcome = { status: 0, output: "" };
