import { quoted } from "./escape.ts";

export function ignoreTitle(rule: string): string {
  return `Ignore ${rule} on this line`;
}

export function unknownRuleInComment(name: string, guess: string | undefined): string {
  const hint = guess === undefined ? "Put a reason after `--`." : `Did you mean ${quoted(guess)}?`;
  return `This comment names ${quoted(name)}, which is not a rule. ${hint}`;
}
