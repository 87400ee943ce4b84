import {
  DIALECTS,
  MISTAKES,
  RULES,
  type OptionSchema,
  type RuleName,
  type RuleOptions,
  type Settings,
} from "@casewise/analyzer";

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
    throw new ConfigError(MISTAKES.mustBe(path, "object"));
  }
  for (const key of Object.keys(value)) {
    if (keys.includes(key)) continue;
    throw new ConfigError(MISTAKES.unknownKey(path, noun, key, keys));
  }
  return value as Record<string, unknown>;
}

function expectType(value: unknown, path: string, type: "string" | "boolean"): void {
  if (typeof value !== type) throw new ConfigError(MISTAKES.mustBe(path, type));
}

function expectArray(value: unknown, path: string): unknown[] {
  if (!Array.isArray(value)) throw new ConfigError(MISTAKES.mustBe(path, "array"));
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

/**
 * Checks a rule's options, for the hosts in which ESLint does not.
 * @throws ConfigError
 */
export function parseRuleOptions(rule: RuleName, value: unknown, path: string): RuleOptions {
  const schemas = RULES[rule].options?.schema;
  if (!schemas) throw new ConfigError(MISTAKES.takesNoOptions(path, rule));
  const options = expectObject(value, `${path}.${rule}`, Object.keys(schemas));
  for (const [name, schema] of Object.entries<OptionSchema>(schemas)) {
    const [option, at] = [options[name], `${path}.${rule}.${name}`];
    if (option === undefined) continue;
    if (schema.type === "boolean") expectType(option, at, "boolean");
    else if (schema.type === "array")
      expectArray(option, at).forEach((item, index) => expectType(item, `${at}[${index}]`, "string"));
    else if (!schema.enum.some((each) => each === option))
      throw new ConfigError(MISTAKES.mustBeOneOf(at, schema.enum, option));
  }
  return { [rule]: options };
}
