/** The steps that one match may take. A step is about one pattern looked at once. */
export const STEP_LIMIT = 1_000_000;

/** How deep a pattern may nest. */
export const NESTING_LIMIT = 200;

/** How many fields and elements may be tested on the way to one verdict. It bounds the call stack. */
export const DEPTH_LIMIT = 1_000;

export class TooComplexError extends Error {
  readonly limit: "steps" | "nesting";

  constructor(limit: "steps" | "nesting") {
    super(`The match is over the limit on ${limit}.`);
    this.limit = limit;
  }
}

export class Budget {
  steps = 0;
  readonly #limit: number;

  constructor(limit: number) {
    this.#limit = limit;
  }

  spend(steps: number): void {
    this.steps += steps;
    if (this.steps > this.#limit) throw new TooComplexError("steps");
  }
}
