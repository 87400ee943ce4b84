import type { RuleMeta } from "../../model/rule.ts";
import { EVERY_HOST } from "../hosts.ts";

export const noUnfinishedMatch: RuleMeta = {
  description: "Disallow match chains that are never closed",
  why: "A match chain that is never closed has no result, and may run no handler at all.",
  remedy: "End the chain with the closing call that the message names.",
  code: 770005,
  levels: { recommended: "error", strict: "error" },
  hosts: EVERY_HOST,
  fix: "suggestion",
};
