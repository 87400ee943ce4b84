import type { RuleMeta } from "../../model/rule.ts";
import { EVERY_HOST } from "../hosts.ts";

export const noRedundantWildcard: RuleMeta = {
  description: "Disallow a catch-all that has nothing left to catch",
  code: 770006,
  levels: { recommended: "off", strict: "error" },
  hosts: EVERY_HOST,
};
