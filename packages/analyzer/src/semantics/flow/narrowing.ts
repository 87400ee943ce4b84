import {
  lazy,
  memoize,
  type Call,
  type Compiler,
  type Expression,
  type Node,
  type Type,
} from "@casewise/compiler";
import type { Member, Pattern, Value } from "@casewise/engine";
import type { Purpose } from "../../model/match.ts";
import { hasWrongCase, mayHaveOneCase } from "../conditions/letter-case.ts";
import { Lowering, onSubject, testsSubject } from "../conditions/lowering.ts";
import { subjectReader } from "../conditions/subject-reader.ts";
import { nameOfVariable, referenceOf, type Reference } from "../references/reference.ts";
import { enclosingFunction, isFunctionScope, statementsBefore } from "../syntax/control-flow.ts";
import { typeInfoOf } from "../types/members.ts";
import { exclusionsOn } from "./tests-above.ts";

/** What the code on the way to a spot tells of the value of an expression. */
export interface Narrowing {
  /** The values that cannot get there. */
  ruledOut(): readonly Pattern[];
  rulesOut(member: Member): boolean;
  /** An open member such as `string`, less the single values that cannot get there. */
  narrowed(member: Member): Member;
}

/** `spot` is where the value is used. That is later than `node` if a constant holds a part of it meanwhile. */
export function narrowingOf(compiler: Compiler, node: Expression, spot: Node, purpose: Purpose): Narrowing {
  const above = lazy(() => {
    const reference = referenceOf(compiler, node);
    if (!reference) return undefined;
    const way = wayTo(compiler, spot);
    const exclusions = exclusionsOn(compiler, way, {
      isRelevant: mentionFilter(compiler, reference, way),
      isExit: (call: Call) => neverReturns(compiler, call, purpose),
      trustsAssertions: purpose === "coverage",
    });
    const conditions = exclusions.map(({ condition }) => condition);
    const lowering = new Lowering(compiler, purpose, conditions, subjectReader(compiler, reference, purpose));
    const patterns = lowering.patterns.filter(
      (pattern, at) => testsSubject(pattern) && exclusions[at]?.applies(),
    );
    return patterns.length > 0 ? { patterns, takesAll: lowering.takerOf(patterns) } : undefined;
  });
  const rulesOut = (member: Member): boolean =>
    (member.kind === "unit" && purpose === "proof" && hasWrongCase(compiler, node, member.value)) ||
    (above()?.takesAll(member) ?? false);
  return {
    ruledOut: lazy(() => above()?.patterns.map(onSubject) ?? []),
    rulesOut,
    narrowed(member) {
      if (member.kind !== "open" || !typeInfoOf(member) || !(above() || mayHaveOneCase(compiler, node)))
        return member;
      const admits = (value: Value): boolean =>
        member.admits?.(value) !== false &&
        !hasWrongCase(compiler, node, value) &&
        !rulesOut({ kind: "unit", value });
      return { ...member, admits };
    },
  };
}

function neverReturns(compiler: Compiler, call: Call, purpose: Purpose): boolean {
  const isNever = (type: Type): boolean => compiler.shapeOf(type).kind === "never";
  // A generic function also gives `never` for an argument whose narrowing is out of date.
  const isDeclaredSo = (): boolean =>
    compiler
      .signaturesOf(compiler.typeAt(call.expression), "call")
      .some((signature) => isNever(compiler.returnTypeOf(signature)));
  return isNever(compiler.typeAt(call)) && (purpose === "coverage" || isDeclaredSo());
}

/** The nodes round a spot, innermost first, that the code above them leads to. */
function wayTo(compiler: Compiler, spot: Node): Node[] {
  const { is } = compiler;
  // A function declaration is hoisted. What is tested at the top of a file is left to the compiler.
  const isEntry = (node: Node): boolean =>
    is(node, "SourceFile") ||
    is(node, "FunctionDeclaration") ||
    (isFunctionScope(compiler, node) && is(enclosingFunction(compiler, node), "SourceFile"));
  const way: Node[] = [];
  for (let node = spot; !isEntry(node); node = node.parent) way.push(node);
  return way;
}

const wordsIn = memoize((node: Node): string[] => node.getText().match(/[\p{ID_Continue}$]+/gu) ?? []);

/** A longer value is a function or data, which is not worth reading for names. */
const LONGEST_CONDITION = 300;

/** Spares the compiler the conditions that name neither the reference nor a constant that is made from it. */
function mentionFilter(
  compiler: Compiler,
  { root }: Reference,
  way: readonly Node[],
): (node: Node) => boolean {
  const names = new Set([nameOfVariable(root)]);
  const mentions = (node: Node): boolean => wordsIn(node).some((word) => names.has(word));
  for (const statement of way.toReversed().flatMap((node) => statementsBefore(compiler, node))) {
    if (!compiler.is(statement, "VariableStatement")) continue;
    for (const { name, initializer } of statement.declarationList.declarations) {
      const isShort = initializer !== undefined && initializer.end - initializer.pos < LONGEST_CONDITION;
      if (isShort && mentions(initializer)) for (const word of wordsIn(name)) names.add(word);
    }
  }
  return mentions;
}
