import { describe } from "./values.js";

/**
 * Thrown when no arm takes a value. The message names the value's tag or kind, never its contents.
 *
 * @example
 * if (error instanceof MatchError) report(error.input);
 */
export class MatchError extends Error {
  /** The value that was matched. It is not enumerable, so logging the error does not print it. */
  declare readonly input: unknown;

  constructor(input: unknown, message = `No arm matches ${describe(input)}.`) {
    super(message);
    this.name = "MatchError";
    Object.defineProperty(this, "input", { value: input });
  }
}
