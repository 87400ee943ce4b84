import type { RuleMeta } from "../../model/rule.ts";
import { EVERY_HOST } from "../hosts.ts";

export const wildcardLast: RuleMeta = {
  description: "Require the wildcard to be the last key of a matcher object",
  code: 770003,
  levels: { recommended: "error", strict: "error" },
  hosts: EVERY_HOST,
  fix: "autofix",
};
