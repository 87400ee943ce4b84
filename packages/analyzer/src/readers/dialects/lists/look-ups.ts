// A look-up in a constant table, whose result is used as if it were always there.
import { lazy, type Compiler, type Expression, type Node, type Nodes } from "@casewise/compiler";
import { spaceOf, type UnitMember } from "@casewise/engine";
import type { Match, ReadStep, Subject } from "../../../model/match.ts";
import type { Source } from "../../../model/source.ts";
import { literalValue } from "../../../semantics/syntax/constants.ts";
import {
  hasCast,
  rootOf,
  spanOf,
  unwrap,
  unwrapKeepingType,
  wrapperOf,
} from "../../../semantics/syntax/expressions.ts";
import { importsOf } from "../../../semantics/syntax/imports.ts";
import { referencesTo } from "../../../semantics/syntax/references.ts";
import { realMembers } from "../../../semantics/types/members.ts";
import { NOTES } from "../../../wording/messages.ts";
import { subjectOf } from "../../forms/subject.ts";
import { collectionBehind, collectionIn, contentsOf, headOf, isTable } from "./collections.ts";
import { addToCollection } from "./edits.ts";
import { searchesIn, type Search } from "./inferred.ts";
import { iteratedValues, mayBeGuarded, usesOfTable } from "./look-up-guards.ts";
import { membersMatch, namedIn, patternOf } from "./members-match.ts";
import { unitsIn, valuesOf } from "./variant-type.ts";

export function readLookUps(source: Source): ReadStep[] {
  const { compiler } = source;
  const mayBeTable = tableFilter(source);
  return searchesIn(source, /^get$/)
    .filter(
      ({ node, collection, key }) =>
        (isTakenForGranted(compiler, node) || constantHolding(compiler, node)) &&
        mayBeTable(collection) &&
        !literalValue(compiler, key),
    )
    .map((search) => () => [readLookUp(source, search) ?? []].flat());
}

