import { lazy, type Compiler, type Expression, type Node } from "@casewise/compiler";
import { spaceOf, type Key, type Member, type Pattern, type Space, type Value } from "@casewise/engine";
import { asPhantom, isCovered } from "../conditions/narrow.ts";
import { copyIn, typeofIn, type Copy } from "../references/copies.ts";
import { unwrapKeepingType } from "../syntax/expressions.ts";
import { realMembers, typeInfoOf, unitValues } from "../types/members.ts";
import { declaredSpaces } from "../types/spaces.ts";
import { partsOf } from "../types/units.ts";
import { narrowingOf } from "./narrowing.ts";
import { typeofSpace } from "./typeof.ts";

/** What an expression holds if every narrowing is believed. Gaps are judged on this. */
export interface Assumed {
  readonly space: Space;
  /** Values that cannot get here, but that a space cannot leave out: after a test of `a.b`, the type of `a` has them still. */
  ruledOut(): readonly Pattern[];
}

/** `spot` is where the value is used. That is later than `node` if a constant holds a part of it meanwhile. */
export function assumedValues(compiler: Compiler, node: Expression, spot: Node = node): Assumed {
  const typed = declaredSpaces(compiler).of(compiler.typeAt(node));
  const { ruledOut, rulesOut, narrowed } = narrowingOf(compiler, node, spot, "coverage");
  const members = lazy(() => {
    const all = typed.members();
    const isLeftAtOrigin = originFilter(compiler, node, spot);
    return all.map((member) =>
      member.phantom || (isLeftAtOrigin(member) && !rulesOut(member)) ? narrowed(member) : asRuledOut(member),
    );
  });
  const written = unwrapKeepingType(compiler, node);
  return compiler.is(written, "TypeOfExpression")
    ? { space: typeofSpace(assumedValues(compiler, written.expression, spot).space), ruledOut: () => [] }
    : { space: { members }, ruledOut };
}

/** The values of a space that the compiler has not ruled out by a later read of the same reference. */
export function stillAssumed(compiler: Compiler, space: Space, later: Expression): Space {
  const parts = partsOf(compiler, compiler.typeAt(later));
  const known = new Set(space.members().map((member) => typeInfoOf(member)?.type));
  // Narrowing can also make a new type, such as a subclass, out of a member.
  const made = parts.filter((part) => !known.has(part));
  const isLeft = (member: Member): boolean => {
    const type = typeInfoOf(member)?.type;
    return type
      ? parts.includes(type) || made.some((part) => compiler.isAssignable(part, type))
      : parts.length > 0;
  };
  return spaceOf(space.members().map((member) => (isLeft(member) ? member : asPhantom(member))));
}

type RuledOut = Member & { readonly isRuledOut?: boolean };

const asRuledOut = (member: Member): RuledOut => Object.assign(asPhantom(member), { isRuledOut: true });

/** Keeps a catch-all reachable, and no other arm. */
const UNNAMED: Member = { kind: "unit", value: { typeOf: "symbol", name: "" }, phantom: true };

/**
 * An assumed space keeps as phantoms the values that the compiler still counts and that we know cannot get there, since
 * the compiler may demand an arm for them. This takes them out, unless it `demandsAll`.
 */
export function withoutRuledOut(space: Space, demandsAll: () => boolean): Space {
  const members = lazy(() => {
    const all = space.members();
    const left = all.filter((member: RuledOut) => !member.isRuledOut);
    return left.length === all.length || demandsAll() ? all : [...left, UNNAMED];
  });
  return { members };
}

/** The compiler narrows neither a copy of a field nor a `typeof` in a constant by the tests of what they came from. */
function originFilter(compiler: Compiler, node: Expression, spot: Node): (member: Member) => boolean {
  const held = typeofIn(compiler, node);
  if (held) {
    const results = unitValues(assumedValues(compiler, held, spot).space) ?? [];
    return (member) => member.kind === "unit" && results.includes(member.value);
  }
  const copy = copyIn(compiler, unwrapKeepingType(compiler, node));
  const gone = copy && goneFromCopy(compiler, copy, spot);
  return (member) => member.kind !== "unit" || !gone?.has(member.value);
}

function goneFromCopy(compiler: Compiler, { owner, key }: Copy, spot: Node): ReadonlySet<Value> {
  const excluded = assumedValues(compiler, owner, spot).ruledOut();
  if (excluded.length === 0) return new Set();
  const owners = realMembers(declaredSpaces(compiler).of(compiler.typeAt(owner)));
  const holders = owners.flatMap((member) => holdersOf(member, key));
  const gone = new Set(holders.map(([value]) => value));
  for (const [value, holder] of holders) if (!isCovered(holder, excluded)) gone.delete(value);
  return gone;
}

/** Each single value that reading `key` can give, with the part of the owner that gives it. */
function holdersOf(owner: Member, key: string): (readonly [Value, Member])[] {
  // `shape?.kind` is `undefined` when there is no shape.
  if (owner.kind === "unit" && owner.value == null) return [[undefined, owner]];
  if (owner.kind !== "object" && owner.kind !== "array") return [];
  return realMembers(owner.field(key)).flatMap((held) => {
    const only = spaceOf([held]);
    const field: typeof owner.field = (each: Key) => (each === key ? only : owner.field(each));
    const holder = Object.create(owner, { field: { value: field } }) as Member;
    return (unitValues(only) ?? []).map((value) => [value, holder] as const);
  });
}
