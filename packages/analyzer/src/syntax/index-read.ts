import type { Compiler } from "../compiler/compiler.ts";
import type { Expression, Node, Nodes } from "../compiler/nodes.ts";
import { indexedType, partsOf } from "../types/units.ts";
import { constantValue, follow, propertyKey } from "./constants.ts";

interface Read {
  readonly owner: Node;
  readonly key: string | undefined;
}

/** Whether a value was read at an index or key that its owner need not have. Its type may then leave `undefined` out. */
export function isIndexRead(compiler: Compiler, expression: Expression): boolean {
  const read = readOf(compiler, follow(compiler, expression));
  if (!read) return false;
  const { owner, key } = read;
  return partsOf(compiler, compiler.typeAt(owner)).some(
    (part) =>
      (key === undefined || !compiler.propertyOf(part, key)) && indexedType(compiler, part) !== undefined,
  );
}

function readOf(compiler: Compiler, node: Expression): Read | undefined {
  const { is } = compiler;
  if (is(node, "PropertyAccessExpression")) return { owner: node.expression, key: node.name.text };
  if (is(node, "ElementAccessExpression")) {
    const { value } = constantValue(compiler, node.argumentExpression) ?? {};
    const isKey = typeof value === "string" || typeof value === "number";
    return { owner: node.expression, key: isKey ? String(value) : undefined };
  }
  const entity = is(node, "Identifier") ? compiler.entityAt(node) : undefined;
  const [binding] = entity ? compiler.declarationsOf(entity) : [];
  return is(binding, "BindingElement") && !binding.initializer && !binding.dotDotDotToken
    ? { owner: binding.parent, key: keyOfBinding(compiler, binding) }
    : undefined;
}

function keyOfBinding(compiler: Compiler, binding: Nodes["BindingElement"]): string | undefined {
  const siblings: readonly Node[] = binding.parent.elements;
  return compiler.is(binding.parent, "ObjectBindingPattern")
    ? propertyKey(compiler, binding.propertyName ?? binding.name)
    : String(siblings.indexOf(binding));
}
