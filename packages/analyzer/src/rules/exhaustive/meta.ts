import type { RuleMeta } from "../../model/rule.ts";
import { EVERY_HOST } from "../hosts.ts";

const TOLERANCES = ["allow", "report"] as const;
type Tolerance = (typeof TOLERANCES)[number];

export interface ExhaustiveOptions {
  /** The default is `report`. */
  readonly partialSwitches?: Tolerance;
  /** The default is `allow`. */
  readonly partialIfChains?: Tolerance;
}

export const exhaustive: RuleMeta<ExhaustiveOptions> = {
  description: "Require a match or switch to handle every case",
  why: "A value that no arm takes makes a match throw, or falls out of a switch unhandled.",
  remedy:
    "Add an arm for each missing case, or a catch-all. `casewise check --add-missing-arms` writes the arms.",
  code: 770001,
  levels: { recommended: "error", strict: "error" },
  hosts: EVERY_HOST,
  fix: "suggestion",
  options: {
    schema: {
      partialSwitches: {
        type: "string",
        enum: [...TOLERANCES],
        description: "Whether a switch without a default may pick a few variants out of many.",
      },
      partialIfChains: {
        type: "string",
        enum: [...TOLERANCES],
        description: "Whether an if chain on a tag, with no else, may leave variants out.",
      },
    },
    presets: {
      recommended: { partialSwitches: "allow", partialIfChains: "allow" },
      strict: { partialSwitches: "report", partialIfChains: "report" },
    },
  },
};
