/** Written out, since the rules themselves depend on the model. `rules/index.ts` must have just these. */
export type RuleName =
  | "exhaustive"
  | "no-duplicate-tag"
  | "no-forgotten-variant"
  | "no-hidden-variants"
  | "no-placeholder-arm"
  | "no-redundant-wildcard"
  | "no-unfinished-match"
  | "no-unreachable-arm"
  | "review-new-variant"
  | "wildcard-last";
