import { didYouMean } from "./wording/spelling.ts";

export const DIALECTS = [
  "casewise",
  "switch",
  "if",
  "ts-pattern",
  "effect",
  "unionize",
  "hand-written",
] as const;
export type Dialect = (typeof DIALECTS)[number];

/** A matcher function that is not recognised by its shape. */
export interface MatcherSetting {
  /** The function's or method's name, or a dotted name such as `Color.fold`. */
  readonly name: string;
  /** The key of its fallback. The default is `_`. */
  readonly wildcard?: string;
}

export interface Settings {
  readonly dialects?: Partial<Record<Dialect, boolean>>;
  readonly matchers?: readonly MatcherSetting[];
}

export const SETTING_NAMES = ["dialects", "matchers"] as const;

/** A mistake in the user's configuration. The message names the option. */
export class ConfigError extends Error {}

export function expectObject(
  value: unknown,
  path: string,
  keys: readonly string[],
  noun = "option",
): Record<string, unknown> {
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    throw new ConfigError(`${path} must be an object.`);
  }
  for (const key of Object.keys(value)) {
    if (keys.includes(key)) continue;
    const guess = didYouMean(key, keys);
    const hint = guess === undefined ? `It takes ${keys.join(", ")}.` : `Did you mean "${guess}"?`;
    throw new ConfigError(`${path} has no ${noun} ${JSON.stringify(key)}. ${hint}`);
  }
  return value as Record<string, unknown>;
}

export function expectType(value: unknown, path: string, type: "string" | "boolean"): void {
  if (typeof value !== type)
    throw new ConfigError(`${path} must be ${type === "string" ? "a string" : "true or false"}.`);
}

export function expectArray(value: unknown, path: string): unknown[] {
  if (!Array.isArray(value)) throw new ConfigError(`${path} must be an array.`);
  return value;
}

/** @throws ConfigError */
export function parseSettings(value: unknown, path: string): Settings {
  const { dialects = {}, matchers = [] } = expectObject(value ?? {}, path, SETTING_NAMES);
  for (const [name, isOn] of Object.entries(expectObject(dialects, `${path}.dialects`, DIALECTS))) {
    expectType(isOn, `${path}.dialects.${name}`, "boolean");
  }
  expectArray(matchers, `${path}.matchers`).forEach((matcher, index) => {
    const at = `${path}.matchers[${index}]`;
    const { name, wildcard = "_" } = expectObject(matcher, at, ["name", "wildcard"]);
    expectType(name, `${at}.name`, "string");
    expectType(wildcard, `${at}.wildcard`, "string");
  });
  return { dialects, matchers } as Settings;
}

export function isDialectOn(settings: Settings, dialect: Dialect): boolean {
  return settings.dialects?.[dialect] !== false;
}
