import type { RuleMeta } from "../../model/rule.ts";
import { EVERY_HOST } from "../hosts.ts";

export const noUnfinishedMatch: RuleMeta = {
  description: "Disallow match chains that are never closed",
  code: 770005,
  levels: { recommended: "error", strict: "error" },
  hosts: EVERY_HOST,
  fix: "suggestion",
};
