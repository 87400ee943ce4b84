import type { RuleMeta } from "../../model/rule.ts";
import { EVERY_HOST } from "../hosts.ts";

export const noUnreachableArm: RuleMeta = {
  description: "Disallow arms that can never run",
  code: 770002,
  levels: { recommended: "error", strict: "error" },
  hosts: EVERY_HOST,
  fix: "suggestion",
};
