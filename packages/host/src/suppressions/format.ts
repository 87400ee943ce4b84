import { ConfigError } from "../options.ts";
import type { Gap } from "./gaps.ts";

export interface Allowance {
  readonly count: number;
  /** What each finding of `exhaustive` lacked, in order of position. */
  readonly missing?: readonly Gap[];
}

/**
 * A stored format, that of ESLint's bulk suppressions: file → rule → count. Paths are relative to the
 * folder of the suppressions file. Whatever else an entry holds is kept.
 */
export type Allowances = Map<string, Map<string, Allowance>>;

/** @throws ConfigError */
export function parseAllowances(text: string): Allowances {
  return new Map(
    entriesOf(parseJson(text), "It").map(([file, rules]) => [
      file,
      new Map(
        entriesOf(rules, `The entry of ${JSON.stringify(file)}`).map(([rule, entry]) => {
          const { count, missing = [] } = (entry ?? {}) as { count?: unknown; missing?: unknown };
          const place = `${JSON.stringify(rule)} in ${JSON.stringify(file)}`;
          if (!Number.isSafeInteger(count) || Number(count) < 0)
            throw new ConfigError(`The entry of ${place} needs a "count" that is a whole number.`);
          if (rule === "casewise/exhaustive" && !(Array.isArray(missing) && missing.every(isGap)))
            throw new ConfigError(`The "missing" of ${place} must hold a list of strings for each finding.`);
          return [rule, entry as Allowance];
        }),
      ),
    ]),
  );
}

function isGap(value: unknown): boolean {
  return value === null || (Array.isArray(value) && value.every((key) => typeof key === "string"));
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const conflict = /^<{7} /m.exec(text);
    if (conflict) throw new ConfigError("It holds the markers of a merge conflict.");
    throw new ConfigError(
      text.trim() === "" ? "It is empty." : `It is not JSON: ${(error as Error).message}`,
    );
  }
}

function entriesOf(value: unknown, name: string): [string, unknown][] {
  if (typeof value === "object" && value !== null && !Array.isArray(value)) return Object.entries(value);
  throw new ConfigError(`${name} must be a JSON object.`);
}

/** Sorted as ESLint sorts it, so that the order of checking never shows in a diff. */
export function printAllowances(allowances: Allowances, indent = "  "): string {
  const sorted = <Value>(entries: Iterable<readonly [string, Value]>): Record<string, Value> =>
    Object.fromEntries([...entries].sort(([a], [b]) => (a < b ? -1 : 1)));
  const files = [...allowances].filter(([, rules]) => rules.size > 0);
  return `${JSON.stringify(sorted(files.map(([file, rules]) => [file, sorted(rules)])), undefined, indent)}\n`;
}
