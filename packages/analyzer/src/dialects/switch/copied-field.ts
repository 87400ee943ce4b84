import { ANY, checkCoverage, spaceOf, type Key, type Member, type Value } from "@casewise/engine";
import type { Compiler } from "../../compiler/compiler.ts";
import type { Expression } from "../../compiler/nodes.ts";
import { destructuringOf, follow } from "../../syntax/constants.ts";
import { referenceText, unwrap, unwrapKeepingType } from "../../syntax/expressions.ts";
import { realMembers, unitValues } from "../../types/members.ts";
import { declaredSpaces } from "../../types/spaces.ts";
import { testsAbove } from "../../flow/narrowing.ts";

/** The field that a constant of this file copies, as in `const kind = shape.kind` or `const { kind } = shape`. */
function originOfCopy(compiler: Compiler, node: Expression): { owner: Expression; key: string } | undefined {
  const name = unwrapKeepingType(compiler, node);
  if (!compiler.is(name, "Identifier")) return undefined;
  const value = follow(compiler, name);
  const entity = compiler.is(value, "Identifier") ? compiler.entityAt(value) : undefined;
  const origin = compiler.is(value, "PropertyAccessExpression")
    ? { owner: value.expression, key: value.name.text }
    : entity && destructuringOf(compiler, entity);
  return origin?.owner.getSourceFile() === node.getSourceFile() ? origin : undefined;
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

/**
 * The compiler does not narrow a copy of a field when its owner is tested afterwards.
 * These are the values that such tests keep from the subject.
 */
export function ruledOutOfCopy(compiler: Compiler, subject: Expression): ReadonlySet<Value> {
  const origin = originOfCopy(compiler, subject);
  if (!origin) return new Set();
  const owner = unwrap(compiler, origin.owner);
  const { tested, switchedOn } = testsAbove(compiler, owner, subject);
  // A switch above the copy has narrowed its type already. After a later one, anything may be gone.
  const isSwitchedOn = switchedOn.some(
    (each) => each.pos >= owner.end && referenceText(each) === `${referenceText(owner)}.${origin.key}`,
  );
  const excluded = isSwitchedOn ? [ANY] : tested;
  if (excluded.length === 0) return new Set();

  const holders = realMembers(declaredSpaces(compiler).of(compiler.typeAt(origin.owner))).flatMap((member) =>
    holdersOf(member, origin.key),
  );
  const ruledOut = new Set(holders.map(([value]) => value));
  for (const [value, holder] of holders) {
    if (checkCoverage(spaceOf([holder]), excluded).missing.length > 0) ruledOut.delete(value);
  }
  return ruledOut;
}
