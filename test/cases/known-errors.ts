interface KnownError {
  readonly fixture: string;
  readonly code: number;
  /** Text on the line of the fixture that gets the error. */
  readonly on: string;
  readonly reason: string;
}

/** The compile errors that fixes add. Any other fails the test, and so does one of these that is gone. */
export const KNOWN_ERRORS: readonly KnownError[] = [
  {
    fixture: "asserted-subjects.ts",
    code: 2678,
    on: "orZero(key as unknown as never)",
    reason: "A case that throws, added to the switch above, narrows the subject of this one.",
  },
  {
    fixture: "asserted-subjects.ts",
    code: 2367,
    on: 'switch (true) { case act.tag === "go": break;',
    reason: "A case that throws, added to a switch above, narrows the subject of this one.",
  },
  {
    fixture: "effect-pipelines.ts",
    code: 2345,
    on: "  orZero,",
    reason: "The removed step did not compile, and hid the error of the next one.",
  },
  {
    fixture: "effect-pipelines.ts",
    code: 2345,
    on: "pipe(teaAndMilk, Match.exhaustive)",
    reason: "The steps before the new arm do not compile, so no variant is left in their type.",
  },
  {
    fixture: "effect-pipelines.ts",
    code: 2345,
    on: "onTea(one), withSoda, Match.exhaustive)",
    reason: "The steps before the new arm do not compile, so no variant is left in their type.",
  },
  {
    fixture: "effect-pipelines.ts",
    code: 2322,
    on: "Match.valueTags({ Tea: one, Milk: one })(",
    reason: "This curried call infers no subject, so it rejects every key, and the new one too.",
  },
  {
    fixture: "effect.ts",
    code: 1117,
    on: "Soda: one, Sode: one",
    reason: "The corrected key is one that the object has already.",
  },
  {
    fixture: "hand-written.ts",
    code: 2739,
    on: "return matchColor(v, {",
    reason: "This matcher takes no `_`. Its error hid that of the missing arms, which another fix adds.",
  },
  {
    fixture: "pattern-reading.ts",
    code: 2345,
    on: 'Match3.when({ [KIND]: "out" }, one), Match3.exhaustive',
    reason: "Effect ignores a symbol key at run time, but its types count the removed arm.",
  },
  {
    fixture: "switch-labels.ts",
    code: 2678,
    on: 'case "left": case "right": return;',
    reason: "An arm that was added above throws, which narrows the subject of this switch.",
  },
];
