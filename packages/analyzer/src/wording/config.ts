import { didYouMean } from "./spelling.ts";

const EXPECTED = {
  object: "an object",
  array: "an array",
  string: "a string",
  boolean: "true or false",
  ref: 'a git ref, such as "origin/main"',
  globs: 'an array of globs, such as ["src/generated"]',
};

/** Mistakes in a config. `path` names the option. */
export const MISTAKES = {
  mustBe: (path: string, expected: keyof typeof EXPECTED): string => `${path} must be ${EXPECTED[expected]}.`,
  mustBeOneOf: (path: string, choices: readonly string[], given: unknown): string =>
    `${path} must be "${choices.slice(0, -1).join('", "')}" or "${choices.at(-1)}", not ${JSON.stringify(given)}.`,
  takesNoOptions: (path: string, rule: string): string => `${path}: ${rule} takes no options.`,
  unknownKey(path: string, noun: string, key: string, keys: readonly string[]): string {
    const guess = didYouMean(key, keys);
    const hint = guess === undefined ? `It takes ${keys.join(", ")}.` : `Did you mean "${guess}"?`;
    return `${path} has no ${noun} ${JSON.stringify(key)}. ${hint}`;
  },
};
