import { printable } from "@casewise/analyzer";

/** A reason why the check could not be made, worded for the user. */
export class Failure extends Error {
  /** Safe to print: the paths and options in them are the user's text. */
  readonly lines: readonly string[];

  constructor(lines: string | readonly string[], options?: ErrorOptions) {
    const safeLines = [lines].flat().map(printable);
    super(safeLines.join("\n"), options);
    this.lines = safeLines;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function isCompilerDeath(error: unknown): boolean {
  // EBADF comes once Node has seen the exit and closed the pipe, as it does in a host that idles between checks.
  return /EPIPE|EBADF|ECONNRESET|Unexpected EOF|Channel is closed/.test(messageOf(error));
}

/** Runs one step, and names it if it throws. */
export function attempt<Result>(step: string, run: () => Result): Result {
  try {
    return run();
  } catch (cause) {
    throw failureOf(step, cause);
  }
}

export function failureOf(step: string, cause: unknown): Failure {
  if (cause instanceof Failure) return cause;
  const hint = isCompilerDeath(cause) ? ["The compiler's process died. It may have run out of memory."] : [];
  return new Failure([`Could not ${step}: ${messageOf(cause)}`, ...hint], { cause });
}
