import { lazy, memoize, type Compiler, type Expression, type Type } from "@casewise/compiler";
import {
  checkCoverage,
  listMissing,
  operandsOf,
  sameValue,
  TooComplexError,
  type Doubt,
  type Member,
  type MissingCase,
  type Pattern,
  type Witness,
} from "@casewise/engine";
import { Writer } from "../fixes/writer.ts";
import type { Case } from "../model/case.ts";
import type { SkipReason } from "../model/finding.ts";
import type { Arm, Match } from "../model/match.ts";
import type { Source } from "../model/source.ts";
import { isDoubt, withParts } from "../semantics/conditions/patterns.ts";
import { follow } from "../semantics/syntax/constants.ts";
import { lastName } from "../semantics/syntax/expressions.ts";
import { isInferredFromUnresolved } from "../semantics/types/failed-inference.ts";
import { typeInfoOf } from "../semantics/types/members.ts";
import { isTagOfNothing, isUninhabited } from "../semantics/types/uninhabited.ts";
import { isUnresolved } from "../semantics/types/units.ts";
import { holdsUnresolvedKeys } from "../semantics/types/unresolved.ts";
import { MOST_NAMED, type Listing } from "../wording/messages.ts";
import { compareCases, countOf, expand, generalised, holdsExample, innerCases, isListed } from "./case.ts";
import { casesOf } from "./from-witness.ts";
import { merged, without } from "./witnesses.ts";

/** Listing every case is a courtesy, so it gets a small budget; that budget grows with the size of the subject. */
const LISTING_STEPS = 50_000;

export interface Gap {
  readonly cases: readonly Case[];
  /** False when there were too many to list. */
  readonly complete: boolean;
  readonly doubts: ReadonlyMap<Arm, Doubt>;
  /** Set if there may be no gap at all, for all that could be read or resolved. It is then no finding. */
  readonly skip?: SkipReason | undefined;
}

/** What the first `count` arms leave uncovered, of the cases that the dialect expects to see. */
export function findGap(source: Source, match: Match, count: number): Gap | undefined {
  const arms = match.arms("coverage").slice(0, count);
  const gapTrusting = (...trusted: Doubt[]): Gap | undefined => {
    const known = uncoveredSoFar(match);
    const key = [count, ...trusted].join();
    if (!known.has(key)) known.set(key, uncoveredBy(source, match, arms, trusted));
    const uncovered = known.get(key);
    return uncovered && gapIn(source, match, arms, uncovered);
  };
  const doubts = (doubt: Doubt): boolean =>
    arms.some((arm) => withParts(arm.pattern).some((test) => isDoubt(test, doubt)));

  const certain = gapTrusting("unread", "unresolved");
  if (certain) return certain;
  const ifUnreadFail = doubts("unread") ? gapTrusting("unresolved") : undefined;
  if (ifUnreadFail) return match.doubtsUnread?.() ? ifUnreadFail : { ...ifUnreadFail, skip: "unread" };
  const ifAllFail = doubts("unresolved") ? gapTrusting() : undefined;
  return ifAllFail && { ...ifAllFail, skip: "unresolved" };
}

/** The engine's answer, before the values that cannot occur are taken out. */
interface Uncovered {
  readonly missing: readonly MissingCase[];
  readonly complete: boolean;
  readonly expectedOf: (witness: Witness) => Case[];
}

/** Taking those values out needs many types, and the check is retried after each request for one. */
const uncoveredSoFar = memoize<Match, Map<string, Uncovered | undefined>>(() => new Map());

function uncoveredBy(
  source: Source,
  match: Match,
  arms: readonly Arm[],
  trusted: readonly Doubt[],
): Uncovered | undefined {
  const space = match.subject.assumed();
  const { compiler } = source;
  const written = arms.map((arm) => arm.pattern);
  // The compiler narrows what a switch looks at, but not the fields that a pattern opens.
  const ruledOut = written.some(opensFields) ? (match.subject.ruledOut?.() ?? []) : [];
  const patterns = [...written, ...ruledOut, ...(match.joint?.together() ?? [])];
  const found = checkCoverage(space, patterns, { trusted });
  if (found.missing.length === 0) return undefined;
  let { missing } = found;
  let complete = true;
  try {
    missing = listMissing(space, patterns, { trusted, stepLimit: LISTING_STEPS + 2 * found.steps });
  } catch (error) {
    if (!(error instanceof TooComplexError)) throw error;
    complete = false;
  }

  const tests = written.flatMap(withParts);
  const describer = {
    source,
    spot: match.subject.node,
    prefersClasses: tests.some(({ kind }) => kind === "instance"),
    testedKeys: new Set(tests.flatMap((test) => (test.kind === "object" ? [...test.fields.keys()] : []))),
  };
  const owners = lazy(() => ownersOfTag(compiler, match.subject.node as Expression));
  const isImpossible = (each: Case): boolean =>
    each.kind === "value" &&
    each.listed &&
    owners().some((owner) => isTagOfNothing(compiler, compiler.typeAt(owner), each.value));
  const expectedOf = memoize((witness: Witness) =>
    casesOf(describer, witness).filter((each) => (match.expects?.(each) ?? true) && !isImpossible(each)),
  );
  return { missing, complete, expectedOf };
}

