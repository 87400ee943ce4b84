import type { RuleMeta } from "../../model/rule.ts";
import { EVERY_HOST } from "../hosts.ts";

export const noPlaceholderArm: RuleMeta = {
  description: "Disallow an arm that a fix added and nobody has filled in",
  why: "The match now counts as exhaustive, but the arm throws as soon as its case occurs.",
  remedy: "Write what should happen in this case.",
  code: 770008,
  levels: { recommended: "off", strict: "error" },
  hosts: EVERY_HOST,
};
