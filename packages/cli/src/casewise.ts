#!/usr/bin/env node
import { EXIT } from "./failure.ts";
import { main } from "./main.ts";

// Until the run says otherwise, it has not checked anything.
process.exitCode = EXIT.couldNotCheck;
// A failed write is handled where it is made. Left unheard, the event would end the process with exit code 1.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});

// Not `process.exit`, which would cut off the output that a pipe has yet to take.
void main(process.argv.slice(2)).then((code) => (process.exitCode = code));
