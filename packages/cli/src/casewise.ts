#!/usr/bin/env node
import { createRequire } from "node:module";
import { EXIT } from "./exit.ts";
import type * as Main from "./main.ts";
import type * as Replay from "./replay.ts";

const STREAMS = [process.stdout, process.stderr];

// Until the run says otherwise, it has not checked anything.
process.exitCode = EXIT.couldNotCheck;
// A failed write is handled where it is made. Left unheard, the event would end the process with exit code 1.
for (const stream of STREAMS) stream.on("error", () => {});

async function run(argv: readonly string[]): Promise<number> {
  const load = createRequire(import.meta.url);
  const mayBeCached = argv.some((arg) => arg.startsWith("--cache"));
  const replayed = mayBeCached ? await (load("./replay.cjs") as typeof Replay).replay(argv) : undefined;
  return replayed ?? (load("./main.cjs") as typeof Main).main(argv);
}

/** Left to end by itself, Node first frees its heap piece by piece. To exit at once would cut off what a pipe has yet to take. */
async function exitOnceWritten(): Promise<never> {
  for (const stream of STREAMS)
    if (stream.writableLength > 0) await new Promise((done) => stream.write("", done));
  process.exit();
}

void run(process.argv.slice(2))
  .then(
    (code) => (process.exitCode = code),
    (error: unknown) => process.stderr.write(`casewise: ${String(error)}\n`),
  )
  .then(exitOnceWritten);
