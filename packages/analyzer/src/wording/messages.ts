import type { Doubt } from "@casewise/engine";
import type { SkipReason } from "../model/finding.ts";
import type { Flaw, ForeignKind, Unclosed } from "../model/match.ts";
import { printable, quoted } from "./escape.ts";
import { pathText, valuesText, type PatternAt } from "./pattern-parts.ts";

/** How many cases, keys or lines a message names before it counts the rest. */
export const MOST_NAMED = 5;
const LONGEST_QUOTE = 60;
const LONGEST_PATH = 100;
const LONGEST_MESSAGE = 300;

export interface Listing {
  readonly shown: readonly string[];
  /** How many more there are. */
  readonly more: number;
  /** False when `more` is only a lower bound. */
  readonly complete: boolean;
}

export function listingOf(items: readonly string[]): Listing {
  return { shown: items.slice(0, MOST_NAMED), more: Math.max(0, items.length - MOST_NAMED), complete: true };
}

function list({ shown, more, complete }: Listing): string {
  const count = Math.min(more, 1e15);
  const isExact = complete && more < 1e15;
  const rest =
    more > 0 ? ` and ${isExact ? "" : "at least "}${count} more` : isExact ? "" : " and perhaps more";
  return shown.join(", ") + rest;
}

export function shortened(text: string, longest = LONGEST_MESSAGE): string {
  return text.length <= longest
    ? text
    : `${text.slice(0, Math.max(1, longest - 1)).replace(/\p{Cs}$/u, "")}…`;
}

/** A message that names as many of the items as it has room for, and at least the start of one. */
export function fitted(listing: Listing, write: (items: string) => string): string {
  const { shown, more } = listing;
  const message = write(list(listing));
  const excess = message.length - LONGEST_MESSAGE;
  const [first] = shown;
  if (excess <= 0 || first === undefined) return message;
  if (shown.length > 1) return fitted({ ...listing, shown: shown.slice(0, -1), more: more + 1 }, write);
  return write(
    list({ ...listing, shown: [shortened(first, Math.max(first.length - excess, LONGEST_QUOTE))] }),
  );
}

function onLines(noun: string, lines: readonly number[]): { text: string; isPlural: boolean } {
  const distinct = [...new Set(lines)].map(String);
  const listing = listingOf(distinct);
  const numbers = listing.more > 0 ? list(listing) : listing.shown.join(", ").replace(/, (\d+)$/, " and $1");
  const isPlural = lines.length > 1;
  return {
    text: `the ${noun}${isPlural ? (noun.endsWith("ch") ? "es" : "s") : ""} on line${distinct.length > 1 ? "s" : ""} ${numbers}`,
    isPlural,
  };
}

const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** Source text that is short enough to quote. */
function excerpt(text: string): string | undefined {
  return text.length > LONGEST_QUOTE || /[\r\n]/.test(text) ? undefined : printable(text);
}

const DOUBTS: Record<Doubt, string> = {
  guard: "A guard",
  refinement: "A refinement",
  variable: "A value that is not known until run time",
  "any schema": "A schema that could not be read, and may be refined,",
  unread: "A pattern that could not be read",
  unresolved: "A pattern that did not resolve",
};

export function notExhaustive(
  noun: string,
  subject: string,
  missing: Listing,
  doubts: ReadonlyMap<Doubt, readonly number[]>,
): string {
  const notes = (Object.keys(DOUBTS) as Doubt[]).flatMap((doubt) => {
    const lines = doubts.get(doubt);
    return lines ? ` ${DOUBTS[doubt]} keeps ${onLines("arm", lines).text} from counting.` : [];
  });
  // Further reasons would crowd the cases out.
  const reasons = notes.slice(0, notes.slice(0, 2).join("").length > LONGEST_MESSAGE / 2 ? 1 : 2).join("");
  return fitted(missing, (cases) => `${noun} on ${subject} is not exhaustive: missing ${cases}.${reasons}`);
}

export function tooComplex(noun: string, limit: "steps" | "nesting"): string {
  const cause =
    limit === "steps" ? "it has too many combinations" : "its patterns are nested too deeply or are too long";
  return `This ${noun.toLowerCase()} is too complex to check: ${cause}. Split it into smaller ones.`;
}

export interface DeadPartWords {
  readonly isAlternative: boolean;
  /** The default is "arm". */
  readonly noun?: string;
  readonly text: string;
}

function neverRuns({ isAlternative, noun = "arm" }: DeadPartWords): string {
  return isAlternative ? "This alternative never matches" : `This ${noun} never runs`;
}

