import { statSync } from "node:fs";
import { availableParallelism } from "node:os";
import type * as Native from "@typescript/native/sync";
import { isDeclaration } from "../files/kinds.ts";
import type { Connection } from "./native-server.ts";

/** As many as `tsc` has by default. Each works out again the types that its files share with the others'. */
const MOST_CHECKERS = 4;
/** Less source than this does not repay another program. */
const LEAST_BYTES = 500_000;

/** Some of the files, and the program whose checker takes them. Without names, all files. */
export interface Share {
  readonly program: Native.Program;
  readonly fileNames: readonly string[] | undefined;
}

/**
 * Starts a type check, and shares it out. Where `tsc` has several checkers for a program, the API has one for errors,
 * so more come only with more programs. Those cost little, since they share their parsed files.
 */
export function startTypecheck(
  { sendAhead }: Connection,
  whole: Share,
  copies: (count: number) => readonly Native.Program[],
): Share[] {
  if (!sendAhead) return [whole];
  const { program } = whole;
  const [first, ...rest] = split(whole.fileNames ?? program.getSourceFileNames());
  const start = (share: Share): Share => {
    sendAhead(share.program.getSemanticDiagnostics.gen(share.fileNames));
    return share;
  };
  if (rest.length === 0) return [start(whole)];
  return [
    start({ program, fileNames: first }),
    ...copies(rest.length).map((copy, index) => start({ program: copy, fileNames: rest[index] })),
  ];
}

/** Runs of about equal size. Files that are near in a program's order tend to use the same types. */
function split(fileNames: readonly string[]): string[][] {
  const sizes = fileNames.map((name) => (isDeclaration(name) ? 0 : sizeOf(name)));
  const total = sizes.reduce((sum, size) => sum + size, 0);
  const count = Math.min(MOST_CHECKERS, availableParallelism(), Math.ceil(total / LEAST_BYTES));
  const runs: string[][] = [];
  let before = 0;
  fileNames.forEach((name, index) => {
    (runs[Math.floor((count * before) / (total + 1))] ??= []).push(name);
    before += sizes[index] ?? 0;
  });
  return runs.filter(Boolean);
}

function sizeOf(fileName: string): number {
  try {
    return statSync(fileName).size;
  } catch {
    return 0;
  }
}