function gapIn(
  source: Source,
  match: Match,
  arms: readonly Arm[],
  { missing, complete, expectedOf }: Uncovered,
): Gap | undefined {
  const { compiler } = source;
  const gapWithout = (...flaws: ((compiler: Compiler, type: Type) => boolean)[]): Gap | undefined => {
    const isUnwanted = (member: Member): boolean => {
      const type = typeInfoOf(member)?.type;
      return type !== undefined && flaws.some((has) => has(compiler, type));
    };
    const doubts = new Map<Arm, Doubt>();
    const witnesses = missing.flatMap((each) => {
      const witness = without(each.witness, isUnwanted);
      if (!witness || expectedOf(witness).length === 0) return [];
      for (const [position, doubt] of each.doubts) if (arms[position]) doubts.set(arms[position], doubt);
      return witness;
    });
    const cases = distinct(merged(witnesses).flatMap(expectedOf));
    return cases.length > 0 ? { cases, complete, doubts } : undefined;
  };

  const gap = gapWithout(isUninhabited, isUnresolved);
  const sure = gap && !restsOnUnresolvedKeys(source, match, gap) && withoutFallbackCases(source, match, gap);
  if (sure) return sure;
  const doubtful = gap ?? gapWithout(isUninhabited);
  return doubtful && { ...doubtful, skip: "unresolved" };
}

function opensFields(pattern: Pattern): boolean {
  return pattern.kind === "object" || operandsOf(pattern).some(opensFields);
}

/** What may be the union whose tags a subject gives: the subject itself, or the object that it is read from. */
function ownersOfTag(compiler: Compiler, subject: Expression): Expression[] {
  const node = follow(compiler, subject);
  if (compiler.is(node, "ObjectLiteralExpression") || compiler.is(node, "ArrayLiteralExpression")) return [];
  return compiler.is(node, "PropertyAccessExpression") ? [subject, node.expression] : [subject];
}

function restsOnUnresolvedKeys({ compiler }: Source, { subject }: Match, { cases }: Gap): boolean {
  const name = cases.every(({ kind }) => kind === "primitive")
    ? lastName(compiler, subject.node as Expression)
    : undefined;
  return name !== undefined && holdsUnresolvedKeys(compiler, compiler.symbolAt(name));
}

/** Where inference had nothing to go on, the open part of a type is a fallback, and may hold no real value. */
function withoutFallbackCases({ compiler }: Source, { subject }: Match, gap: Gap): Gap | undefined {
  const holdsAny = (each: Case): boolean => each.kind === "any" || innerCases(each).some(holdsAny);
  const cases = gap.cases.filter((each) => isListed(each) && !holdsAny(each));
  if (cases.length === gap.cases.length || !isInferredFromUnresolved(compiler, subject.node)) return gap;
  return cases.length > 0 ? { ...gap, cases } : undefined;
}

/** In order, each once. Of the examples of one kind of array, the shortest is enough. */
function distinct(cases: readonly Case[]): Case[] {
  // Members of two enums can have one value, and one arm then takes both.
  const isSame = (a: Case, b: Case): boolean =>
    a.kind === "value" && b.kind === "value" ? sameValue(a.value, b.value) : compareCases(a, b) === 0;
  return cases
    .map((each) => ({ each, kind: generalised(each) }))
    .sort((a, b) => compareCases(a.kind, b.kind) || compareCases(a.each, b.each))
    .filter(({ kind }, at, all) => at === 0 || !isSame(kind, all[at - 1]?.kind ?? kind))
    .map(({ each }) => each);
}

/** The first few cases in the dialect's own syntax, and a count of the rest. */
export function listCases(
  source: Source,
  match: Match,
  { cases, complete }: Pick<Gap, "cases" | "complete">,
): Listing {
  const writer = new Writer(source, match.subject.node, "message");
  const shown = new Set<string>();
  let more = cases.reduce((sum, each) => sum + countOf(each), 0);
  for (const each of cases.flatMap((missing) => expand(missing, MOST_NAMED + 1)).sort(compareCases)) {
    const text = match.notation.show(each, writer);
    if (shown.size === MOST_NAMED && !shown.has(text)) break;
    shown.add(text);
    more--;
  }
  return { shown: [...shown], more, complete: complete && !cases.some(holdsExample) };
}
