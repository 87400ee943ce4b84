import type { Linter, Rule } from "eslint";

declare const plugin: {
  meta: { name: string; version: string; namespace: string };
  rules: Record<
    | "exhaustive"
    | "no-unreachable-arm"
    | "wildcard-last"
    | "no-duplicate-tag"
    | "no-unfinished-match"
    | "no-placeholder-arm"
    | "no-redundant-wildcard"
    | "no-hidden-variants"
    | "no-forgotten-variant"
    | "review-new-variant",
    Rule.RuleModule
  >;
  configs: {
    /** Sets up the typescript-eslint parser and its project service, for a config that has neither. */
    base: Linter.Config;
    /** The rules that find faults. It needs only a parser for TypeScript, and leaves its options alone. */
    recommended: Linter.Config;
    /** `recommended`, and the rules about catch-alls. */
    strict: Linter.Config;
  };
};

export = plugin;
