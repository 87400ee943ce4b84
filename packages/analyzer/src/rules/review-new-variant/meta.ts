import type { RuleMeta } from "../../model/rule.ts";

export const reviewNewVariant: RuleMeta = {
  description: "Point out code that probably needs a new variant",
  why: "Code that named most variants, or the same ones as code that has gained the new one, usually needs it too.",
  remedy: "Add the variant if it belongs there. The warning ends once the change is part of the base.",
  code: 770021,
  levels: { recommended: "warn", strict: "warn" },
  hosts: ["command"],
};
