// What `casewise-exhaustive` asks of a match: to name every variant, whatever catch-all it has.
import type { Compiler } from "@casewise/compiler";
import { spaceOf, type Pattern, type Space } from "@casewise/engine";
import type { Arm, Match, Purpose, Subject } from "../../model/match.ts";
import type { Problem } from "../../model/rule.ts";
import { subjectOfVariants, type VariantType } from "../../readers/dialects/lists/variant-type.ts";
import { asPhantom } from "../../semantics/conditions/narrow.ts";
import { isDoubt, UNREAD, withParts } from "../../semantics/conditions/patterns.ts";
import { declaredSpaces } from "../../semantics/types/spaces.ts";
import { namedBy } from "../../sites/named.ts";
import { sitesOf } from "../../sites/sites.ts";
import { variantsIn, type VariantMembers } from "../../sites/variants.ts";
import { listingOf, notExhaustive } from "../../wording/messages.ts";

/** Whether a variant is one of the type that the marker names, if it names one. */
function belongingTo(
  compiler: Compiler,
  type: VariantType | undefined,
): (variant: { key: string }) => boolean {
  if (!type) return () => true;
  const keys = new Set(
    variantsIn(compiler, declaredSpaces(compiler).of(type.type)).list.map(({ key }) => key),
  );
  return ({ key }) => keys.has(key);
}

/** The match as it has to be complete. Undefined if it is not about the variants of its subject. */
export function asMarked(compiler: Compiler, match: Match, type: VariantType | undefined): Match | undefined {
  const { subject } = match;
  const own = subject.untyped ? undefined : onVariants(compiler, match, subject, type);
  if (own || !type) return own;
  // A `switch` on a plain string has only the marker to say what it should know.
  const named = { ...subjectOfVariants(compiler, type, subject.node), span: subject.span };
  return onVariants(compiler, match, named, undefined);
}

function onVariants(
  compiler: Compiler,
  match: Match,
  subject: Subject,
  type: VariantType | undefined,
): Match | undefined {
  const space = subject.onEntry?.() ?? subject.assumed();
  const variants = variantsIn(compiler, space);
  const wanted = listable(match, variants.list).filter(belongingTo(compiler, type));
  const armsOf = (purpose: Purpose): readonly Arm[] => match.arms(purpose).filter((arm) => !arm.catchAll);
  const patterns = armsOf("coverage").map(({ pattern }) => pattern);
  const named = namedBy(variants, patterns);
  const isAboutThem =
    wanted.some((variant) => named.has(variant)) ||
    (subject === match.subject && /^(List|Table|Schema)$/.test(match.noun)) ||
    (patterns.length === 0 && !match.isIncidental);
  if (wanted.length === 0 || !isAboutThem) return undefined;

  // The marker asks that each variant be handled, so no fix accepts a gap.
  const { show, addArms } = match.notation;
  const whole = {
    ...match,
    mustCover: true,
    statement: undefined,
    expects: undefined,
    notation: { show, addArms },
  };
  const over = (left: readonly VariantMembers[]): Subject => {
    const values = only(space, left);
    return { ...subject, assumed: () => values };
  };
  if (match.noun !== "Test") return { ...whole, subject: over(wanted), arms: armsOf };
  // A test only has to name a variant, whatever else it asks.
  const arms = patterns.some(mayNameMore) ? [{ span: subject.span, text: () => "", pattern: UNREAD }] : [];
  return {
    ...whole,
    subject: over(wanted.filter((variant) => !named.has(variant))),
    arms: () => arms,
    joint: undefined,
  };
}

const mayNameMore = (pattern: Pattern): boolean =>
  withParts(pattern).some((part) => isDoubt(part, "variable", "unread", "unresolved"));

/** Beside literals, an open type such as `string & {}` is what a catch-all is for. */
function listable({ nullishValues = [] }: Match, all: readonly VariantMembers[]): VariantMembers[] {
  const hasUnits = all.some(({ members }) => members[0]?.kind === "unit");
  return all.filter(({ members: [member] }) =>
    member?.kind === "unit" ? !nullishValues.includes(member.value) : member?.kind !== "open" || !hasUnits,
  );
}

function only(space: Space, variants: readonly VariantMembers[]): Space {
  const kept = new Set(variants.flatMap(({ members }) => members));
  return spaceOf(space.members().map((member) => (kept.has(member) ? member : asPhantom(member))));
}

/**
 * In a match on a tuple or on fields, each union has to have its variants named. Nobody means every combination of them.
 * Undefined if it tests no such union.
 */
export function gapsInParts(
  compiler: Compiler,
  match: Match,
  type: VariantType | undefined,
): Problem[] | "complex" | undefined {
  const isWanted = belongingTo(compiler, type);
  const all = sitesOf(compiler, match);
  if (all === "complex") return all;
  const sites = all.filter(({ path, variants }) => path !== "" && variants.some(isWanted));
  if (sites.length === 0) return undefined;
  return sites.flatMap(({ start, end, union, variants }) => {
    const left = variants
      .filter((variant) => variant.use === "leaves" && isWanted(variant))
      .map(({ label }) => label);
    return left.length > 0
      ? {
          start,
          end,
          message: notExhaustive(match.noun, union.name, listingOf(left), new Map()),
          missing: left,
        }
      : [];
  });
}
