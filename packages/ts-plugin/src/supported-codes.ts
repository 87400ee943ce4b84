import { RULE_NAMES, RULES } from "@casewise/analyzer";
import type TypeScript from "typescript";

export const RULE_CODES: readonly number[] = RULE_NAMES.map((rule) => RULES[rule].code);

interface Internals {
  readonly codefix?: {
    registerCodeFix?(registration: { errorCodes: readonly number[]; getCodeActions(): [] }): void;
  };
}

/**
 * VS Code asks which codes have fixes without naming a file, and tsserver answers that from a global table,
 * past every plugin. No public API adds to the table, so this uses an internal one. Only the codes go in:
 * the fixes come from each project's own service.
 */
export function announceCodes(ts: typeof TypeScript): void {
  const known = ts.getSupportedCodeFixes();
  const errorCodes = RULE_CODES.filter((code) => !known.includes(String(code)));
  (ts as Internals).codefix?.registerCodeFix?.({ errorCodes, getCodeActions: () => [] });
}
