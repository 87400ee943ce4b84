import {
  memoize,
  type Call,
  type Compiler,
  type Expression,
  type Node,
  type Nodes,
} from "@casewise/compiler";
import { and, not, or, type Pattern } from "@casewise/engine";
import { patternOfCondition, patternOfEquality, type Lift } from "../conditions/condition.ts";
import { GUARD } from "../conditions/patterns.ts";
import { nameOfVariable, type Reference } from "../references/reference.ts";
import { literalValue } from "../syntax/constants.ts";
import {
  assertedBy,
  enclosingFunction,
  ends,
  isFunctionScope,
  leavesSwitch,
  statementsBefore,
} from "../syntax/control-flow.ts";

type Switch = Nodes["SwitchStatement"];
type Clause = Nodes["CaseClause"] | Nodes["DefaultClause"];

/**
 * The values of a reference with which control does not get to `spot`, by the conditions, switches and assertions
 * that it passes on the way.
 */
export function excludedAbove(compiler: Compiler, reference: Reference, spot: Node, lift: Lift): Pattern[] {
  const { is } = compiler;
  const reading = { lift, followsConstants: true };
  const mayBeAboutIt = mentionFilter(compiler, reference, spot);
  const neverReturns = (call: Call): boolean => compiler.shapeOf(compiler.typeAt(call)).kind === "never";
  const excluded: Pattern[] = [];

  const exclude = (condition: Expression, outcome: boolean, applies = (): boolean => true): void => {
    const pattern = mayBeAboutIt(condition) && patternOfCondition(compiler, condition, reading);
    if (pattern && applies()) excluded.push(outcome ? pattern : not(pattern));
  };
  /** Excludes the values that enter a switch anywhere but at the clauses that `leadHere`. */
  const excludeOthers = (statement: Switch, leadHere: (clause: Clause, at: number) => boolean): void => {
    const isOnTrue = literalValue(compiler, statement.expression)?.value === true;
    if (!isOnTrue && !mayBeAboutIt(statement.expression)) return;
    const label = ({ expression }: Nodes["CaseClause"]): Pattern | undefined =>
      !isOnTrue
        ? patternOfEquality(compiler, statement.expression, expression, reading)
        : mayBeAboutIt(expression)
          ? patternOfCondition(compiler, expression, { ...reading, needsTrue: true })
          : undefined;
    const { clauses } = statement.caseBlock;
    const labels = clauses.map((clause) => (is(clause, "CaseClause") ? label(clause) : undefined));
    if (!labels.some(Boolean)) return;
    const leads = clauses.map(leadHere);
    const labelsThat = (lead: boolean): Pattern =>
      or(
        clauses.flatMap((clause, at) =>
          is(clause, "CaseClause") && leads[at] === lead ? (labels[at] ?? GUARD) : [],
        ),
      );
    const fallback = clauses.findIndex((clause) => is(clause, "DefaultClause"));
    const restLeadsHere = fallback < 0 ? spot.pos >= statement.end : leads[fallback];
    excluded.push(restLeadsHere ? and([labelsThat(false), not(labelsThat(true))]) : not(labelsThat(true)));
  };
  const excludeExits = (statement: Node): void => {
    const asserted = assertedBy(compiler, statement);
    if (asserted) exclude(asserted, false);
    if (is(statement, "SwitchStatement"))
      excludeOthers(statement, (_clause, at) => leavesSwitch(compiler, statement, at, neverReturns));
    const branches: Node[] = [];
    for (let node: Node | undefined = statement; is(node, "IfStatement"); node = node.elseStatement) {
      const { expression, thenStatement, elseStatement } = node;
      const allEnd = (last: Node | undefined): boolean =>
        [...branches, last].every((branch) => ends(compiler, branch, neverReturns));
      if (elseStatement) exclude(expression, false, () => allEnd(elseStatement));
      exclude(expression, true, () => allEnd(thenStatement));
      branches.push(thenStatement);
    }
  };

  for (const node of wayTo(compiler, spot)) {
    const { parent } = node;
    if (is(parent, "IfStatement") && node !== parent.expression)
      exclude(parent.expression, node === parent.elseStatement);
    if (is(parent, "ConditionalExpression") && node !== parent.condition)
      exclude(parent.condition, node === parent.whenFalse);
    if (is(parent, "WhileStatement") && node === parent.statement) exclude(parent.expression, false);
    if (is(parent, "ForStatement") && node === parent.statement && parent.condition)
      exclude(parent.condition, false);
    if (is(parent, "BinaryExpression") && node === parent.right) {
      const operator = parent.operatorToken.getText();
      if (operator === "&&" || operator === "||") exclude(parent.left, operator === "||");
    }
    if (is(parent, "DefaultClause") || (is(parent, "CaseClause") && node !== parent.expression)) {
      const { clauses, parent: statement } = parent.parent;
      const last = clauses.indexOf(parent);
      const first = clauses.findLastIndex((clause, at) => at < last && ends(compiler, clause)) + 1;
      excludeOthers(statement, (_clause, at) => at >= first && at <= last);
    }
    for (const statement of statementsBefore(compiler, node)) excludeExits(statement);
  }
  return excluded;
}

/** The nodes round a spot, innermost first, that the code above them leads to. */
function* wayTo(compiler: Compiler, spot: Node): Iterable<Node> {
  const { is } = compiler;
  // A function declaration is hoisted. What is tested at the top of a file is left to the compiler.
  const isEntry = (node: Node): boolean =>
    is(node, "SourceFile") ||
    is(node, "FunctionDeclaration") ||
    (isFunctionScope(compiler, node) && is(enclosingFunction(compiler, node), "SourceFile"));
  for (let node = spot; !isEntry(node); node = node.parent) yield node;
}

const wordsIn = memoize((node: Node): string[] => node.getText().match(/[\p{ID_Continue}$]+/gu) ?? []);

/** Spares the compiler the conditions that name neither the reference nor a constant that is made from it. */
function mentionFilter(compiler: Compiler, { root }: Reference, spot: Node): (node: Node) => boolean {
  const names = new Set([nameOfVariable(root)]);
  const mentions = (node: Node): boolean => wordsIn(node).some((word) => names.has(word));
  for (const statement of [...wayTo(compiler, spot)]
    .reverse()
    .flatMap((node) => statementsBefore(compiler, node))) {
    if (!compiler.is(statement, "VariableStatement")) continue;
    for (const { name, initializer } of statement.declarationList.declarations) {
      const isShort = initializer !== undefined && initializer.end - initializer.pos < LONGEST_CONDITION;
      if (isShort && mentions(initializer)) for (const word of wordsIn(name)) names.add(word);
    }
  }
  return mentions;
}

/** A longer value is a function or data, which is not worth reading for names. */
const LONGEST_CONDITION = 300;
