import {
  append,
  inSourceOrder,
  lazy,
  type Call,
  type Compiler,
  type Expression,
  type Inventory,
  type Node,
  type Nodes,
  type SourceFile,
  type Syntax,
} from "@casewise/compiler";
import { wrapperOf } from "./expressions.ts";

/** The places in a file where a match or a tag can be. It holds syntax only, so it is good for as long as the file is. */
export interface Outline extends Pick<Inventory, "ofKind"> {
  /** All of them. Most readers can do with `callsNamed`, which is far cheaper on TypeScript 7. */
  calls(): readonly Call[];
  /** The calls of `name` and of `owner.name`. */
  callsNamed(test: (name: string) => boolean): Call[];
  /** The calls with an argument that is an object literal, or has the name of one of `objectVariables`. */
  callsWithObjects(): Call[];
  /** The object literals that variables start out as, by the variable's name. */
  objectVariables(): ReadonlyMap<string, readonly Node[]>;
  /** The names of the variables that may be another name for something: all but new functions and results of calls. */
  aliases(): ReadonlySet<string>;
}

const outlines = new WeakMap<SourceFile, Outline>();

export function outlineOf(compiler: Compiler, file: SourceFile): Outline {
  const known = outlines.get(file);
  if (known) return known;
  // An outline outlives its program, and must not keep that in memory.
  const { kinds, is, isConst, defaultTypeOf, isTypeKind } = compiler;
  const outline = outlineFrom({ kinds, is, isConst, defaultTypeOf, isTypeKind }, compiler.inventoryOf(file));
  outlines.set(file, outline);
  return outline;
}

export function distinctCalls(calls: readonly Call[]): Call[] {
  return [...new Set(calls)].sort(inSourceOrder);
}

function outlineFrom(syntax: Syntax, inventory: Inventory): Outline {
  const { is } = syntax;
  const callsRound = (nodes: readonly Expression[], role: "callee" | "argument"): Call[] =>
    distinctCalls(
      nodes.flatMap((node) => {
        const whole = wrapperOf(syntax, node);
        const { parent } = whole;
        return is(parent, "CallExpression") && (parent.expression === whole) === (role === "callee")
          ? parent
          : [];
      }),
    );
  const withOwner = (name: Nodes["Identifier"]): Expression =>
    is(name.parent, "PropertyAccessExpression") && name.parent.name === name ? name.parent : name;
  const objectVariables = lazy(() => objectVariablesIn(syntax, inventory));
  return {
    ofKind: (kind) => inventory.ofKind(kind),
    calls: lazy(() => inventory.ofKind("CallExpression")),
    callsNamed: (test) => callsRound(inventory.named(test).map(withOwner), "callee"),
    callsWithObjects() {
      const variables = objectVariables();
      const names = variables.size > 0 ? inventory.named((name) => variables.has(name)) : [];
      return callsRound([...inventory.ofKind("ObjectLiteralExpression"), ...names], "argument");
    },
    objectVariables,
    aliases: lazy(() => aliasesIn(syntax, inventory)),
  };
}

function objectVariablesIn({ is }: Syntax, inventory: Inventory): Map<string, Node[]> {
  const byName = new Map<string, Node[]>();
  for (const literal of inventory.ofKind("ObjectLiteralExpression")) {
    let holder = literal.parent;
    while (is(holder, "AsExpression") || is(holder, "SatisfiesExpression")) holder = holder.parent;
    if (is(holder, "VariableDeclaration") && is(holder.name, "Identifier"))
      append(byName, holder.name.text, literal);
  }
  return byName;
}

function aliasesIn({ is }: Syntax, inventory: Inventory): Set<string> {
  const isNew = (value: Node | undefined): boolean =>
    is(value, "ArrowFunction") || is(value, "FunctionExpression") || is(value, "CallExpression");
  const declarations = [
    ...inventory.ofKind("VariableDeclaration").filter(({ initializer }) => !isNew(initializer)),
    ...inventory.ofKind("BindingElement"),
    ...inventory.ofKind("ImportEqualsDeclaration"),
  ];
  return new Set(declarations.flatMap(({ name }) => (is(name, "Identifier") ? name.text : [])));
}
