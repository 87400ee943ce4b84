import type { RuleMeta } from "../../model/rule.ts";

export const noForgottenVariant: RuleMeta = {
  description: "Require code that named every variant to name a new one too",
  why: "A catch-all, list or table that accounted for every variant passes over a new one in silence.",
  remedy: "Name the new variant there, even if it is to do what the catch-all does.",
  code: 770020,
  levels: { recommended: "error", strict: "error" },
  hosts: ["command"],
};
