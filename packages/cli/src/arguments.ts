import { parseArgs, type ParseArgsConfig } from "node:util";
import { parseConfig, type Overrides } from "@casewise/host";
import { Failure, messageOf } from "@casewise/project";
import { FORMATS, type FormatName } from "./formats/index.ts";

export interface CheckArguments {
  readonly paths: readonly string[];
  /** The configs that `-p` names, or their folders. */
  readonly projects: readonly string[];
  /** Undefined leaves the choice to us. */
  readonly compiler: (typeof COMPILERS)[number] | undefined;
  /** Globs, relative to the working folder. */
  readonly ignore: readonly string[];
  /** Whether a path that holds nothing to check is passed over. */
  readonly allowUnmatched: boolean;
  readonly overrides: Overrides;
  /** The git ref, or the copy of the project, to look for new variants since. */
  readonly since: string | undefined;
  readonly sinceDir: string | undefined;
  readonly maxWarnings: number;
  readonly typecheck: boolean;
  readonly format: FormatName;
  readonly verbose: boolean;
  readonly quiet: boolean;
  readonly watch: boolean;
  readonly cache: boolean;
  readonly cacheLocation: string | undefined;
  readonly fix: boolean;
  readonly addMissingArms: boolean;
  readonly acceptGaps: boolean;
  readonly suppressAll: boolean;
  readonly pruneSuppressions: boolean;
}

export interface UsesArguments extends CheckArguments {
  /** As it was typed, perhaps after a file. */
  readonly type: string;
}

export type Command = CheckArguments | UsesArguments | "lsp" | "help" | "version";

const COMPILERS = ["project", "bundled"] as const;

