// A function that claims `x is T`, and is just one test, has to let all of `T` pass.
import type { Compiler, Expression, Node, Type } from "@casewise/compiler";
import { or, type Pattern, type UnitMember } from "@casewise/engine";
import { insertion } from "../../../fixes/lists.ts";
import type { Writer } from "../../../fixes/writer.ts";
import type { Case } from "../../../model/case.ts";
import type { Edit } from "../../../model/finding.ts";
import type { Match, ReadStep } from "../../../model/match.ts";
import type { Source } from "../../../model/source.ts";
import { conditionOf, leavesOf, type Condition } from "../../../semantics/conditions/condition.ts";
import { holdsMaybe } from "../../../semantics/conditions/patterns.ts";
import type { Test } from "../../../semantics/conditions/test.ts";
import { nameOfVariable, spellingOf, type Reference } from "../../../semantics/references/reference.ts";
import { unwrap } from "../../../semantics/syntax/expressions.ts";
import { soleResultOf, type FunctionNode } from "../../../semantics/syntax/functions.ts";
import { nodesAt } from "../../../semantics/syntax/positions.ts";
import { partsOf, whyUntyped } from "../../../semantics/types/units.ts";
import { collectionBehind, isTable } from "./collections.ts";
import { addToCollection, valueCases } from "./edits.ts";
import { claimOf } from "./inferred.ts";
import { membersMatch } from "./members-match.ts";
import { asWrittenIn, subjectOfVariants, unitsOf } from "./variant-type.ts";

/** Most predicates make one comparison or call. Their text shows that sooner than their tree does. */
const CLAIM =
  /\)\s*:\s*[\w$]+\s+(?=is\s(?:(?!\n\s*\n|\n\})[^]){0,400}?(?:\|\||\.(?:includes|has|indexOf)\())/g;

export function readPredicates(source: Source): ReadStep[] {
  const { compiler, file } = source;
  if (!file.text.includes(" is ")) return [];
  return [...file.text.matchAll(CLAIM)].flatMap(({ 0: before, index }) => {
    const predicate = nodesAt(file, index + before.length).at(-1);
    const owner = compiler.is(predicate, "TypePredicate") ? (predicate.parent as FunctionNode) : undefined;
    const claim = owner?.body && claimOf(compiler, owner);
    const result = claim && soleResultOf(compiler, owner);
    const tests = result && testsOfVariants(conditionOf(compiler, result), claim.parameter);
    if (!tests || (tests.length < 2 && tests[0]?.form !== "list")) return [];
    return () => [readPredicate(compiler, claim.type, result, tests) ?? []].flat();
  });
}

type Tested = Test & { readonly reference: Reference };

/** The alternatives of `x === A || x === B` or `LIST.includes(x)`, on `x` or on one field. Tests of its kind may come first. */
function testsOfVariants(condition: Condition, parameter: string): Tested[] | undefined {
  const testsOf = (part: Condition): Tested[] =>
    leavesOf(part).flatMap(({ tests }) =>
      tests.flatMap((test) => {
        const { reference } = test.term;
        return reference && nameOfVariable(reference.root) === parameter ? { ...test, reference } : [];
      }),
    );
  if (condition.kind === "and") {
    const last = condition.parts.at(-1);
    const isGuard = (part: Condition): boolean =>
      leavesOf(part).every((leaf) =>
        testsOf(leaf).some(
          ({ form, against }) =>
            /^(kind|presence|truth)$/.test(form) || /^(null|undefined)$/.test(against?.getText() ?? ""),
        ),
      );
    return last && condition.parts.slice(0, -1).every(isGuard) ? testsOfVariants(last, parameter) : undefined;
  }
  const parts = condition.kind === "or" ? condition.parts : [condition];
  const tests = parts.flatMap(
    (part) =>
      (part.kind === "leaf" && testsOf(part).find(({ form }) => form === "value" || form === "list")) || [],
  );
  const spellings = new Set(tests.map(({ reference }) => spellingOf(reference)));
  return tests.length === parts.length && spellings.size === 1 ? tests : undefined;
}

function readPredicate(
  compiler: Compiler,
  claimed: Node,
  result: Expression,
  tests: readonly Tested[],
): Match | undefined {
  const { reference } = tests[0] as Tested;
  const [key, deeper] = reference.path;
  if (typeof key === "object" || deeper !== undefined) return undefined;
  const patterns: Pattern[] = tests.flatMap((test) => test.pattern("coverage") ?? []);
  if (patterns.length < tests.length || patterns.some(holdsMaybe)) return undefined;
  const type = compiler.typeAt(claimed);
  const parameter = compiler.symbolAt(reference.root);
  if (!parameter || holdsTypeParameter(compiler, type)) return undefined;
  const units = reachableUnits(compiler, type, compiler.typeOfSymbol(parameter), key);
  if (units.length === 0) return undefined;
  const found = asWrittenIn(compiler, claimed, { type, units });
  const subject = subjectOfVariants(compiler, found, reference.node, claimed);
  return {
    ...membersMatch("Test", subject, or(patterns), (missing, writer) =>
      addAlternatives(result, tests, missing, writer),
    ),
    hasNoSite: true,
    mustCover: true,
  };
}

/** What such a type holds is up to each caller. */
function holdsTypeParameter(compiler: Compiler, type: Type): boolean {
  const shape = compiler.shapeOf(type);
  return (
    shape.kind === "generic" ||
    ("parts" in shape && shape.parts.some((part) => holdsTypeParameter(compiler, part)))
  );
}

/** The variants of the claimed type that the parameter can be, or their values at `key`. */
function reachableUnits(
  compiler: Compiler,
  claimed: Type,
  given: Type,
  key: string | undefined,
): UnitMember[] {
  if (whyUntyped(compiler, claimed) || whyUntyped(compiler, given) === "unresolved") return [];
  const offered = partsOf(compiler, given);
  const parts = partsOf(compiler, claimed).filter((part) =>
    offered.some((each) => compiler.isAssignable(part, each)),
  );
  return parts.flatMap((part) => unitsOf(compiler, part, key));
}

function addAlternatives(
  result: Expression,
  tests: readonly Tested[],
  missing: readonly Case[],
  writer: Writer,
): Edit[] | undefined {
  const { compiler } = writer.source;
  const { form, against, reference } = tests.at(-1) as Tested;
  if (form === "list") {
    const list = against && collectionBehind(compiler, against);
    return list && !isTable(list) ? addToCollection(list, missing, writer) : undefined;
  }
  const last = leavesOf(conditionOf(compiler, result)).at(-1)?.node;
  if (!compiler.is(last, "BinaryExpression")) return undefined;
  const operand = (unwrap(compiler, last.left) === reference.node ? last.left : last.right).getText();
  return [
    insertion(
      last.end,
      valueCases(missing)
        .map((each) => ` || ${operand} === ${writer.value(each)}`)
        .join(""),
    ),
  ];
}