export function belowCatchAll(part: DeadPartWords, line: number): string {
  return `${neverRuns(part)}: the wildcard on line ${line} already takes every value.`;
}

export function shadowed(part: DeadPartWords, lines: readonly number[], byOwnArmAlone: boolean): string {
  const values = excerpt(part.text) ?? "every value that it matches";
  if (byOwnArmAlone) return `${neverRuns(part)}: an earlier alternative already takes ${values}.`;
  const { text, isPlural } = onLines(part.noun ?? "arm", lines);
  return `${neverRuns(part)}: ${text} ${isPlural ? "together already take" : "already takes"} ${values}.`;
}

export function ruledOutAbove(part: DeadPartWords, lines: readonly number[]): string {
  const { text, isPlural } = onLines("test", lines);
  return `${neverRuns(part)}: ${text} already ${isPlural ? "rule" : "rules"} out ${excerpt(part.text) ?? "every value that it matches"}.`;
}

export function neverHolds(part: DeadPartWords): string {
  return `${neverRuns(part)}: ${excerpt(part.text.replace(/\s*[\r\n]\s*/g, " ")) ?? "its condition"} is false for every value.`;
}

export function replacedKey(label: string, line: number): string {
  return `This arm never runs: ${label} is set again on line ${line}, and the later one wins.`;
}

/** Names the tests that are at fault, unless they are all of a pattern that is short enough to quote. */
export function fitsNoValue(
  part: DeadPartWords,
  subject: string,
  fault?: { readonly parts: readonly PatternAt[]; readonly isWhole: boolean },
): string {
  const start = `${neverRuns(part)}: no value of ${subject} here`;
  const whole = excerpt(part.text.replace(/\s*[\r\n]\s*/g, " "));
  if (!fault || (fault.isWhole && whole !== undefined)) return `${start} matches ${whole ?? "it"}.`;
  const paths = [...new Set(fault.parts.map(({ path }) => pathText(path)))];
  const clauses = paths.map((path) => {
    const [test, ...more] = fault.parts.filter((each) => pathText(each.path) === path);
    const text = test && !test.isInside && more.length === 0 ? valuesText(test.pattern) : undefined;
    const values = (text && excerpt(text)) ?? "what the pattern asks for";
    // The end of a path is the field at fault.
    const end = path.length > LONGEST_PATH ? `…${printable(path.slice(1 - LONGEST_PATH))}` : path;
    return path === "" ? `is ${values}` : `has ${values} at \`${end}\``;
  });
  const naming = (count: number): string => {
    const more = count < clauses.length ? `, and fits ${clauses.length - count} more of its fields` : "";
    const message = `${start} ${clauses.slice(0, count).join(" and ")}${more}.`;
    return message.length > LONGEST_MESSAGE && count > 1 ? naming(count - 1) : shortened(message);
  };
  return naming(Math.min(clauses.length, MOST_NAMED));
}

const FOREIGN_VALUES: Record<ForeignKind, string> = {
  function: "Wrap it in `P.when(…)`.",
  "pattern function": "Call it to get its pattern.",
  "sum type": "Name one of its variants, or pass its `is` to `P.when(…)`.",
  class: "Wrap it in `P.instanceOf(…)`.",
  instance: "Compare with it in a guard.",
  "regular expression": "Test it in a guard.",
};

export function flawed(flaw: Flaw, isAlternative: boolean): string {
  switch (flaw.kind) {
    case "new object":
      return "This arm never runs: a switch compares with ===, and this label makes a new object that equals no other.";
    case "foreign": {
      const { foreign, text } = flaw;
      return `${neverRuns({ isAlternative, text })}: ${excerpt(text) ?? `this ${foreign}`} is not a pattern. ${FOREIGN_VALUES[foreign]}`;
    }
    case "joined": {
      const { noun, operator, value, others } = flaw;
      const unused = list(listingOf(others.map((each) => excerpt(each) ?? "another value")));
      const advice = noun === "case" ? "Write a case for each" : "List them as alternatives";
      return `This ${noun} never matches ${unused}: \`${operator}\` gives the one value ${excerpt(value) ?? "here"}. ${advice}.`;
    }
  }
}

export function misspeltKey(key: string, subject: string, guess: string): string {
  return `${quoted(key)} is not a key of ${subject} here. Did you mean ${quoted(guess)}?`;
}

