import { createRequire } from "node:module";
import { Failure, messageOf } from "@casewise/project";
import { version } from "../package.json";
import { parseArguments } from "./arguments.ts";
import { EXIT } from "./exit.ts";
import { HELP } from "./help.ts";
import { runCheck } from "./run-check.ts";
import { print } from "./terminal.ts";
import { runUses } from "./uses/run-uses.ts";
import { watch } from "./watch/watch.ts";

/** Runs the command line, and gives the exit code. It never rejects. */
export async function main(argv: readonly string[]): Promise<number> {
  try {
    const command = parseArguments(argv);
    if (typeof command === "object" && "type" in command) return await runUses(command);
    if (typeof command === "object") return await (command.watch ? watch : runCheck)(command);
    if (command === "lsp") return await serve();
    await print(command === "help" ? HELP : `${version}\n`);
    return EXIT.clean;
  } catch (error) {
    const failure = error instanceof Failure ? error : new Failure(messageOf(error), { cause: error });
    process.stderr.write(`casewise: ${failure.message}\n`);
    if (argv.includes("--verbose") && failure.cause instanceof Error)
      process.stderr.write(`${new Failure(failure.cause.stack?.split("\n") ?? []).message}\n`);
    return EXIT.couldNotCheck;
  }
}

/** The server is a bundle of its own, so that a check does not load it. It ends the process itself. */
function serve(): Promise<never> {
  if (process.stdin.isTTY)
    throw new Failure("An editor starts `casewise lsp`. In a terminal, use `casewise check --watch`.");
  createRequire(import.meta.url)("./lsp.cjs");
  return new Promise(() => {});
}