/** A name with an annotation, or one that is set to an object, a `Map` or a cast. */
const MAY_DECLARE_TABLE =
  /\bconst\s+([^\s:=,{[]+)\s*(?::|=\s*(?:[{</]|\(\s*\{|new\s+Map\b|Object\.freeze\b))/g;

/** Spares the compiler the look-ups in arrays, parameters and fields, which are nearly all. */
function tableFilter({ compiler, file }: Source): (node: Expression) => boolean {
  const { is } = compiler;
  const names = lazy(() => new Set(Array.from(file.text.matchAll(MAY_DECLARE_TABLE), ([, name]) => name)));
  return (written) => {
    const node = unwrap(compiler, written);
    const root = rootOf(compiler, node);
    if (!is(root, "Identifier")) return isWrittenTable(node);
    const binding = importsOf(compiler, file).get(root.text);
    if (binding) return (binding.imported === "*") === (node !== root);
    return node === root && names().has(root.text);
  };
  function isWrittenTable(node: Expression): boolean {
    const table = collectionIn(compiler, node);
    return table !== undefined && isTable(table);
  }
}

/** Whether the code throws, or says that it would, if the value is missing. */
function isTakenForGranted(compiler: Compiler, node: Expression): boolean {
  const { is } = compiler;
  const value = wrapperOf(compiler, node);
  const { parent } = value;
  const { expression, questionDotToken } = parent as { expression?: Node; questionDotToken?: Node };
  const isUsed =
    is(parent, "PropertyAccessExpression") ||
    is(parent, "ElementAccessExpression") ||
    is(parent, "CallExpression") ||
    is(parent, "NewExpression") ||
    is(parent, "SpreadElement") ||
    is(parent, "ForOfStatement");
  if (isUsed && expression === value) return !questionDotToken;
  if (is(parent, "VariableDeclaration") && !is(parent.name, "Identifier")) return true;
  return is(node.parent, "NonNullExpression") && !isTested(compiler, value);
}

/** Whether the code asks if a value is there. */
function isTested({ is }: Compiler, value: Expression): boolean {
  const { parent } = value;
  if (!is(parent, "BinaryExpression"))
    return (
      (is(parent, "ConditionalExpression") && parent.condition === value) ||
      (parent as { questionDotToken?: Node }).questionDotToken?.pos === value.end ||
      is(parent, "IfStatement") ||
      is(parent, "PrefixUnaryExpression") ||
      is(parent, "TypeOfExpression")
    );
  const operator = parent.operatorToken.getText();
  return /^[=!]==?$/.test(operator) || (parent.left === value && /^(\?\?|\|\||&&)$/.test(operator));
}

function constantHolding(compiler: Compiler, node: Expression): Nodes["Identifier"] | undefined {
  const { parent } = wrapperOf(compiler, node);
  return compiler.is(parent, "VariableDeclaration") &&
    compiler.isConst(parent) &&
    compiler.is(parent.name, "Identifier")
    ? parent.name
    : undefined;
}

/** A constant that holds the result speaks for it, unless it is tested or handed on first. */
function isReliedOn(compiler: Compiler, node: Expression): boolean {
  const name = constantHolding(compiler, node);
  if (!name) return isTakenForGranted(compiler, node);
  const uses = referencesTo(compiler, name);
  return isTakenForGranted(compiler, node)
    ? !uses.some((use) => isTested(compiler, use))
    : uses[0] !== undefined && isTakenForGranted(compiler, uses[0]);
}

function readLookUp(source: Source, search: Search): Match | undefined {
  const { compiler } = source;
  const { node, key } = search;
  const table = collectionBehind(compiler, search.collection);
  if (!table || table.form !== (compiler.is(node, "CallExpression") ? "Map" : "object")) return undefined;
  const found = keysOf(compiler, key);
  if (!found) return undefined;
  const contents = contentsOf(compiler, table);
  if (!contents.isComplete || contents.items.length === 0) return undefined;
  const named = namedIn(table, contents, found.units);
  if (named.length === found.units.length || !isReliedOn(compiler, node)) return undefined;

  const uses = usesOfTable(compiler, table, search);
  const isTest = (use: Expression): boolean => {
    const { parent } = wrapperOf(compiler, use);
    const whole =
      compiler.is(parent, "PropertyAccessExpression") && parent.name.text === "get" ? parent.parent : parent;
    const isLookUp = compiler.is(parent, "ElementAccessExpression") || whole !== parent;
    return !isLookUp || !isReliedOn(compiler, whole as Expression);
  };
  if (!uses || mayBeGuarded(compiler, search, uses.filter(isTest))) return undefined;
  const canBe = iteratedValues(compiler, key);
  const space = spaceOf(found.units.filter(({ value }) => canBe(value)));
  if (space.members().length === 0) return undefined;
  const subject: Subject = {
    node: key,
    span: spanOf(node),
    name: found.subject.name,
    assumed: () => space,
    possible: () => space,
  };
  return {
    ...membersMatch("Look-up", subject, patternOf(named, true), (missing, writer) =>
      addToCollection(table, missing, writer),
    ),
    hasNoSite: true,
    related: [{ ...headOf(table), fileName: table.literal.getSourceFile().fileName, message: NOTES.table }],
    mustCover: true,
  };
}

interface Keys {
  readonly subject: Subject;
  readonly units: readonly UnitMember[];
}

/** A cast to a smaller union is believed. One to `keyof typeof table` is there only to quiet the compiler. */
function keysOf(compiler: Compiler, key: Expression): Keys | undefined {
  const closed = (node: Expression): Keys | undefined => {
    const subject = subjectOf(compiler, node);
    const isClosed = !subject.untyped && realMembers(subject.assumed()).every(({ kind }) => kind === "unit");
    return isClosed ? { subject, units: unitsIn(subject.assumed()) } : undefined;
  };
  if (!hasCast(compiler, key)) return closed(key);
  const inner = closed(unwrap(compiler, key));
  const outer = /\bkeyof\s/.test(unwrapKeepingType(compiler, key).getText()) ? undefined : closed(key);
  const claimed = outer && valuesOf(outer.units);
  return inner?.units.every(({ value }) => claimed?.has(value) ?? true) ? inner : outer;
}
