import { RULE_NAMES, RULES } from "@casewise/analyzer";

const rules = RULE_NAMES.map(
  (name) =>
    `  ${name.padEnd(26)}${RULES[name].description}${RULES[name].preset === "strict" ? " (strict)" : ""}`,
);

export const HELP = `Usage: casewise check [paths...] [options]

Finds missing cases, dead arms and duplicate tags in a TypeScript project and in
the projects that it references. Paths narrow the check to some files or folders.

Options:
  -p, --project <path>      A tsconfig, or its folder (default: the nearest tsconfig.json)
      --preset <name>       recommended (default) or strict
      --rule <name=level>   Set a rule to off, warn or error; may be repeated
      --max-warnings <n>    Fail on more than n warnings
      --typecheck           Report the compiler's own errors too, as tsc --noEmit does
  -f, --format <name>       pretty (default), github, sarif or json
      --verbose             List the skipped matches, and give the stack of a crash
  -h, --help                Show this text
  -v, --version             Show the version

Rules:
${rules.join("\n")}

Exit codes:
  0  Clean
  1  Errors, or too many warnings
  2  Could not check; the cause is on standard error
`;
