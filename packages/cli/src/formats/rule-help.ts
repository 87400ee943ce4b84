import type { RuleName } from "@casewise/analyzer";

/** For a reader who sees one finding in a dashboard, and has no manual at hand. */
export const RULE_HELP: Record<RuleName, { readonly why: string; readonly remedy: string }> = {
  exhaustive: {
    why: "A value that no arm takes makes a match throw, or falls out of a switch unhandled.",
    remedy:
      "Add an arm for each missing case, or a catch-all. `casewise check --add-missing-arms` writes the arms.",
  },
  "no-unreachable-arm": {
    why: "Earlier arms take all the values of this arm, or it fits no value of the type, so its code never runs.",
    remedy: "Correct its pattern, move it above the arm that shadows it, or remove it.",
  },
  "wildcard-last": {
    why: "A matcher object is looked up by key, so the keys below its wildcard look shadowed, yet they run.",
    remedy: "Move the wildcard to the end. `casewise check --fix` does so where that keeps the behaviour.",
  },
  "no-duplicate-tag": {
    why: "Matching goes by tag alone, so two variants with one tag are taken for each other.",
    remedy: "Rename one of them, or list the tag in the rule's `allow` option.",
  },
  "no-unfinished-match": {
    why: "A match chain that is never closed has no result, and may run no handler at all.",
    remedy: "End the chain with the closing call that the message names.",
  },
  "no-redundant-wildcard": {
    why: "A catch-all with nothing left to catch will swallow the next variant that is added.",
    remedy: "Remove it, or make it assert `never`.",
  },
  "no-hidden-variants": {
    why: "A catch-all that absorbs known variants will absorb a new one too, and nobody is told.",
    remedy: "List each variant in place of the catch-all.",
  },
};
