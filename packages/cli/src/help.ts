import { RULE_NAMES, RULES } from "@casewise/analyzer";

const rules = RULE_NAMES.map(
  (name) =>
    `  ${name.padEnd(26)}${RULES[name].description}${RULES[name].levels.recommended === "off" ? " (strict)" : ""}`,
);

export const HELP = `Usage: casewise check [paths...] [options]
       casewise uses [FILE:]TYPE [options]
       casewise lsp

check finds missing cases, dead arms and duplicate tags in a project or a workspace.
Paths narrow it to some files or folders. lsp serves an editor on standard input and output.
uses lists the matches, tests, lists and tables on a union, with the variants that each names and leaves.
It takes -p, --ignore, --compiler, --verbose and --format json.

What to check:
  -p, --project <path>      A tsconfig, a jsconfig or its folder; may be repeated
      --ignore <glob>       Leave out the files that match; may be repeated
      --no-error-on-unmatched-pattern
                            Pass over a path that holds nothing to check
      --compiler <which>    project (your TypeScript) or bundled (ours)
      --typecheck           Report the compiler's own errors too, as tsc --noEmit does
  -w, --watch               Check again whenever a file changes
      --cache               Check only what may have changed since the last run
      --cache-location <path>
                            Its file or folder (default: node_modules/.cache/casewise/)

What to report:
      --since <ref>         Also the places that miss a variant added since a branch or commit
      --since-dir <folder>  The same, against an older copy of the project
      --preset <name>       recommended (default) or strict
      --rule <name=level>   Set a rule to off, warn, error or ["error",{...}]; may be repeated
      --max-warnings <n>    Fail on more than n warnings
      --quiet               Report errors only
  -f, --format <name>       pretty (default), github, sarif or json
      --verbose             List the skipped matches, and give the stack of a crash

What to change:
      --fix                 Apply the fixes that leave behaviour as it is
      --add-missing-arms    Complete every match, with arms that throw until you fill them in
      --accept-gaps         Complete every switch and if chain, with cases that do what they do now
      --suppress-all        Accept today's errors, in casewise-suppressions.json
      --prune-suppressions  Drop from that file what has been fixed

  -h, --help                Show this text
  -v, --version             Show the version

To silence one finding, write this on the line above it:
  // casewise-ignore exhaustive -- the reason

Rules:
${rules.join("\n")}

Exit codes:
  0  Clean
  1  Errors, or too many warnings
  2  Could not check; the cause is on standard error
`;
