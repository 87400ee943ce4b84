import { lazy, type Compiler, type Expression } from "@casewise/compiler";
import { object, spaceOf, UNTYPED, type Pattern } from "@casewise/engine";
import type { Span } from "../../../model/finding.ts";
import type { Arm, Match, Part } from "../../../model/match.ts";
import type { Source } from "../../../model/source.ts";
import {
  patternOfCondition,
  testsIn,
  type Lift,
  type Test,
} from "../../../semantics/conditions/condition.ts";
import { GUARD } from "../../../semantics/conditions/patterns.ts";
import { mayChangeBefore } from "../../../semantics/references/effects.ts";
import { isSameReference, spellingOf, type Reference } from "../../../semantics/references/reference.ts";
import { spanOf } from "../../../semantics/syntax/expressions.ts";
import { looksConstant } from "../../../semantics/syntax/looks-constant.ts";
import { partsOf, unitOf } from "../../../semantics/types/units.ts";

export interface Branch extends Pick<Part, "remove"> {
  readonly condition: Expression;
}

/** One field for each reference, and any value in each: a branch that only a type rules out is a defence. */
const ANY_VALUES = spaceOf([
  { kind: "object", typeOf: "object", field: () => UNTYPED, relationTo: () => "none" },
]);

/** Whether the outcome of a test may follow from the value alone. A call could answer differently each time. */
function mayBeKnown(compiler: Compiler, { form, against }: Test): boolean {
  return form !== "call" && (!against || looksConstant(compiler, against));
}

/** The spellings of the references that several conditions test. */
function testedTwice(compiler: Compiler, branches: readonly Branch[]): Set<string> {
  const [seen, twice] = [new Set<string>(), new Set<string>()];
  for (const { condition } of branches) {
    const tests = testsIn(compiler, condition).filter((test) => mayBeKnown(compiler, test));
    for (const spelling of new Set(tests.map(({ reference }) => spellingOf(reference))))
      (seen.has(spelling) ? twice : seen).add(spelling);
  }
  return twice;
}

function holdsOnlyNumbers(compiler: Compiler, { node }: Reference): boolean {
  return partsOf(compiler, compiler.typeAt(node)).every((part) => {
    const [shape, unit] = [compiler.shapeOf(part), unitOf(compiler, part)];
    return unit
      ? unit.value === undefined || typeof unit.value === "number"
      : shape.kind === "primitive" && shape.typeOf === "number";
  });
}

/** Gives each reference a field, and a new one wherever it may have changed. Tests must come in the order in which they run. */
function liftToFields(compiler: Compiler, spellings: ReadonlySet<string>): Lift {
  const lastReads = new Map<string, { readonly reference: Reference; readonly field: string }>();
  return (test: Test): Pattern | undefined => {
    const { reference } = test;
    const spelling = spellingOf(reference);
    const pattern = spellings.has(spelling) && mayBeKnown(compiler, test) ? test.pattern("proof") : undefined;
    if (!pattern) return undefined;
    const last = lastReads.get(spelling);
    const isSame =
      last &&
      isSameReference(compiler, last.reference, reference) &&
      !mayChangeBefore(compiler, last.reference, reference.node);
    const field = isSame ? last.field : String(reference.node.pos);
    lastReads.set(spelling, { reference, field });
    // `<` turns other values into numbers first, so it says nothing of the value itself.
    const isConverted =
      pattern.kind === "range" && (pattern.typeOf === "bigint" || !holdsOnlyNumbers(compiler, reference));
    return object([[isConverted ? `${field} as ${pattern.typeOf}` : field, pattern]]);
  };
}

/** A list of conditions, to be checked for those that earlier ones shadow. Undefined if syntax shows that there are none. */
export function shadowsAmong(
  { compiler }: Source,
  branches: readonly Branch[],
  {
    noun,
    span,
    needsTrue,
  }: { readonly noun: Match["noun"]; readonly span: Span; readonly needsTrue?: boolean },
): Match | undefined {
  const spellings = testedTwice(compiler, branches);
  const [first] = branches;
  if (!first || spellings.size === 0) return undefined;
  const arms = lazy(() => {
    const lift = liftToFields(compiler, spellings);
    return branches.map(({ condition, remove }): Arm => ({
      span: spanOf(condition),
      text: () => condition.getText(),
      pattern: patternOfCondition(compiler, condition, { lift, needsTrue }) ?? GUARD,
      remove,
    }));
  });
  return {
    noun,
    subject: {
      node: first.condition,
      span,
      name: () => "",
      assumed: () => ANY_VALUES,
      possible: () => ANY_VALUES,
    },
    arms,
    mustCover: false,
    statement: { form: "branches" },
    notation: { show: () => "", addArms: () => undefined },
  };
}
