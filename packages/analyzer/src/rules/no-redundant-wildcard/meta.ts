import type { RuleMeta } from "../../model/rule.ts";
import { EVERY_HOST } from "../hosts.ts";

export const noRedundantWildcard: RuleMeta = {
  description: "Disallow a catch-all that has nothing left to catch",
  why: "A catch-all with nothing left to catch will swallow the next variant that is added.",
  remedy: "Remove it, or make it assert `never`.",
  code: 770006,
  levels: { recommended: "off", strict: "error" },
  hosts: EVERY_HOST,
};
