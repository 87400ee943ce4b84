import { childrenOf, operandsOf, type Pattern, type Slot } from "@casewise/engine";
import { isCovered } from "../semantics/conditions/narrow.ts";
import type { VariantMembers, Variants } from "./variants.ts";

/** The tests that a pattern joins. One that is negated names its variants all the same. */
export function testsOfPattern(pattern: Pattern): Pattern[] {
  const operands = operandsOf(pattern);
  return pattern.kind === "or" || operands.length > 0 ? operands.flatMap(testsOfPattern) : [pattern];
}

/** The patterns that a test has for each field or element. */
export function slotsOf(test: Pattern): (readonly [Slot, Pattern])[] {
  if (test.kind === "object") return [...test.fields];
  return test.kind === "array" ? [...test.leading.entries()] : [];
}

/** The variants that some test in the patterns picks out. A wildcard, a guard or a test that all pass picks none. */
export function namedBy({ tagKey, list }: Variants, patterns: readonly Pattern[]): Set<VariantMembers> {
  const valueOf = ({ tag, members }: VariantMembers): unknown[] =>
    [tag ?? members].flat().flatMap((member) => (member.kind === "unit" ? [member.value] : []));
  const indexOf = (variants: readonly VariantMembers[]): Map<unknown, VariantMembers> =>
    new Map(variants.flatMap((variant) => valueOf(variant).map((value) => [value, variant] as const)));
  const byValue = indexOf(list.filter(({ tag }) => !tag));
  const byTag = indexOf(list.filter(({ tag }) => tag));

  const pickedBy = (test: Pattern): readonly VariantMembers[] => {
    if (test.kind === "literal") return [byValue.get(test.value) ?? []].flat();
    const tag = test.kind === "object" && tagKey !== undefined ? test.fields.get(tagKey) : undefined;
    if (tag)
      return testsOfPattern(tag).flatMap((each) =>
        each.kind === "literal" ? (byTag.get(each.value) ?? []) : [],
      );
    const isTelling =
      test.kind === "object"
        ? tagKey === undefined && childrenOf(test).length > 0
        : ["instance", "typeOf", "test"].includes(test.kind);
    const taken = isTelling
      ? list.filter(({ members }) => members.every((member) => isCovered(member, [test])))
      : [];
    // `typeof x === "string"` takes the next string too, so it names none of several.
    const isBlanket = taken.length === list.length || (test.kind === "typeOf" && taken.length > 1);
    return isBlanket ? [] : taken;
  };
  return new Set([...new Set(patterns.flatMap(testsOfPattern))].flatMap(pickedBy));
}
