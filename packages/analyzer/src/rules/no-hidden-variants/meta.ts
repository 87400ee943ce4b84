import type { RuleMeta } from "../../model/rule.ts";
import { EVERY_HOST } from "../hosts.ts";

export const noHiddenVariants: RuleMeta = {
  description: "Disallow a catch-all that absorbs variants that could be listed",
  code: 770007,
  levels: { recommended: "off", strict: "error" },
  hosts: EVERY_HOST,
};
