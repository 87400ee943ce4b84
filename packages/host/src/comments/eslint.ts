import { RULE_NAMES, type Finding } from "@casewise/analyzer";
import { ConfigCommentParser } from "@eslint/plugin-kit";
import { withRule, type Config } from "../config.ts";
import { ConfigError } from "../options.ts";
import { bodyOf, lineAt, type Comment, type Commented } from "./commented.ts";
import { lastLineOfTags } from "./ignore.ts";

const parser = new ConfigCommentParser();

interface Directive {
  readonly comment: Comment;
  readonly label: string;
  readonly value: string;
}

function directivesIn({ file, layout }: Commented): Directive[] {
  return layout().comments.flatMap((comment) => {
    const { label, value = "" } = parser.parseDirective(bodyOf(file.text, comment)) ?? {};
    return label && (comment.kind !== "line" || label.endsWith("-line")) ? { comment, label, value } : [];
  });
}

/** The config as the file's `eslint` comments change it. As in ESLint, the first to set a rule wins. */
export function withInlineConfig(source: Commented, config: Config): Config {
  if (!/(?:\/\*|<!--)\s*eslint\s/.test(source.file.text)) return config;
  const comments = directivesIn(source).flatMap(({ label, value }) => {
    const parsed = label === "eslint" ? parser.parseJSONLikeConfig(value) : undefined;
    return parsed?.ok ? [parsed.config as Record<string, unknown>] : [];
  });
  return RULE_NAMES.reduce((current, rule) => {
    for (const rules of comments.filter((each) => `casewise/${rule}` in each)) {
      try {
        return withRule(current, rule, rules[`casewise/${rule}`], "eslint");
      } catch (error) {
        // ESLint too leaves the rule as it was, and reporting the comment is its business.
        if (!(error instanceof ConfigError)) throw error;
      }
    }
    return current;
  }, config);
}

/** Drops the findings that an `eslint-disable` comment covers, as ESLint would. */
export function withoutDisabled<Each extends Finding>(
  source: Commented,
  findings: readonly Each[],
): readonly Each[] {
  const { file } = source;
  if (findings.length === 0 || !file.text.includes("lint-disable")) return findings;
  const switches = directivesIn(source).flatMap(({ comment, label, value }) => {
    const [, tool, kind] = /^(es|ox)lint-(disable(?:-next-line|-line)?|enable)$/.exec(label) ?? [];
    const rules = Object.keys(parser.parseListConfig(value));
    // A bare comment for oxlint may well predate any use of casewise with it.
    if (kind === undefined || (tool === "ox" && kind !== "enable" && rules.length === 0)) return [];
    const firstLine = kind === "disable-line" ? lineAt(file, comment.start) : lineAt(file, comment.end) + 1;
    const lastLine = kind === "disable-next-line" ? lastLineOfTags(source, firstLine) : firstLine;
    return { kind, rules, start: comment.start, firstLine, lastLine };
  });
  return findings.filter(({ rule, start }) => {
    const line = lineAt(file, start);
    let isInBlock = false;
    for (const each of switches) {
      if (each.rules.length > 0 && !each.rules.includes(`casewise/${rule}`)) continue;
      if (each.kind.endsWith("-line")) {
        if (each.firstLine <= line && line <= each.lastLine) return false;
      } else if (each.start <= start) isInBlock = each.kind === "disable";
    }
    return !isInBlock;
  });
}
