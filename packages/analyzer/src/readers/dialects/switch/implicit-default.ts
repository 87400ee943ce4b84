// The code round a switch can do the work of its `default`.
import { walk, type Compiler, type Expression, type Node, type Nodes } from "@casewise/compiler";
import { pathFrom, referenceOf, type Reference } from "../../../semantics/references/reference.ts";
import { variableNamed, writtenBy } from "../../../semantics/syntax/assignments.ts";
import { propertyKey } from "../../../semantics/syntax/constants.ts";
import {
  enclosingFunction,
  isFunctionScope,
  statementsAfter,
  statementsBefore,
} from "../../../semantics/syntax/control-flow.ts";
import { exitsOf, exitsOfCases, isThrowingCall, targetOf } from "../../../semantics/syntax/exits.ts";
import { unwrap } from "../../../semantics/syntax/expressions.ts";

type SwitchStatement = Nodes["SwitchStatement"];

const DECLARATIONS = ["FunctionDeclaration", "TypeAliasDeclaration"] as const;

/** The statements that run when control falls out of a switch, up to where a case that jumps away would join them. */
export function codeBelow(compiler: Compiler, statement: SwitchStatement): Node[] {
  const { is } = compiler;
  const joins = new Set(
    exitsOfCases(compiler, statement).map((exit) => typeof exit === "object" && targetOf(compiler, exit)),
  );
  const runs = (each: Node): boolean =>
    each.getText() !== ";" && !compiler.isTypeKind(each.kind) && !DECLARATIONS.some((kind) => is(each, kind));
  const below: Node[] = [];
  let node: Node | undefined = statement;
  while (node && !isFunctionScope(compiler, node) && (node === statement || !joins.has(node))) {
    const { parent }: Node = node;
    const following: readonly Node[] = is(parent, "CaseBlock")
      ? parent.clauses
          .filter(({ pos }) => pos >= (node as Node).end)
          .flatMap(({ statements }) => [...statements])
      : statementsAfter(compiler, node);
    // With nothing more in its body, such a loop tests the same value again.
    if (is(parent, "WhileStatement") || is(parent, "DoStatement")) break;
    node = parent;
    for (const next of following.filter(runs)) {
      if (is(next, "BreakStatement")) {
        node = targetOf(compiler, next);
        break;
      }
      below.push(next);
      if (!exitsOf(compiler, [next]).includes("next")) return below;
    }
  }
  return below;
}

/** Whether the cases all leave, so that the code below is for the other values, and that code need not throw. */
export function hasDefaultBelow(compiler: Compiler, statement: SwitchStatement): boolean {
  const below = codeBelow(compiler, statement);
  const throws = (expression: Expression): boolean => isThrowingCall(compiler, expression);
  // Syntax alone settles most, and needs no types.
  const allLeave = (test?: typeof throws): boolean =>
    exitsOfCases(compiler, statement, test).every((exit) =>
      typeof exit === "object" ? targetOf(compiler, exit) !== statement : exit !== "next",
    );
  return (
    below.length > 0 &&
    (allLeave() || allLeave(throws)) &&
    exitsOf(compiler, below, throws).some((exit) => exit !== "throw")
  );
}

/** Whether the cases replace a value that was given above. A case may also leave, fall through or do nothing. */
export function hasDefaultAbove(compiler: Compiler, statement: SwitchStatement): boolean {
  const { clauses } = statement.caseBlock;
  const replacing = new Set(
    clauses.filter((clause) =>
      targetsIn(compiler, clause).some((target) => hasValueAbove(compiler, target, statement)),
    ),
  );
  const keepsIt = (clause: (typeof clauses)[number]): boolean =>
    clause.statements.every((each) => /^[{}\s;]*(break[{}\s;]*)?$/.test(each.getText())) ||
    exitsOf(compiler, clause.statements, (each) => isThrowingCall(compiler, each)).every((exit) =>
      typeof exit === "object"
        ? targetOf(compiler, exit) !== statement
        : exit !== "next" || clause !== clauses.at(-1),
    );
  return (
    replacing.size > 0 &&
    clauses.every((clause) => replacing.has(clause) || keepsIt(clause)) &&
    !drivesLoop(compiler, statement)
  );
}

