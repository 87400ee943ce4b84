import { lazy, type Compiler, type Expression, type Node } from "@casewise/compiler";
import type { Pattern } from "@casewise/engine";
import type { Joint } from "../../../model/match.ts";
import { ALWAYS, conditionOf, leavesOf, type Condition } from "../../../semantics/conditions/condition.ts";
import { Lowering } from "../../../semantics/conditions/lowering.ts";
import { spellingsIn, testedTwice } from "../../../semantics/conditions/spellings.ts";
import { subjectReader } from "../../../semantics/conditions/subject-reader.ts";
import { termOf } from "../../../semantics/conditions/terms.ts";
import { exclusionsOn, type Exclusion } from "../../../semantics/flow/tests-above.ts";
import type { Reference } from "../../../semantics/references/reference.ts";
import { isFunctionScope } from "../../../semantics/syntax/control-flow.ts";
import { spanOf, unwrap } from "../../../semantics/syntax/expressions.ts";
import { mayBeDeadBySpelling } from "./prefilter.ts";

/** A list of conditions as it is read for dead arms. */
export interface ListProof extends Pick<Joint, "spaceWith" | "above"> {
  patterns(): readonly Pattern[];
}

/** Only the nearest tests above a list are read, so that a long function takes linear time. */
const MOST_ABOVE = 50;

/**
 * Undefined if a first look shows that no condition can be dead. `start` is where the first is tested.
 * With a `subject`, what its type rules out is dead too.
 */
export function proofOfList(
  compiler: Compiler,
  conditions: readonly Condition[],
  start: Node,
  subject?: Reference,
): ListProof | undefined {
  const own = new Set(conditions.flatMap((condition) => spellingsIn(compiler, condition)));
  const above = own.size > 0 ? testsAbove(compiler, start, own) : [];
  const outer = above.map(({ condition }) => condition);
  const mayBeDead =
    subject !== undefined ||
    ((above.length > 0 || mayHoldDeadArm(compiler, conditions)) &&
      mayBeDeadBySpelling(compiler, outer, conditions));
  if (!mayBeDead) return undefined;
  const lowering = lazy(() => {
    const all = [...outer, ...conditions];
    return new Lowering(compiler, "proof", all, subject && subjectReader(compiler, subject, "proof"));
  });
  return {
    patterns: () => lowering().patterns.slice(above.length),
    spaceWith: (values) => lowering().spaceWith(values),
    above: () =>
      above.map(({ node }, at) => ({ span: spanOf(node), pattern: lowering().patterns[at] as Pattern })),
  };
}

/** A test in a callback that repeats one outside is there for the compiler, which forgets its narrowing. */
function testsAbove(compiler: Compiler, start: Node, spellings: ReadonlySet<string>): Exclusion[] {
  const way: Node[] = [];
  for (let node = start; !isFunctionScope(compiler, node); node = node.parent) way.push(node);
  const isRelevant = (written: Expression): boolean => {
    const node = unwrap(compiler, written);
    return compiler.is(node, "TypeOfExpression")
      ? spellings.has(termOf(compiler, node.expression)?.spelling ?? "")
      : spellingsIn(compiler, conditionOf(compiler, written)).some((each) => spellings.has(each));
  };
  return exclusionsOn(compiler, way, { isRelevant }).slice(-MOST_ABOVE);
}

function mayHoldDeadArm(compiler: Compiler, conditions: readonly Condition[]): boolean {
  const alwaysHolds = (condition: Condition): boolean =>
    condition === ALWAYS || (condition.kind === "or" && condition.parts.some(alwaysHolds));
  return (
    conditions.slice(0, -1).some(alwaysHolds) ||
    conditions.flatMap(leavesOf).some(({ tests }) => tests.some((test) => test.mayBeConstant)) ||
    (!isOneListOfChoices(conditions) && testedTwice(compiler, conditions).size > 0)
  );
}

/** A lone `x === 1 || x === 2` holds if any part can, and is the commonest way to test something twice. */
function isOneListOfChoices([first, second]: readonly Condition[]): boolean {
  return !second && first?.kind === "or" && first.parts.some((part) => part.kind === "leaf" && !part.saved);
}

/** Whether it only waits for a missing value, as `!user` and `user == null` do. */
export function testsForAbsence(condition: Condition, isNegated = false): boolean {
  if (condition.kind === "not") return testsForAbsence(condition.part, !isNegated);
  if (condition.kind !== "leaf")
    return condition.kind !== "too deep" && condition.parts.some((part) => testsForAbsence(part, isNegated));
  const text = condition.node.getText();
  return condition.tests.some(({ form }) =>
    form === "truth"
      ? isNegated
      : (form === "presence" || (form === "kind" && text.includes("undefined"))) &&
        text.includes("!=") === isNegated,
  );
}
