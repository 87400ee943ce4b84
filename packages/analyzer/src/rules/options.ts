import { ConfigError, expectArray, expectObject, expectType } from "../settings.ts";
import type { Preset, RuleName } from "./index.ts";

const TOLERANCES = ["allow", "report"] as const;
type Tolerance = (typeof TOLERANCES)[number];

export interface ExhaustiveOptions {
  /** The default is `report`. */
  readonly partialSwitches?: Tolerance;
  /** The default is `allow`. */
  readonly partialIfChains?: Tolerance;
}

export interface DuplicateTagOptions {
  readonly allow?: readonly string[];
  readonly plainUnions?: boolean;
}

export interface RuleOptions {
  readonly exhaustive?: ExhaustiveOptions | undefined;
  readonly "no-duplicate-tag"?: DuplicateTagOptions | undefined;
}

/** Both presets spell their choices out, since in ESLint a later config keeps the options of an earlier one. */
export const PRESET_OPTIONS: Record<Preset, RuleOptions> = {
  recommended: { exhaustive: { partialSwitches: "allow", partialIfChains: "allow" } },
  strict: { exhaustive: { partialSwitches: "report", partialIfChains: "report" } },
};

/** The part of JSON Schema that the options need. */
type OptionSchema = { readonly description: string } & (
  | { readonly type: "boolean" }
  | { readonly type: "string"; readonly enum: string[] }
  | { readonly type: "array"; readonly items: { readonly type: "string" } }
);

export const OPTION_SCHEMAS: Partial<Record<RuleName, Record<string, OptionSchema>>> = {
  exhaustive: {
    partialSwitches: {
      type: "string",
      enum: [...TOLERANCES],
      description: "Whether a switch without a default may pick a few variants out of many.",
    },
    partialIfChains: {
      type: "string",
      enum: [...TOLERANCES],
      description: "Whether an if chain on a tag, with no else, may leave variants out.",
    },
  },
  "no-duplicate-tag": {
    allow: {
      type: "array",
      items: { type: "string" },
      description: "Tags and sum type names that may be shared.",
    },
    plainUnions: {
      type: "boolean",
      description: "Whether unrelated plain unions are kept from sharing tags too.",
    },
  },
};

/**
 * Checks a rule's options, for the hosts in which ESLint does not.
 * @throws ConfigError
 */
export function parseRuleOptions(rule: RuleName, value: unknown, path: string): RuleOptions {
  const schemas = OPTION_SCHEMAS[rule];
  if (!schemas) throw new ConfigError(`${path}: ${rule} takes no options.`);
  const options = expectObject(value, `${path}.${rule}`, Object.keys(schemas));
  for (const [name, schema] of Object.entries(schemas)) {
    const [option, at] = [options[name], `${path}.${rule}.${name}`];
    if (option === undefined) continue;
    if (schema.type === "boolean") expectType(option, at, "boolean");
    else if (schema.type === "array")
      expectArray(option, at).forEach((item, index) => expectType(item, `${at}[${index}]`, "string"));
    else if (!schema.enum.some((each) => each === option))
      throw new ConfigError(`${at} must be "${schema.enum.join('" or "')}", not ${JSON.stringify(option)}.`);
  }
  return { [rule]: options };
}
