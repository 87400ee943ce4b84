import type { RuleMeta } from "../../model/rule.ts";
import { EVERY_HOST } from "../hosts.ts";

export const noHiddenVariants: RuleMeta = {
  description: "Disallow a catch-all that absorbs variants that could be listed",
  why: "A catch-all that absorbs known variants will absorb a new one too, and nobody is told.",
  remedy: "List each variant in place of the catch-all.",
  code: 770007,
  levels: { recommended: "off", strict: "error" },
  hosts: EVERY_HOST,
};
