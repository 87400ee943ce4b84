// Why a key that a table lacks may never get to a look-up. Each says yes when in doubt.
import { findAll, type Compiler, type Expression, type Node, type Nodes } from "@casewise/compiler";
import type { Value } from "@casewise/engine";
import { leavesOf, type Leaf } from "../../../semantics/conditions/condition.ts";
import { holdsMaybe } from "../../../semantics/conditions/patterns.ts";
import { fixedValue } from "../../../semantics/conditions/test.ts";
import { exclusionsOn } from "../../../semantics/flow/tests-above.ts";
import { copyIn } from "../../../semantics/references/copies.ts";
import { variableNamed } from "../../../semantics/syntax/assignments.ts";
import { constantListOf, useAt } from "../../../semantics/syntax/constant-lists.ts";
import { isFunctionScope, statementsBefore } from "../../../semantics/syntax/control-flow.ts";
import { asMethodCall, lastName, rootOf, unwrap } from "../../../semantics/syntax/expressions.ts";
import { variableOf, type Collection } from "./collections.ts";
import type { Search } from "./inferred.ts";

/** A node and all round it, but for the file. */
function wayTo(compiler: Compiler, spot: Node): Node[] {
  const way: Node[] = [];
  for (let node = spot; !compiler.is(node, "SourceFile"); node = node.parent) way.push(node);
  return way;
}

/** Where the file of a look-up uses its table. Undefined if that file or the table's own changes it, or hands it to code that could. */
export function usesOfTable(compiler: Compiler, table: Collection, search: Search): Expression[] | undefined {
  const { is } = compiler;
  const [variable, used] = [variableOf(compiler, table), lastName(compiler, search.collection)];
  if (!variable || !used) return [];
  const symbol = compiler.symbolAt(used);
  const isDeclaration = (name: Node): boolean =>
    name === variable.name ||
    wayTo(compiler, name).some(
      ({ parent }) => is(parent, "ImportDeclaration") || is(parent, "ExportDeclaration"),
    ) ||
    is(name.parent, "ExportAssignment");
  const usesOf = (name: Node): Expression[] =>
    findAll(
      name.getSourceFile(),
      (node): node is Nodes["Identifier"] => is(node, "Identifier") && node.text === name.getText(),
    )
      .filter((each) => !isDeclaration(each) && compiler.symbolAt(each) === symbol)
      .map((each) =>
        is(each.parent, "PropertyAccessExpression") && each.parent.name === each ? each.parent : each,
      );
  const here = usesOf(used);
  const all = variable.getSourceFile() === used.getSourceFile() ? here : [...here, ...usesOf(variable.name)];
  const isReadonly =
    /^Readonly/.test(variable.type?.getText() ?? "") ||
    (table.form === "object" &&
      (table.layers.length > 1 ||
        /^\s*as\s+const\b/.test(table.whole.getText().slice(table.literal.end - table.whole.getStart()))));
  return all
    .map((use) => useAt(compiler, use))
    .every((use) => use === "read" || (use === "shared" && isReadonly))
    ? here
    : undefined;
}

/** `tests` are the uses of the table that may ask what it holds, such as `key in table`. */
export function mayBeGuarded(
  compiler: Compiler,
  { node, key }: Search,
  tests: readonly Expression[],
): boolean {
  const way = wayTo(compiler, node);
  const scope = way.findLast((each) => isFunctionScope(compiler, each)) ?? way.at(-1);
  const before = way.flatMap((each) => statementsBefore(compiler, each));
  const isAbove = (test: Node): boolean =>
    test.end <= node.getStart() &&
    (test.pos >= (scope?.pos ?? 0) ||
      before.some(
        (each) => compiler.is(each, "IfStatement") && each.pos <= test.pos && test.end <= each.end,
      ));
  if (tests.some(isAbove)) return true;

  const mentionsKey = mentionTest(compiler, key);
  const isOpaque = ({ node: leaf, tests: readings, saved }: Leaf): boolean =>
    (saved !== undefined && leavesOf(saved.condition).some(isOpaque)) ||
    (mentionsKey(leaf) &&
      !readings.some(({ form, term, pattern }) => {
        const values = form !== "relation" && term.reference && mentionsKey(term.node) && pattern("coverage");
        return values && !holdsMaybe(values);
      }));
  const isAssertion = (statement: Node): boolean =>
    /^(await\s+)?[\w$.#]*(assert|ensure|check|valid|verify|require|invariant|throw)[\w$.]*\(/i.test(
      statement.getText(),
    ) && mentionsKey(statement);
  return (
    before.some(isAssertion) ||
    exclusionsOn(compiler, way, { isRelevant: () => true }).some(({ condition }) =>
      leavesOf(condition).some(isOpaque),
    )
  );
}

/** Whether code reads the key, or gives the object that has it to a function. */
function mentionTest(compiler: Compiler, written: Expression): (code: Node) => boolean {
  const key = unwrap(compiler, written);
  const owner = compiler.is(key, "PropertyAccessExpression") ? key.expression : copyIn(compiler, key)?.owner;
  const [keyText, ownerText] = [key.getText(), owner?.getText()];
  const mentions = (node: Node): node is Node =>
    node.kind === key.kind && node.getText() === keyText
      ? true
      : compiler.is(node, "CallExpression") &&
        [asMethodCall(compiler, node)?.receiver, ...node.arguments].some(
          (each) => each && each.getText() === ownerText,
        );
  return (code) => findAll(code, mentions).length > 0;
}

/** A key that comes from a loop has the type of its list, which may hold only some variants. A parameter can hold any. */
export function iteratedValues(compiler: Compiler, written: Expression): (value: Value) => boolean {
  const { is } = compiler;
  const declarationOf = (node: Expression): Node | undefined =>
    is(node, "Identifier") ? variableNamed(compiler, node)?.declaration : undefined;
  let declaration = declarationOf(unwrap(compiler, written));
  const isPart = is(declaration, "BindingElement");
  while (is(declaration, "BindingElement")) declaration = declaration.parent.parent;
  const holder = declaration?.parent.parent;
  const iterated = is(holder, "ForOfStatement")
    ? holder.expression
    : is(declaration, "Parameter") && holder
      ? asMethodCall(compiler, holder)?.receiver
      : undefined;
  if (!iterated || is(declarationOf(rootOf(compiler, iterated)), "Parameter")) return () => true;
  const elements = isPart ? [] : (constantListOf(compiler, iterated)?.elements ?? []);
  const values = new Set(elements.map((element) => fixedValue(compiler, element)?.value));
  return (value) => values.has(value);
}
