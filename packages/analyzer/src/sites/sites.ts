import { append, type Compiler, type Expression, type Type } from "@casewise/compiler";
import {
  checkCoverage,
  isToken,
  spaceOf,
  TooComplexError,
  type Member,
  type Pattern,
  type Slot,
  type Space,
} from "@casewise/engine";
import { membersAt } from "../coverage/distinguish.ts";
import type { Match } from "../model/match.ts";
import type { Site, SiteVariant } from "../model/site.ts";
import { isCovered } from "../semantics/conditions/narrow.ts";
import { unwrapKeepingType } from "../semantics/syntax/expressions.ts";
import { realMembers, typeInfoOf } from "../semantics/types/members.ts";
import { isIdentifierName, quoted } from "../wording/escape.ts";
import { namedBy, slotsOf, testsOfPattern } from "./named.ts";
import { declaredAs, declaredBy, declaredOfSubject, type Declared } from "./union.ts";
import { described, variantsIn, type VariantMembers } from "./variants.ts";

/** A place in the subject that the arms test. */
interface Column {
  readonly path: string;
  readonly space: Space;
  readonly patterns: readonly Pattern[];
  /** The expression that gives its value, if the subject is written out that far. */
  readonly node: Expression | undefined;
  declared(): Declared;
}

/** Patterns are followed this deep. */
const DEEPEST = 6;

/** One for each union that the match tests, and of which it names two variants or more. */
export function sitesOf(compiler: Compiler, match: Match): Site[] | "complex" {
  const { subject } = match;
  if (subject.untyped || match.hasNoSite) return [];
  try {
    const node = subject.node as Expression;
    const patterns = match.arms("coverage").flatMap((arm) => (arm.catchAll ? [] : arm.pattern));
    const declared = (): Declared =>
      subject.declaredBy
        ? declaredBy(compiler, subject.declaredBy)
        : subject.type
          ? declaredAs(compiler, subject.type)
          : declaredOfSubject(compiler, node);
    const root = {
      path: "",
      space: subject.onEntry?.() ?? subject.assumed(),
      patterns,
      node: subject.type ? undefined : node,
      declared,
    };
    return columnsFrom(compiler, root, 0).flatMap((column) => siteAt(compiler, match, column) ?? []);
  } catch (error) {
    if (error instanceof TooComplexError) return "complex";
    throw error;
  }
}

function columnsFrom(compiler: Compiler, column: Column, depth: number): Column[] {
  const bySlot = new Map<Slot, Pattern[]>();
  for (const [slot, pattern] of depth < DEEPEST
    ? column.patterns.flatMap(testsOfPattern).flatMap(slotsOf)
    : [])
    if (pattern.kind !== "any" && !isToken(slot)) append(bySlot, slot, pattern);
  const tagKey = bySlot.size > 0 ? variantsIn(compiler, column.space).tagKey : undefined;
  const inner = [...bySlot].flatMap(([slot, patterns]) =>
    slot === tagKey ? [] : innerColumns(compiler, column, slot, patterns),
  );
  return [column, ...inner.flatMap((each) => columnsFrom(compiler, each, depth + 1))];
}

/** Variants may hold different unions under one key, as the payloads of a sum type do. */
function innerColumns(compiler: Compiler, outer: Column, slot: Slot, patterns: readonly Pattern[]): Column[] {
  const key = isToken(slot) ? slot.name : String(slot);
  const path =
    outer.path +
    (typeof slot === "number" ? `[${slot}]` : isIdentifierName(key) ? `.${key}` : `[${quoted(key)}]`);
  const node = outer.node && partOfLiteral(compiler, outer.node, key);
  const byType = new Map<Type | Member, Column>();
  for (const owner of realMembers(outer.space)) {
    const ownerType = typeInfoOf(owner)?.type;
    const property = ownerType && compiler.propertyOf(ownerType, key);
    const type = property && compiler.typeOfSymbol(property);
    const declared = (): Declared =>
      node
        ? declaredOfSubject(compiler, node)
        : type
          ? declaredAs(compiler, type, property)
          : { union: undefined, symbols: [] };
    if (!byType.has(type ?? owner))
      byType.set(type ?? owner, { path, space: spaceOf(membersAt(owner, slot)), patterns, node, declared });
  }
  return [...byType.values()];
}

function partOfLiteral(compiler: Compiler, written: Expression, key: string): Expression | undefined {
  const { is } = compiler;
  const node = unwrapKeepingType(compiler, written);
  if (is(node, "ArrayLiteralExpression")) return node.elements[Number(key)];
  const property = is(node, "ObjectLiteralExpression")
    ? node.properties.find(({ name }) => name?.getText() === key)
    : undefined;
  return is(property, "PropertyAssignment")
    ? property.initializer
    : is(property, "ShorthandPropertyAssignment")
      ? property.name
      : undefined;
}

function siteAt(compiler: Compiler, match: Match, column: Column): Site | undefined {
  const { path, space, patterns } = column;
  if (patterns.length === 0) return undefined;
  const variants = variantsIn(compiler, space);
  const named = namedBy(variants, patterns);
  if (named.size < 2) return undefined;
  const { union, symbols } = column.declared();
  const covers = coverTest(match, column);
  const useOf = (variant: VariantMembers): SiteVariant["use"] =>
    !named.has(variant) ? "leaves" : covers(variant) ? "covers" : "guards";
  return {
    ...match.subject.span,
    kind: match.site?.kind ?? "match",
    union: union ?? { name: match.subject.name() + path },
    path,
    variants: variants.list.map((variant) => ({
      ...described(compiler, variant, variants.tagKey, symbols),
      use: useOf(variant),
    })),
    isDemanded: match.site?.isDemanded ?? false,
    isBorrowed: match.site?.isBorrowed ?? false,
  };
}

/** Inside the subject, a variant is covered only if the arms cover the whole without their catch-all. */
function coverTest(
  { subject, arms }: Match,
  { path, space, patterns }: Column,
): (variant: VariantMembers) => boolean {
  const all = arms("coverage").flatMap((arm) => (arm.catchAll ? [] : arm.pattern));
  const { missing } = checkCoverage(path === "" ? space : subject.assumed(), path === "" ? patterns : all);
  if (missing.length === 0 || path !== "") return () => missing.length === 0;
  const uncovered = new Set(missing.flatMap(({ witness }) => witness.pieces.map(({ member }) => member)));
  // The first search names only some of what is missing, unless every arm is a plain value.
  const isListed = patterns.flatMap(testsOfPattern).every(({ kind }) => kind === "literal");
  return ({ members }) =>
    members.every((member) => !uncovered.has(member) && (isListed || isCovered(member, patterns)));
}
