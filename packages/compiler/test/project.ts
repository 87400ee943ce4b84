import { fileURLToPath } from "node:url";
import * as ast from "@typescript/native/ast";
import * as sync from "@typescript/native/sync";
import ts from "typescript";
import { onTestFinished } from "vitest";
import { nativeCompiler } from "../src/native/index.ts";

const CASES = fileURLToPath(new URL("../../../test/fixtures/cases/tsconfig.json", import.meta.url));

/** Loads a project for the length of a test. Each compiler that is made for it starts with empty caches. */
export function openProject(tsconfig = CASES) {
  const api = new sync.API();
  onTestFinished(() => api.close());
  const project = api.createSnapshot({ openProjects: [tsconfig] }).getConfiguredProject(tsconfig);
  return () => nativeCompiler({ sync, ast }, api, project, { readFile: ts.sys.readFile });
}
