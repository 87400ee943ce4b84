import type { RuleMeta } from "../../model/rule.ts";
import { EVERY_HOST } from "../hosts.ts";

export const noUnreachableArm: RuleMeta = {
  description: "Disallow arms that can never run",
  why: "Earlier arms take all the values of this arm, or it fits no value of the type, so its code never runs.",
  remedy: "Correct its pattern, move it above the arm that shadows it, or remove it.",
  code: 770002,
  levels: { recommended: "error", strict: "error" },
  hosts: EVERY_HOST,
  fix: "suggestion",
};
