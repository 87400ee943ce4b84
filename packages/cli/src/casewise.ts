#!/usr/bin/env node
import { createRequire } from "node:module";
import { EXIT } from "./exit.ts";
import type * as Main from "./main.ts";
import type * as Replay from "./replay.ts";

// Until the run says otherwise, it has not checked anything.
process.exitCode = EXIT.couldNotCheck;
// A failed write is handled where it is made. Left unheard, the event would end the process with exit code 1.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});

async function run(argv: readonly string[]): Promise<number> {
  const load = createRequire(import.meta.url);
  const mayBeCached = argv.some((arg) => arg.startsWith("--cache"));
  const replayed = mayBeCached ? await (load("./replay.cjs") as typeof Replay).replay(argv) : undefined;
  return replayed ?? (load("./main.cjs") as typeof Main).main(argv);
}

// Not `process.exit`, which would cut off the output that a pipe has yet to take.
run(process.argv.slice(2)).then(
  (code) => (process.exitCode = code),
  (error: unknown) => process.stderr.write(`casewise: ${String(error)}\n`),
);
