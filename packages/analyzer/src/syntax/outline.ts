import { append } from "../collections.ts";
import type { Compiler } from "../compiler/compiler.ts";
import type { Call, Node, Nodes, SourceFile } from "../compiler/nodes.ts";
import { walk } from "./walk.ts";

/** The places in a file where a match or a tag can be. It holds syntax only, so it is good for as long as the file is. */
export interface Outline {
  readonly switches: readonly Nodes["SwitchStatement"][];
  readonly ifs: readonly Nodes["IfStatement"][];
  readonly ternaries: readonly Nodes["ConditionalExpression"][];
  readonly calls: readonly Call[];
  /** The aliases of a union type. */
  readonly unions: readonly Nodes["TypeAliasDeclaration"][];
  /** The object literals that variables start out as, by the variable's name. */
  readonly objectVariables: ReadonlyMap<string, readonly Node[]>;
  /** The names of the variables that may be another name for something: all but new functions and results of calls. */
  readonly aliases: ReadonlySet<string>;
}

const outlines = new WeakMap<SourceFile, Outline>();

export function outlineOf({ kinds, is, isTypeKind }: Compiler, file: SourceFile): Outline {
  const known = outlines.get(file);
  if (known) return known;
  const switches: Nodes["SwitchStatement"][] = [];
  const ifs: Nodes["IfStatement"][] = [];
  const ternaries: Nodes["ConditionalExpression"][] = [];
  const calls: Call[] = [];
  const unions: Nodes["TypeAliasDeclaration"][] = [];
  const objectVariables = new Map<string, Node[]>();
  const aliases = new Set<string>();
  const newValues = [kinds.ArrowFunction, kinds.FunctionExpression, kinds.CallExpression];
  walk(file, (node) => {
    const { kind } = node;
    if (kind === kinds.Identifier || kind === kinds.ImportDeclaration || isTypeKind(kind)) return "skip";
    if (kind === kinds.CallExpression) calls.push(node as Call);
    else if (kind === kinds.IfStatement) ifs.push(node as Nodes["IfStatement"]);
    else if (kind === kinds.ConditionalExpression) ternaries.push(node as Nodes["ConditionalExpression"]);
    else if (kind === kinds.SwitchStatement) switches.push(node as Nodes["SwitchStatement"]);
    else if (kind === kinds.ObjectLiteralExpression) {
      let holder = node.parent;
      while (is(holder, "AsExpression") || is(holder, "SatisfiesExpression")) holder = holder.parent;
      if (is(holder, "VariableDeclaration") && is(holder.name, "Identifier"))
        append(objectVariables, holder.name.text, node);
    } else if (
      kind === kinds.VariableDeclaration ||
      kind === kinds.BindingElement ||
      kind === kinds.ImportEqualsDeclaration
    ) {
      const { name, initializer } = node as Nodes["VariableDeclaration"];
      const isNew = kind === kinds.VariableDeclaration && initializer && newValues.includes(initializer.kind);
      if (!isNew && is(name, "Identifier")) aliases.add(name.text);
    } else if (kind === kinds.TypeAliasDeclaration) {
      const alias = node as Nodes["TypeAliasDeclaration"];
      if (is(alias.type, "UnionType")) unions.push(alias);
      return "skip";
    }
    return undefined;
  });
  const outline = { switches, ifs, ternaries, calls, unions, objectVariables, aliases };
  outlines.set(file, outline);
  return outline;
}
