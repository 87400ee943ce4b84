import type { Compiler, Expression, Node, Nodes } from "@casewise/compiler";
import { ancestorSearch } from "../syntax/ancestors.ts";
import { literalValue } from "../syntax/constants.ts";
import { enclosingFunction, isFunctionScope } from "../syntax/control-flow.ts";
import { unwrap } from "../syntax/expressions.ts";

type Variable = Nodes["Identifier"] | Nodes["ThisKeyword"];

/** A key, or the variable that holds one, as in `rows[index]`. */
export type PathKey = string | Nodes["Identifier"];

/** A variable, or a property path from one. */
export interface Reference {
  readonly root: Variable;
  readonly path: readonly PathKey[];
  /** Where it is read. */
  readonly node: Expression;
}

export function referenceOf(compiler: Compiler, expression: Expression): Reference | undefined {
  const { is } = compiler;
  const node = unwrap(compiler, expression);
  const path: PathKey[] = [];
  let root = node;
  while (is(root, "PropertyAccessExpression") || is(root, "ElementAccessExpression")) {
    const key = pathKeyOf(compiler, root);
    if (key === undefined) return undefined;
    path.unshift(key);
    root = unwrap(compiler, root.expression);
  }
  const isVariable = is(root, "ThisKeyword") || (is(root, "Identifier") && !literalValue(compiler, node));
  return isVariable ? { root: root as Variable, path, node } : undefined;
}

export function pathKeyOf(
  compiler: Compiler,
  access: Nodes["PropertyAccessExpression"] | Nodes["ElementAccessExpression"],
): PathKey | undefined {
  if (compiler.is(access, "PropertyAccessExpression")) return access.name.text;
  const index = unwrap(compiler, access.argumentExpression);
  const { value } = literalValue(compiler, index) ?? {};
  if (typeof value === "string" || typeof value === "number") return String(value);
  return compiler.is(index, "Identifier") ? index : undefined;
}

/** The reference to the object whose property this one reads. */
export function ownerOf(compiler: Compiler, { node, path }: Reference): Reference | undefined {
  return path.length > 0
    ? referenceOf(compiler, (node as Nodes["PropertyAccessExpression"]).expression)
    : undefined;
}

/** The reference to an object further out, whose path has only the first `length` keys. */
export function prefixOf(compiler: Compiler, reference: Reference, length: number): Reference {
  const owner = reference.path.length > length ? ownerOf(compiler, reference) : undefined;
  return owner ? prefixOf(compiler, owner, length) : reference;
}

/** Stands for all that is inside an object. It changes whenever any property may. */
export function contentsOf(reference: Reference): Reference {
  return { ...reference, path: [...reference.path, "\0contents"] };
}

export const nameOfVariable = (variable: Variable): string =>
  (variable as Partial<Nodes["Identifier"]>).text ?? "this";

/** The same for any two references that may be the same. It needs no compiler, so it serves to rule pairs out. */
export function spellingOf({ root, path }: Reference): string {
  return path.reduce<string>(
    (text, key) => (typeof key === "string" ? `${text}.${key.length}:${key}` : `${text}[${key.text}]`),
    nameOfVariable(root),
  );
}

const SCOPES = [
  "Block",
  "CaseBlock",
  "ForStatement",
  "ForOfStatement",
  "ForInStatement",
  "ModuleBlock",
] as const;

const scopeOf = ancestorSearch(
  (compiler, node) => isFunctionScope(compiler, node) || SCOPES.some((kind) => compiler.is(node, kind)),
);

function ownerOfThis(compiler: Compiler, node: Node): Node {
  let owner = enclosingFunction(compiler, node);
  while (compiler.is(owner, "ArrowFunction")) owner = enclosingFunction(compiler, owner);
  return owner;
}

export function isSameVariable(compiler: Compiler, a: Variable, b: Variable): boolean {
  if (nameOfVariable(a) !== nameOfVariable(b)) return false;
  if (compiler.is(a, "ThisKeyword")) return ownerOfThis(compiler, a) === ownerOfThis(compiler, b);
  // One name in one scope is one symbol, which spares a question.
  return scopeOf(compiler, a) === scopeOf(compiler, b) || compiler.symbolAt(a) === compiler.symbolAt(b);
}

/** The keys that lead from `base` to `reference`: none if they are the same, undefined if it is no part of `base`. */
export function pathFrom(
  compiler: Compiler,
  base: Reference,
  reference: Reference,
): readonly PathKey[] | undefined {
  const isShared = (key: PathKey, at: number): boolean => {
    const other = reference.path[at];
    return typeof key === "string" || typeof other !== "object"
      ? key === other
      : isSameVariable(compiler, key, other);
  };
  return base.path.every(isShared) && isSameVariable(compiler, base.root, reference.root)
    ? reference.path.slice(base.path.length)
    : undefined;
}

export function isSameReference(compiler: Compiler, a: Reference, b: Reference): boolean {
  return a.path.length === b.path.length && pathFrom(compiler, a, b) !== undefined;
}
