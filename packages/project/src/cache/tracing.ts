import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type * as NativeFs from "@typescript/native/fs";
import { withSlashes } from "../paths.ts";

// A result depends on all that was asked of the disk, and above all on what was looked for and not found. No list
// of kinds of input could be trusted to be whole, so the questions themselves are overheard: those of this process,
// which include a classic compiler's, at `node:fs`, and those of a native compiler at its callbacks.

/** What can be asked about a path. */
export type Aspect = "kind" | "target" | "entries" | "content";

/** It is told before the question is answered. */
export type Observer = (aspect: Aspect, path: string) => void;

const ASPECTS = {
  existsSync: "kind",
  statSync: "kind",
  accessSync: "kind",
  lstatSync: "target",
  readlinkSync: "target",
  realpathSync: "target",
  readdirSync: "entries",
  readFileSync: "content",
} as const satisfies Partial<Record<keyof typeof fs, Aspect>>;

type FsFunction = ((...args: unknown[]) => unknown) & { native?: FsFunction };

let observer: Observer | undefined;
let isListening = false;

export function traced<Result>(by: Observer, work: () => Result): Result {
  listen();
  observer = by;
  try {
    return work();
  } finally {
    observer = undefined;
  }
}

function tell(aspect: Aspect, path: unknown): void {
  const told = observer;
  if (!told || typeof path === "number") return;
  // The observer looks at the disk too.
  observer = undefined;
  try {
    told(aspect, withSlashes(path instanceof URL ? fileURLToPath(path) : resolve(String(path))));
  } finally {
    observer = told;
  }
}

/** For good, since a compiler keeps the functions that it finds when it is loaded. */
function listen(): void {
  if (isListening) return;
  isListening = true;
  const overheard = (aspect: Aspect, original: FsFunction): FsFunction =>
    Object.assign(
      (...args: unknown[]) => {
        tell(aspect, args[0]);
        return original(...args);
      },
      original.native ? { native: overheard(aspect, original.native) } : {},
    );
  const functions = fs as unknown as Record<keyof typeof ASPECTS, FsFunction>;
  for (const name of Object.keys(ASPECTS) as (keyof typeof ASPECTS)[])
    functions[name] = overheard(ASPECTS[name], functions[name]);
  syncBuiltinESMExports();
}

export const isTracing = (): boolean => observer !== undefined;

/** The same answers for a native compiler, with each question overheard. */
export function tracedCallbacks(callbacks: NativeFs.FileSystemCallbacks): NativeFs.FileSystemCallbacks {
  const overheard =
    <Path, Answer, Default extends symbol>(aspect: Aspect, answer: ((path: Path) => Answer) | Default) =>
    (path: Path): Answer => {
      tell(aspect, path);
      // A symbol in place of a function stands for that answer to every question.
      return typeof answer === "function" ? answer(path) : (answer as unknown as Answer);
    };
  return {
    ...callbacks,
    readFile: overheard("content", callbacks.readFile),
    fileExists: overheard("kind", callbacks.fileExists),
    directoryExists: overheard("kind", callbacks.directoryExists),
    stat: overheard("kind", callbacks.stat),
    getAccessibleEntries: overheard("entries", callbacks.getAccessibleEntries),
    realpath: overheard("target", callbacks.realpath),
  };
}
