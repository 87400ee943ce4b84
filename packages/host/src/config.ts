import {
  MISTAKES,
  optionsOf,
  PRESETS,
  RULE_NAMES,
  runsIn,
  severitiesOf,
  type Host,
  type Preset,
  type RuleName,
  type RuleOptions,
  type Settings,
  type Severity,
} from "@casewise/analyzer";
import { ConfigError, expectObject, parseRuleOptions, parseSettings, SETTING_NAMES } from "./options.ts";

/** The configuration of the hosts that have no ESLint: the editor plugin and the command line. */
export interface Config {
  /** The rules that are on. */
  readonly severities: ReadonlyMap<RuleName, Severity>;
  readonly settings: Settings;
  readonly ruleOptions: RuleOptions;
  /** Globs of files to leave out, relative to the folder of the tsconfig. */
  readonly ignore: readonly string[];
  /** The git ref to look for new variants since. */
  readonly since?: string | undefined;
  /** Whether reports list the sites too. No option sets it, but the command that needs them. */
  readonly wantsSites?: boolean;
}

export interface Overrides {
  readonly preset?: unknown;
  readonly rules?: Readonly<Record<string, unknown>>;
}

/** The `name` of our entry in `compilerOptions.plugins`. */
export const PLUGIN_NAME = "casewise-ts-plugin";

const LEVELS = ["off", "warn", "error"] as const;

/**
 * Reads the plugin entry of a tsconfig. Rules are set as in ESLint, with or without the `casewise/` prefix.
 * `overrides` come from the command line, and win.
 * @throws ConfigError
 */
export function parseConfig(entry: unknown, overrides: Overrides = {}): Config {
  // tsserver adds `global` to the entry of a plugin that an editor extension loads.
  const options = expectObject(entry ?? {}, PLUGIN_NAME, [
    "name",
    "global",
    "preset",
    "rules",
    "ignore",
    "since",
    ...SETTING_NAMES,
  ]);
  const ownPreset = parsePreset(options.preset ?? "recommended", `${PLUGIN_NAME}.preset`);
  const preset = overrides.preset === undefined ? ownPreset : parsePreset(overrides.preset, "--preset");
  let config: Config = {
    severities: severitiesOf(preset),
    ruleOptions: optionsOf(preset),
    ignore: parseGlobs(options.ignore ?? [], `${PLUGIN_NAME}.ignore`),
    since: parseRef(options.since, `${PLUGIN_NAME}.since`),
    settings: parseSettings({ dialects: options.dialects, matchers: options.matchers }, PLUGIN_NAME),
  };
  for (const [rules = {}, path] of [
    [options.rules, `${PLUGIN_NAME}.rules`],
    [overrides.rules, "--rule"],
  ] as const) {
    for (const [rule, value] of Object.entries(
      expectObject(withoutPrefixes(rules), path, RULE_NAMES, "rule"),
    ))
      config = withRule(config, rule as RuleName, value, path);
  }
  return config;
}

/**
 * Sets one rule. As in ESLint, a level alone keeps the options that the rule had.
 * @throws ConfigError
 */
export function withRule(config: Config, rule: RuleName, value: unknown, path: string): Config {
  const [level, ...given] = Array.isArray(value) ? (value as unknown[]) : [value];
  const severity = typeof level === "number" ? LEVELS[level] : LEVELS.find((each) => each === level);
  if (!severity) throw new ConfigError(MISTAKES.mustBeOneOf(`${path}: ${rule}`, LEVELS, level));
  const severities = new Map(config.severities);
  if (severity === "off") severities.delete(rule);
  else severities.set(rule, severity);
  const options = given.length > 0 ? parseRuleOptions(rule, given[0], path) : {};
  return { ...config, severities, ruleOptions: { ...config.ruleOptions, ...options } };
}

/** The config without the rules that a host cannot run. */
export function forHost(config: Config, host: Host): Config {
  return { ...config, severities: new Map([...config.severities].filter(([rule]) => runsIn(rule, host))) };
}

function parsePreset(value: unknown, path: string): Preset {
  const preset = PRESETS.find((each) => each === value);
  if (!preset) throw new ConfigError(MISTAKES.mustBeOneOf(path, PRESETS, value));
  return preset;
}

function parseGlobs(value: unknown, path: string): string[] {
  const isGlob = (each: unknown): each is string => typeof each === "string" && each !== "";
  if (Array.isArray(value) && value.every(isGlob)) return value;
  throw new ConfigError(MISTAKES.mustBe(path, "globs"));
}

function parseRef(value: unknown, path: string): string | undefined {
  if (value === undefined || (typeof value === "string" && value !== "")) return value;
  throw new ConfigError(MISTAKES.mustBe(path, "ref"));
}

function withoutPrefixes(rules: unknown): unknown {
  if (typeof rules !== "object" || rules === null || Array.isArray(rules)) return rules;
  return Object.fromEntries(
    Object.entries(rules).map(([name, value]) => [name.replace(/^casewise\//, ""), value]),
  );
}
