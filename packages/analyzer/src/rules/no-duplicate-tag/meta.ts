import type { RuleMeta } from "../../model/rule.ts";
import { EVERY_HOST } from "../hosts.ts";

export interface DuplicateTagOptions {
  readonly allow?: readonly string[];
  readonly plainUnions?: boolean;
}

export const noDuplicateTag: RuleMeta<DuplicateTagOptions> = {
  description: "Disallow variants that share a tag",
  why: "Matching goes by tag alone, so two variants with one tag are taken for each other.",
  remedy: "Rename one of them, or list the tag in the rule's `allow` option.",
  code: 770004,
  levels: { recommended: "error", strict: "error" },
  hosts: EVERY_HOST,
  options: {
    schema: {
      allow: {
        type: "array",
        items: { type: "string" },
        description: "Tags and sum type names that may be shared.",
      },
      plainUnions: {
        type: "boolean",
        description: "Whether unrelated plain unions are kept from sharing tags too.",
      },
    },
  },
};
