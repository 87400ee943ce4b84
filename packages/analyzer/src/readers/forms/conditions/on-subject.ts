import type { Compiler, Expression } from "@casewise/compiler";
import type { Pattern } from "@casewise/engine";
import type { Purpose } from "../../../model/match.ts";
import { patternOfCondition, type Lift, type Test } from "../../../semantics/conditions/condition.ts";
import { liftTo } from "../../../semantics/conditions/lift.ts";
import { GUARD } from "../../../semantics/conditions/patterns.ts";
import { isAssignedBefore, mayChangeBefore } from "../../../semantics/references/effects.ts";
import { isSameReference, pathFrom, type Reference } from "../../../semantics/references/reference.ts";
import { realMembers } from "../../../semantics/types/members.ts";
import { declaredSpaces } from "../../../semantics/types/spaces.ts";

/**
 * Reads conditions as patterns for one subject, which is first read at `subject.node`. Undefined is for one about
 * something else. `unknown` stands for a test of the subject that cannot be read, such as `list.includes(subject)`.
 */
export function conditionsOn(
  compiler: Compiler,
  subject: Reference,
  { needsTrue, unknown }: { readonly needsTrue?: boolean; readonly unknown?: Pattern },
): (condition: Expression, purpose: Purpose) => Pattern | undefined {
  // Nobody wants to hear which lengths or names of a variant are missing.
  const splitsOpenField = ({ reference, form }: Test): boolean =>
    reference.path.length > subject.path.length &&
    (form === "value" || form === "order" || form === "truth") &&
    realMembers(declaredSpaces(compiler).of(compiler.typeAt(reference.node))).some(
      ({ kind }) => kind === "open",
    );

  return (condition, purpose) => {
    const changes = purpose === "proof" ? mayChangeBefore : isAssignedBefore;
    const toSubject = liftTo(
      compiler,
      subject,
      purpose,
      (tested) => !changes(compiler, { ...tested, node: subject.node }, tested.node),
    );
    const lift: Lift = (test) => {
      const pattern = toSubject(test);
      if (pattern) return splitsOpenField(test) ? GUARD : pattern;
      return isSameReference(compiler, subject, test.reference) ||
        (test.form === "call" && pathFrom(compiler, subject, test.reference))
        ? unknown
        : undefined;
    };
    return patternOfCondition(compiler, condition, { lift, needsTrue, followsConstants: true });
  };
}