/** Whether a loop ends in the switch, and only its cases change what the loop tests. To do nothing is then to loop for ever. */
function drivesLoop(compiler: Compiler, statement: SwitchStatement): boolean {
  const { is } = compiler;
  const body = is(statement.parent, "Block") ? statement.parent : undefined;
  const loop = (body ?? statement).parent;
  if (!is(loop, "WhileStatement") && !is(loop, "DoStatement")) return false;
  if (body && body.statements.at(-1) !== statement) return false;
  const tested = new Set<string>();
  walk(loop.expression, (node) => void (is(node, "Identifier") && tested.add(node.text)));
  const changesTest = (code: Node): boolean =>
    targetsIn(compiler, code).some(({ root }) => is(root, "Identifier") && tested.has(root.text));
  return (
    changesTest(statement) && ![loop.expression, ...statementsBefore(compiler, statement)].some(changesTest)
  );
}

function targetsIn(compiler: Compiler, code: Node): Reference[] {
  const targets: Expression[] = [];
  walk(code, (node) => {
    if (isFunctionScope(compiler, node)) return "skip";
    targets.push(...writtenBy(compiler, node));
    return undefined;
  });
  return targets.flatMap((target) => referenceOf(compiler, target) ?? []);
}

function hasValueAbove(compiler: Compiler, target: Reference, statement: SwitchStatement): boolean {
  for (let node: Node = statement; !isFunctionScope(compiler, node); node = node.parent)
    if (statementsBefore(compiler, node).some((above) => alwaysAssigns(compiler, above, target))) return true;
  return isDeclaredWithValue(compiler, target, statement);
}

function alwaysAssigns(compiler: Compiler, statement: Node | undefined, target: Reference): boolean {
  const { is } = compiler;
  const inner = (each: Node | undefined): boolean => alwaysAssigns(compiler, each, target);
  if (is(statement, "Block")) return statement.statements.some(inner);
  if (is(statement, "IfStatement")) return inner(statement.thenStatement) && inner(statement.elseStatement);
  return (
    is(statement, "ExpressionStatement") &&
    targetsIn(compiler, statement).some((each) => pathFrom(compiler, each, target))
  );
}

function isDeclaredWithValue(compiler: Compiler, { root, path }: Reference, statement: Node): boolean {
  const { is } = compiler;
  const variable = is(root, "Identifier") ? variableNamed(compiler, root) : undefined;
  if (!variable?.home || variable.declaration.end > statement.pos) return false;
  const { declaration, home } = variable;
  // What a module's variable holds is left from the last call, and is no default for this one.
  if (is(home, "SourceFile") && home !== enclosingFunction(compiler, statement)) return false;
  if (!is(declaration, "VariableDeclaration")) return path.length === 0;
  if (declaration.initializer) return setsPath(compiler, declaration.initializer, path);
  return path.length === 0 && is(declaration.parent.parent, "ForOfStatement");
}

/** Whether a first value is seen to have something at a path. */
function setsPath(compiler: Compiler, value: Expression, [key, ...rest]: Reference["path"]): boolean {
  const { is } = compiler;
  const node = unwrap(compiler, value);
  if (key === undefined) return true;
  if (is(node, "ArrayLiteralExpression"))
    return typeof key === "string" && Number(key) < node.elements.length;
  return (
    is(node, "ObjectLiteralExpression") &&
    node.properties.some((property) => {
      if (is(property, "SpreadAssignment")) return true;
      if (propertyKey(compiler, property.name) !== key) return false;
      return !is(property, "PropertyAssignment") || setsPath(compiler, property.initializer, rest);
    })
  );
}
