import { printable } from "./escape.ts";
import { shortened } from "./messages.ts";

const LONGEST_NAME = 60;

const named = (typeName: string): string => `\`${printable(shortened(typeName, LONGEST_NAME))}\``;

/** Why a `casewise-exhaustive` comment checks nothing. */
export const IDLE_MARKER = {
  noSite:
    "This casewise-exhaustive marks nothing: no match, test, list, table or schema on a union is below it. Move it, or name the type after it.",
  noSiteOn: (typeName: string): string =>
    `This casewise-exhaustive marks nothing: no match, test, list, table or schema below it names a variant of ${named(typeName)}.`,
  unresolved: (typeName: string): string =>
    `This casewise-exhaustive names ${named(typeName)}, which is no type in scope. Import the type, or put \`--\` before a remark.`,
  noUnion: (typeName: string): string =>
    `This casewise-exhaustive names ${named(typeName)}, which is no union.`,
};
