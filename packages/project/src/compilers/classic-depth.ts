import type TypeScript from "typescript";
import { Failure } from "../failure.ts";
import { shownPath } from "../paths.ts";

/** More levels than people write. With fewer, a stack overflow has some other cause, such as a recursive type. */
const SUSPECT_DEPTH = 200;

/** The compiler recurses over a file's tree. If that overflows the stack, this names the file. */
export function namingDeepFile<Result>(run: () => Result, culprit: () => string | undefined): Result {
  try {
    return run();
  } catch (cause) {
    const fileName = cause instanceof RangeError && /call stack/.test(cause.message) ? culprit() : undefined;
    if (fileName === undefined) throw cause;
    const problem = `Cannot read ${shownPath(fileName)}: it is nested too deeply for this version of TypeScript.`;
    throw new Failure([problem, "Exclude it in the tsconfig, or use --compiler bundled."], { cause });
  }
}

export function deepestFile(ts: typeof TypeScript, program: TypeScript.Program): string | undefined {
  let deepest: string | undefined;
  let most = SUSPECT_DEPTH;
  for (const file of program.getSourceFiles()) {
    let depth = 0;
    for (let level: TypeScript.Node[] = [file]; level.length > 0; depth++) {
      const children: TypeScript.Node[] = [];
      for (const node of level) ts.forEachChild(node, (child) => void children.push(child));
      level = children;
    }
    if (depth > most) [deepest, most] = [file.fileName, depth];
  }
  return deepest;
}