export function misspelt(word: string, subject: string, guess: string, isNested: boolean): string {
  return `${quoted(word)} is not a variant of ${isNested ? "this part of " : ""}${subject}. Did you mean ${quoted(guess)}?`;
}

export function redundantCatchAll(name: string, subject: string, replacement: string | undefined): string {
  const advice =
    replacement === undefined ? "Remove it, or assert never in it" : `Replace it with ${replacement}`;
  return `${capitalised(name)} has nothing left to catch: the other arms cover ${subject}. ${advice}.`;
}

export function redundantNullish(part: DeadPartWords, subject: string): string {
  return `${neverRuns(part)} unless the types are wrong: ${subject} rules out ${excerpt(part.text) ?? "null and undefined here"}.`;
}

export function hiddenVariants(name: string, subject: string, hidden: Listing): string {
  return fitted(
    hidden,
    (cases) =>
      `${capitalised(name)} hides ${cases}. List each case, so that a new variant of ${subject} is noticed.`,
  );
}

export function wildcardNotLast(wildcard: string, keys: readonly string[]): string {
  const verbs = keys.length > 1 ? "look shadowed, yet run" : "looks shadowed, yet runs";
  return fitted(
    listingOf(keys),
    (items) =>
      `\`${printable(wildcard)}\` is the fallback wherever it stands, so ${items} below it ${verbs}. Move it to the end.`,
  );
}

export function unfinished({ isLazy, whenComplete, whenPartial }: Unclosed, isComplete: boolean): string {
  const consequence = isLazy ? "none of its arms runs" : "it has no result and lets an unmatched value pass";
  const anyOf = (calls: readonly string[]): string => calls.map((call) => `\`${call}\``).join(" or ");
  const closers = isComplete
    ? anyOf(whenComplete.calls)
    : `${anyOf(whenPartial.calls)}, or add the missing arms and ${anyOf(whenComplete.calls.slice(0, 1))}`;
  return `This match is never closed, so ${consequence}. End it with ${closers}.`;
}

export function duplicateTag(tag: string, owner: string, others: Listing): string {
  return fitted(
    others,
    (items) => `The tag ${quoted(tag)} of ${printable(owner)} is also a tag of ${items}. Rename one of them.`,
  );
}

export function duplicateTypeName(name: string, places: Listing): string {
  return fitted(
    places,
    (items) => `The sum type name ${quoted(name)} is also the name of ${items}. Rename one of them.`,
  );
}

export function duplicateMember(union: string, key: string, tag: string, members: readonly string[]): string {
  const sharers = members.length > 1 ? `Members ${list(listingOf(members))}` : "Two members";
  return `${sharers} of ${union} share the tag ${printable(key)}: ${tag}, and no other field tells them apart.`;
}

export const NOTES = {
  takesItFirst: "This arm takes the value first.",
  table: "The table is written here.",
  laterKey: "This key replaces it.",
  tagDeclaration: "The tag is declared here.",
  otherDeclaration: "The other declaration is here.",
};

/** `added` is null if there are too many cases to list. */
export function newSinceSuppressed(added: readonly string[] | null): string {
  if (!added) return "It lacks more than when it was suppressed.";
  const named = added.slice(0, MOST_NAMED).map((key) => (/^[^']*: /.test(key) ? `{ ${key} }` : key));
  const more = added.length > named.length ? ` and ${added.length - named.length} more` : "";
  return `New since it was suppressed: ${named.join(", ")}${more}.`;
}

export const FIX_TITLES = {
  addArms: "Add missing arms",
  acceptGaps: "Add the missing cases, keeping what they do now",
  addArmsInFile: "Add all missing arms in this file",
  safeFixesInFile: "Apply all safe casewise fixes in this file",
  removeArm: "Remove the arm that never runs",
  removeAlternative: "Remove the alternative that never matches",
  splitLabel: "Write a case for each value",
  moveWildcard: "Move the wildcard to the end",
  respell: (word: string): string => `Change to ${quoted(word)}`,
  close: (closer: string): string => `Close the match with ${closer}`,
};

export const SKIP_REASONS: Record<SkipReason, string> = {
  any: "its subject is typed any",
  unresolved: "its type did not resolve",
  unread: "a part of it could not be read",
  complex: "it is too complex to check",
};

export function notChecked(
  cause: readonly string[] = ["It is a dependency, or of a kind that no project here can read."],
): string {
  return `casewise did not check this file. ${cause.map((line) => line.trim()).join(" ")}`;
}

export function placeholderArm(label: string): string {
  return `The arm for ${printable(label)} is still a placeholder that throws. Fill it in.`;
}
