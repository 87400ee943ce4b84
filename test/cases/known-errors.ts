interface KnownError {
  readonly fixture: string;
  readonly code: number;
  /** Text on the line of the fixture that gets the error. */
  readonly on: string;
  readonly reason: string;
}

/** The compile errors that fixes add. Any other fails the test, and so does one of these that is gone. */
export const KNOWN_ERRORS: readonly KnownError[] = [];
