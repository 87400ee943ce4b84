import type { IntervalCase } from "../model/case.ts";
import { printable, valueText } from "./escape.ts";

/** Parts of messages, for what has no name or syntax of its own. */
export const PHRASES = {
  subject: "the subject",
  anyOtherValue: "any other value",
  anArray: "an array",
  aFunction: "a function",
  anObject: "an object",
  otherContents: " with other contents",
  nothingToDo: "Nothing to do.",
  defaultClause: "this default",
  wildcard: "this wildcard",
  assertion: "this assertion",
  unnamedSumType: "a sum type",
  namedSumType: "the sum type",
};

/** Without a path, the line is in the file of the finding. */
export function place(path: string | undefined, line: number): string {
  return path === undefined ? `line ${line}` : `${printable(path)}:${line}`;
}

export function intervalInWords({ typeOf, above, below }: IntervalCase): string {
  const ends = [
    above === undefined ? [] : `above ${valueText(above)}`,
    below === undefined ? [] : `below ${valueText(below)}`,
  ];
  return `a ${typeOf} ${ends.flat().join(" and ")}`.trim();
}

/** How the message of a new arm's error starts. */
export const NOT_IMPLEMENTED = "Not implemented: ";
