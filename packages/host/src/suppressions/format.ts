import { ConfigError } from "../options.ts";

/**
 * A stored format, that of ESLint's bulk suppressions: file → rule → count. Paths are relative to the
 * folder of the suppressions file. Whatever else an entry holds is kept.
 */
export type Allowances = Map<string, Map<string, { readonly count: number }>>;

/** @throws ConfigError */
export function parseAllowances(text: string): Allowances {
  return new Map(
    entriesOf(parseJson(text), "It").map(([file, rules]) => [
      file,
      new Map(
        entriesOf(rules, `The entry of ${JSON.stringify(file)}`).map(([rule, entry]) => {
          const { count } = (entry ?? {}) as { count?: unknown };
          if (Number.isSafeInteger(count) && Number(count) >= 0) return [rule, entry as { count: number }];
          const place = `${JSON.stringify(rule)} in ${JSON.stringify(file)}`;
          throw new ConfigError(`The entry of ${place} needs a "count" that is a whole number.`);
        }),
      ),
    ]),
  );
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