const OPTIONS = {
  project: { type: "string", short: "p", multiple: true },
  compiler: { type: "string" },
  ignore: { type: "string", multiple: true },
  "no-error-on-unmatched-pattern": { type: "boolean" },
  since: { type: "string" },
  "since-dir": { type: "string" },
  preset: { type: "string" },
  rule: { type: "string", multiple: true },
  "max-warnings": { type: "string" },
  typecheck: { type: "boolean" },
  format: { type: "string", short: "f" },
  verbose: { type: "boolean" },
  quiet: { type: "boolean" },
  watch: { type: "boolean", short: "w" },
  cache: { type: "boolean" },
  "cache-location": { type: "string" },
  fix: { type: "boolean" },
  "add-missing-arms": { type: "boolean" },
  "accept-gaps": { type: "boolean" },
  "suppress-all": { type: "boolean" },
  "prune-suppressions": { type: "boolean" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const satisfies ParseArgsConfig["options"];

type Flag = keyof typeof OPTIONS;

const CONFLICTS: readonly (readonly [Flag, readonly Flag[]])[] = [
  ["since", ["since-dir"]],
  ["watch", ["fix", "add-missing-arms", "accept-gaps", "suppress-all", "prune-suppressions"]],
  ["accept-gaps", ["add-missing-arms"]],
  ["suppress-all", ["prune-suppressions"]],
];

/** @throws Failure */
export function parseArguments(argv: readonly string[]): Command {
  try {
    return parse(argv);
  } catch (error) {
    throw new Failure([...messageOf(error).split("\n"), "Run `casewise --help` for usage."]);
  }
}

function parse(argv: readonly string[]): Command {
  // Editors add flags of their own, such as --stdio, which the server's library reads.
  if (argv[0] === "lsp" && !argv.includes("--help") && !argv.includes("-h")) return "lsp";
  // `parseArgs` would take -1 for a flag.
  const noLimit = argv.findIndex((arg, at) => arg === "--max-warnings" && argv[at + 1] === "-1");
  const args = noLimit < 0 ? [...argv] : argv.toSpliced(noLimit, 2, "--max-warnings=-1");
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const [command, ...paths] = positionals;
  if (values.help || command === "help") return "help";
  if (values.version) return "version";
  if (command === "uses") expectUses(paths, values);
  else if (command !== "check") {
    const problem = command === undefined ? "No command given" : `Unknown command ${JSON.stringify(command)}`;
    throw new Error(`${problem}. Did you mean \`casewise check\`?`);
  }
  for (const [flag, others] of CONFLICTS) {
    const other = others.find((each) => values[each]);
    if (values[flag] && other) throw new Error(`--${flag} cannot be used with --${other}.`);
  }
  if (values.ignore?.includes("")) throw new Error("--ignore takes a glob, not an empty text.");
  if (values.since === "") throw new Error("--since takes a git ref, not an empty text.");
  if (values["since-dir"] === "") throw new Error("--since-dir takes a folder, not an empty text.");
  if (values["cache-location"] === "") throw new Error("--cache-location takes a path, not an empty text.");

  const overrides = { preset: values.preset, rules: Object.fromEntries(values.rule?.map(parseRule) ?? []) };
  // A mistake in the flags shows at once, before any compiler starts.
  parseConfig(undefined, overrides);
  return {
    ...(command === "uses" ? { type: paths.join(), paths: [] } : { paths }),
    projects: values.project ?? [],
    compiler: values.compiler === undefined ? undefined : oneOf("compiler", COMPILERS, values.compiler),
    ignore: values.ignore ?? [],
    allowUnmatched: values["no-error-on-unmatched-pattern"] ?? false,
    overrides,
    since: values.since,
    sinceDir: values["since-dir"],
    maxWarnings: parseMaxWarnings(values["max-warnings"] ?? "-1"),
    typecheck: values.typecheck ?? false,
    format: oneOf("format", Object.keys(FORMATS) as FormatName[], values.format ?? "pretty"),
    verbose: values.verbose ?? false,
    quiet: values.quiet ?? false,
    watch: values.watch ?? false,
    cache: values.cache ?? values["cache-location"] !== undefined,
    cacheLocation: values["cache-location"],
    fix: values.fix ?? false,
    addMissingArms: values["add-missing-arms"] ?? false,
    acceptGaps: values["accept-gaps"] ?? false,
    suppressAll: values["suppress-all"] ?? false,
    pruneSuppressions: values["prune-suppressions"] ?? false,
  };
}

function expectUses(types: readonly string[], values: { readonly format?: string | undefined }): void {
  if (types.length !== 1 || types[0] === "")
    throw new Error("`casewise uses` takes one type, as TYPE or FILE:TYPE.");
  const other = Object.keys(values).find(
    (flag) => !["project", "ignore", "compiler", "format", "verbose"].includes(flag),
  );
  if (other) throw new Error(`--${other} cannot be used with \`casewise uses\`.`);
  oneOf("format", ["pretty", "json"], values.format ?? "pretty");
}

function parseRule(text: string): [name: string, setting: unknown] {
  const [, name, level] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  if (name === undefined || level === undefined)
    throw new Error(`--rule takes name=off, name=warn or name=error, not ${JSON.stringify(text)}.`);
  if (!level.trimStart().startsWith("[")) return [name, level];
  try {
    return [name, JSON.parse(level)];
  } catch (cause) {
    throw new Error(`--rule: the setting of ${name} is not JSON. ${messageOf(cause)}`, { cause });
  }
}

/** As in ESLint, -1 sets no limit. */
function parseMaxWarnings(text: string): number {
  if (text === "-1") return Infinity;
  if (!/^\d+$/.test(text))
    throw new Error(`--max-warnings takes a whole number, not ${JSON.stringify(text)}.`);
  return Number(text);
}

function oneOf<Choice extends string>(flag: Flag, choices: readonly Choice[], text: string): Choice {
  const choice = choices.find((each) => each === text);
  if (choice) return choice;
  throw new Error(`--${flag} must be one of ${choices.join(", ")}, not ${JSON.stringify(text)}.`);
}
