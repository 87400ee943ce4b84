import { operandsOf, type Pattern } from "./pattern.ts";

const cache = new WeakMap<Pattern, readonly Pattern[]>();

/** The plain tests that a pattern makes on the value itself, with `or`, `and` and `not` taken apart. */
export function testsOf(pattern: Pattern): readonly Pattern[] {
  const operands = operandsOf(pattern);
  if (operands.length === 0) return [pattern];
  let tests = cache.get(pattern);
  if (!tests) cache.set(pattern, (tests = operands.flatMap(testsOf)));
  return tests;
}

/** The tests in a column, by kind. Each kind is gathered on first use. */
export class ColumnTests {
  readonly #patterns: readonly Pattern[];
  readonly #byKind = new Map<Pattern["kind"], Pattern[]>();

  constructor(patterns: readonly Pattern[]) {
    this.#patterns = patterns;
  }

  ofKind<Kind extends Pattern["kind"]>(kind: Kind): readonly Extract<Pattern, { kind: Kind }>[] {
    let tests = this.#byKind.get(kind);
    if (!tests) {
      tests = this.#patterns.flatMap((pattern) => testsOf(pattern).filter((test) => test.kind === kind));
      this.#byKind.set(kind, tests);
    }
    return tests as Extract<Pattern, { kind: Kind }>[];
  }
}
