import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { RULES, runsIn, type Finding, type Fix, type RuleName } from "@casewise/analyzer";
import type { TSESLint } from "@typescript-eslint/utils";
import { RuleCreator } from "@typescript-eslint/utils/eslint-utils";
import { Analysis, type Context } from "./analysis.ts";

/** The rules' pages ship in the package, so the link is right for the installed version and needs no network. */
const create = RuleCreator((name) => pathToFileURL(join(__dirname, "rules", `${name}.md`)).href);

export function createRule(name: RuleName): TSESLint.RuleModule<"finding" | "suggestion", unknown[]> {
  const { description, levels, fix, options } = RULES[name];
  const properties = options?.schema;
  return create<unknown[], "finding" | "suggestion">({
    name,
    meta: {
      type: levels.recommended === "off" ? "suggestion" : "problem",
      docs: { description },
      ...(fix === "autofix" && { fixable: "code" }),
      ...(fix === "suggestion" && { hasSuggestions: true }),
      schema: properties ? [{ type: "object", additionalProperties: false, properties }] : [],
      // The analyzer does the wording, for every host.
      messages: { finding: "{{text}}", suggestion: "{{text}}" },
    },
    create(context) {
      if (!runsIn(name, "linter")) return {};
      const analysis = Analysis.join(context, name);
      return {
        Program() {
          const outcome = analysis.outcome(context);
          if ("findings" in outcome) {
            for (const finding of outcome.findings) if (finding.rule === name) report(context, finding);
          } else if (analysis.firstRule === name) {
            context.report({
              loc: { line: 1, column: 0 },
              messageId: "finding",
              data: { text: outcome.problem },
            });
          }
        },
      };
    },
  });
}

function report(context: Context, finding: Finding): void {
  const { sourceCode } = context;
  const { fix } = RULES[finding.rule];
  const fixes = finding.fixes();
  const apply =
    ({ edits }: Fix): TSESLint.ReportFixFunction =>
    (fixer) =>
      edits.map(({ start, end, text }) => fixer.replaceTextRange([start, end], text));
  context.report({
    loc: { start: sourceCode.getLocFromIndex(finding.start), end: sourceCode.getLocFromIndex(finding.end) },
    messageId: "finding",
    data: { text: finding.message },
    fix: fix === "autofix" && fixes[0] ? apply(fixes[0]) : null,
    suggest:
      fix === "suggestion"
        ? fixes.map((each) => ({ messageId: "suggestion", data: { text: each.title }, fix: apply(each) }))
        : null,
  });
}
