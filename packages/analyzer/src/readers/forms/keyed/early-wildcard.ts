import type { Compiler, Nodes } from "@casewise/compiler";
import { deletion, insertion } from "../../../fixes/lists.ts";
import { styleOf } from "../../../fixes/style.ts";
import type { Edit } from "../../../model/finding.ts";
import type { EarlyWildcard } from "../../../model/match.ts";
import type { Source } from "../../../model/source.ts";
import { propertyKey } from "../../../semantics/syntax/constants.ts";
import { isFunctionLiteral, spanOf, unwrap } from "../../../semantics/syntax/expressions.ts";
import { indentAt, pastComma, skipTrailingComments, startsLine } from "../../../semantics/syntax/lines.ts";
import { isExpectedToFail } from "../../../semantics/syntax/ts-ignore.ts";
import { keyText, printable } from "../../../wording/escape.ts";
import type { Entry } from "./entries.ts";

type Property = NonNullable<Entry["property"]>;

/** Undefined for a wildcard that is the last key of its object. */
export function earlyWildcard(
  source: Source,
  { key = "", property, node }: Entry,
): EarlyWildcard | undefined {
  const { compiler } = source;
  const { properties } = (property?.parent ?? { properties: [] }) as Nodes["ObjectLiteralExpression"];
  const below = property ? properties.slice(properties.indexOf(property) + 1) : [];
  if (!property || below.length === 0) return undefined;
  const nameOf = (each: Property): string => {
    const known = compiler.is(each.name, "ComputedPropertyName")
      ? undefined
      : each.name && propertyKey(compiler, each.name);
    return known === undefined
      ? printable((each.name ?? each).getText().replace(/\s+/g, " ").slice(0, 40))
      : keyText(known);
  };
  return {
    key,
    span: spanOf(node),
    below: below.map(nameOf),
    move: () =>
      canMove(compiler, property, below) && !isExpectedToFail(source.file, spanOf(property))
        ? move(source, properties, property)
        : undefined,
  };
}

/** What evaluating a property does: nothing, only read a variable, or anything at all. */
function effectOf(compiler: Compiler, property: Property): "none" | "reads" | "any" {
  if (!compiler.is(property, "PropertyAssignment"))
    return compiler.is(property, "ShorthandPropertyAssignment") ? "reads" : "none";
  const value = unwrap(compiler, property.initializer);
  return isFunctionLiteral(compiler, value) ? "none" : compiler.is(value, "Identifier") ? "reads" : "any";
}

function canMove(compiler: Compiler, wildcard: Property, below: readonly Property[]): boolean {
  // A spread or a computed key could hold a wildcard of its own, which wins only while it stands later.
  if (below.some(({ name }) => !name || propertyKey(compiler, name) === undefined)) return false;
  const own = effectOf(compiler, wildcard);
  return below.every((each) => {
    const other = effectOf(compiler, each);
    return own === "none" || other === "none" || (own === "reads" && other === "reads");
  });
}

/** Moves the wildcard with the comments above it and behind it. */
function move(
  source: Source,
  properties: Nodes["ObjectLiteralExpression"]["properties"],
  wildcard: Property,
): Edit[] | undefined {
  const { text } = source.file;
  const previous = properties[properties.indexOf(wildcard) - 1];
  const last = properties.at(-1) as Property;
  const afterPrevious = previous ? pastComma(text, previous.end) : properties.pos;
  const comma = pastComma(text, wildcard.end);
  if (afterPrevious === undefined || comma === undefined) return undefined;

  const isOnOwnLine = startsLine(text, wildcard.getStart());
  const from = isOnOwnLine ? skipTrailingComments(text, afterPrevious) : afterPrevious;
  const start = from + (/^\s*/.exec(text.slice(from, wildcard.end))?.[0].length ?? 0);
  const behind = text.slice(comma, skipTrailingComments(text, comma));
  const end = isOnOwnLine || behind.includes("//") ? comma + behind.length : comma;

  const lastComma = pastComma(text, last.end);
  const moved = text.slice(start, comma - 1) + (lastComma === undefined ? "" : ",") + text.slice(comma, end);
  const { eol } = styleOf(source);
  const needsOwnLine = isOnOwnLine || moved.includes("//");
  const at = needsOwnLine ? skipTrailingComments(text, lastComma ?? last.end) : (lastComma ?? last.end);
  const lineBreak = eol + indentAt(text, last.getStart());
  // A line comment must not swallow what closes the object.
  const closer = moved.includes("//") && !/^[ \t]*[\r\n]/.test(text.slice(at, at + 200)) ? lineBreak : "";
  const added = (needsOwnLine ? lineBreak : " ") + moved + closer;
  if (lastComma !== undefined) return [deletion(text, { start, end }), insertion(at, added)];
  return [
    deletion(text, { start, end }),
    ...(at === last.end ? [insertion(at, `,${added}`)] : [insertion(last.end, ","), insertion(at, added)]),
  ];
}
