import { parseArgs, type ParseArgsConfig } from "node:util";
import { parseConfig, type Overrides } from "@casewise/analyzer";
import { Failure, messageOf } from "./failure.ts";
import { FORMATS, type FormatName } from "./formats/index.ts";

export interface CheckArguments {
  readonly paths: readonly string[];
  readonly project: string | undefined;
  readonly overrides: Overrides;
  readonly maxWarnings: number;
  readonly typecheck: boolean;
  readonly format: FormatName;
  readonly verbose: boolean;
}

const OPTIONS = {
  project: { type: "string", short: "p" },
  preset: { type: "string" },
  rule: { type: "string", multiple: true },
  "max-warnings": { type: "string" },
  typecheck: { type: "boolean" },
  format: { type: "string", short: "f" },
  verbose: { type: "boolean" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const satisfies ParseArgsConfig["options"];

/** @throws Failure */
export function parseArguments(argv: readonly string[]): CheckArguments | "help" | "version" {
  try {
    return parse(argv);
  } catch (error) {
    throw new Failure([...messageOf(error).split("\n"), "Run `casewise --help` for usage."]);
  }
}

function parse(argv: readonly string[]): CheckArguments | "help" | "version" {
  // `parseArgs` would take -1 for a flag.
  const noLimit = argv.findIndex((arg, at) => arg === "--max-warnings" && argv[at + 1] === "-1");
  const args = noLimit < 0 ? [...argv] : argv.toSpliced(noLimit, 2, "--max-warnings=-1");
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const [command, ...paths] = positionals;
  if (values.help || command === "help") return "help";
  if (values.version) return "version";
  if (command !== "check") {
    const problem = command === undefined ? "No command given" : `Unknown command ${JSON.stringify(command)}`;
    throw new Error(`${problem}. Did you mean \`casewise check\`?`);
  }

  const overrides = { preset: values.preset, rules: Object.fromEntries(values.rule?.map(parseRule) ?? []) };
  // A mistake in the flags shows at once, before any compiler starts.
  parseConfig(undefined, overrides);
  return {
    paths,
    project: values.project,
    overrides,
    maxWarnings: parseMaxWarnings(values["max-warnings"] ?? "-1"),
    typecheck: values.typecheck ?? false,
    format: parseFormat(values.format ?? "pretty"),
    verbose: values.verbose ?? false,
  };
}

function parseRule(text: string): [name: string, level: string] {
  const [, name, level] = /^([^=]+)=(.*)$/.exec(text) ?? [];
  if (name === undefined || level === undefined)
    throw new Error(`--rule takes name=off, name=warn or name=error, not ${JSON.stringify(text)}.`);
  return [name, level];
}

/** As in ESLint, -1 sets no limit. */
function parseMaxWarnings(text: string): number {
  if (text === "-1") return Infinity;
  if (!/^\d+$/.test(text))
    throw new Error(`--max-warnings takes a whole number, not ${JSON.stringify(text)}.`);
  return Number(text);
}

function parseFormat(text: string): FormatName {
  if (Object.hasOwn(FORMATS, text)) return text as FormatName;
  throw new Error(`--format must be one of ${Object.keys(FORMATS).join(", ")}, not ${JSON.stringify(text)}.`);
}
