import type { RuleMeta } from "../../model/rule.ts";
import { EVERY_HOST } from "../hosts.ts";

export const wildcardLast: RuleMeta = {
  description: "Require the wildcard to be the last key of a matcher object",
  why: "A matcher object is looked up by key, so the keys below its wildcard look shadowed, yet they run.",
  remedy: "Move the wildcard to the end. `casewise check --fix` does so where that keeps the behaviour.",
  code: 770003,
  levels: { recommended: "error", strict: "error" },
  hosts: EVERY_HOST,
  fix: "autofix",
};
