import { memoizePer, type Compiler, type Expression, type Node, type Nodes } from "@casewise/compiler";
import { writtenBy } from "./assignments.ts";
import { isFromDeclarationFile } from "./constants.ts";
import { lastName, methodCalledOn, unwrap, wrapperOf } from "./expressions.ts";
import { isExported, referencesTo } from "./references.ts";

/** An array or a `Set` whose elements are written out. */
export interface ConstantList {
  /** Those of the lists that are spread into it too. */
  readonly elements: readonly Expression[];
  /** False if a spread could not be followed. */
  readonly isComplete: boolean;
  /** False if code out of sight could change it. */
  readonly isFixed: boolean;
}

/** Lists are spread into each other no deeper than this, unless they form a cycle. */
const DEEPEST = 8;

const CHANGES = /^(push|pop|shift|unshift|splice|fill|copyWithin|add|delete|clear|set)$/;

/** The list that an expression is or names. Undefined for any other, and for one that its own file changes. */
export function constantListOf(
  compiler: Compiler,
  expression: Expression,
  depth = 0,
): ConstantList | undefined {
  const { is } = compiler;
  const node = unwrap(compiler, expression);
  const inner = (each: Expression | undefined): ConstantList | undefined =>
    each && depth < DEEPEST ? constantListOf(compiler, each, depth + 1) : undefined;
  if (is(node, "ArrayLiteralExpression")) {
    const parts = node.elements.map((each) =>
      is(each, "SpreadElement")
        ? inner(each.expression)
        : { elements: [each], isComplete: true, isFixed: true },
    );
    return {
      elements: parts.flatMap((part) => part?.elements ?? []),
      isComplete: parts.every((part) => part?.isComplete),
      isFixed: parts.every((part) => part?.isFixed !== false),
    };
  }
  if (is(node, "NewExpression") || is(node, "CallExpression"))
    return /^(Set|Object\.freeze)$/.test(node.expression.getText()) ? inner(node.arguments?.[0]) : undefined;

  const variable = constantNamedBy(compiler, node);
  const list = variable && inner(variable.initializer);
  const use = list && useOfCollection(compiler, variable);
  if (!list || use === "changed") return undefined;
  return { ...list, isFixed: list.isFixed && (use === "read" || isReadonly(variable)) };
}

/** The declaration of the constant that `name` or `module.name` refers to. */
export function constantNamedBy(
  compiler: Compiler,
  node: Expression,
): Nodes["VariableDeclaration"] | undefined {
  const name = lastName(compiler, node);
  const symbol = name && compiler.symbolAt(name);
  const declarations =
    symbol && !isFromDeclarationFile(compiler, symbol) ? compiler.declarationsOf(symbol) : [];
  const variable = declarations.find((each) => compiler.is(each, "VariableDeclaration"));
  return variable && compiler.isConst(variable) ? variable : undefined;
}

function isReadonly({ type, initializer }: Nodes["VariableDeclaration"]): boolean {
  return type
    ? /^(readonly\b|Readonly)/.test(type.getText())
    : /^Object\.freeze\(\s*\[|\]\s*as\s+const(\s+satisfies\b[^]*)?$/.test(initializer?.getText() ?? "");
}

/** What the file of a constant does with the collection in it. One that is `shared` gets to code out of sight. */
export const useOfCollection = memoizePer(
  (compiler: Compiler, variable: Nodes["VariableDeclaration"]): "read" | "shared" | "changed" => {
    if (!compiler.is(variable.name, "Identifier")) return "changed";
    const uses = referencesTo(compiler, variable.name).map((name) => useAt(compiler, name));
    if (uses.includes("changed")) return "changed";
    return uses.includes("shared") || isExported(compiler, variable) ? "shared" : "read";
  },
);

export function useAt(compiler: Compiler, name: Expression): "read" | "shared" | "changed" {
  const { is } = compiler;
  const value = wrapperOf(compiler, name);
  const { parent } = value;
  if (CHANGES.test(methodCalledOn(compiler, name)?.name.text ?? "")) return "changed";
  if (
    (is(parent, "PropertyAccessExpression") || is(parent, "ElementAccessExpression")) &&
    parent.expression === value
  ) {
    const holder: Node = wrapperOf(compiler, parent).parent;
    return writtenBy(compiler, holder).includes(parent) ? "changed" : "read";
  }
  if (is(parent, "CallExpression")) {
    const callee = parent.expression.getText();
    if (/^(Object\.(assign|definePropert\w+)|Reflect\.set)$/.test(callee) && parent.arguments[0] === value)
      return "changed";
    return /^(Object\.\w+|Array\.from|JSON\.stringify)$/.test(callee) ? "read" : "shared";
  }
  const isRead =
    compiler.isTypeKind(parent.kind) ||
    (is(parent, "BinaryExpression") && parent.operatorToken.getText() === "in") ||
    (["SpreadElement", "SpreadAssignment", "ForOfStatement", "ForInStatement"] as const).some((kind) =>
      is(parent, kind),
    );
  return isRead ? "read" : "shared";
}
