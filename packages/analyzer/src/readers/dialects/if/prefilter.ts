// Most chains end in no assertion. Their text shows that sooner than their tree does.
import { NEVER_WORDS } from "../../../semantics/syntax/never-assertion.ts";

/** An assertion takes a call, an assignment or one of these operators. */
export function hasAssertionSyntax(text: string): boolean {
  return /[(=]|\b(satisfies|as)\b/.test(text);
}

export function namesNeverOrAnyOf(text: string, variables: readonly string[]): boolean {
  return NEVER_WORDS.test(text) || variables.some((name) => text.includes(name));
}
