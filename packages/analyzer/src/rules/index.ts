export interface RuleInfo {
  readonly description: string;
  /** The smallest preset that turns the rule on. */
  readonly preset: Preset;
  /** The diagnostic code in editors. It never changes. */
  readonly code: number;
  readonly fix?: "suggestion" | "autofix";
}

export const PRESETS = ["recommended", "strict"] as const;
export type Preset = (typeof PRESETS)[number];

export const RULES = {
  exhaustive: {
    description: "Require a match or switch to handle every case",
    preset: "recommended",
    code: 770001,
    fix: "suggestion",
  },
  "no-unreachable-arm": {
    description: "Disallow arms that can never run",
    preset: "recommended",
    code: 770002,
    fix: "suggestion",
  },
  "wildcard-last": {
    description: "Require the wildcard to be the last key of a matcher object",
    preset: "recommended",
    code: 770003,
    fix: "autofix",
  },
  "no-duplicate-tag": {
    description: "Disallow variants that share a tag",
    preset: "recommended",
    code: 770004,
  },
  "no-unfinished-match": {
    description: "Disallow match chains that are never closed",
    preset: "recommended",
    code: 770005,
    fix: "suggestion",
  },
  "no-redundant-wildcard": {
    description: "Disallow a catch-all that has nothing left to catch",
    preset: "strict",
    code: 770006,
  },
  "no-hidden-variants": {
    description: "Disallow a catch-all that absorbs variants that could be listed",
    preset: "strict",
    code: 770007,
  },
} as const satisfies Record<string, RuleInfo>;

export type RuleName = keyof typeof RULES;

export const RULE_NAMES = Object.keys(RULES) as RuleName[];

export function rulesOfPreset(preset: Preset): RuleName[] {
  return RULE_NAMES.filter((name) => preset === "strict" || RULES[name].preset === preset);
}
