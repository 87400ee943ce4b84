// What the annotation of a collection, or the place that takes it, says of its variants.
import type { Compiler, Expression, Node, Type } from "@casewise/compiler";
import { enclosingFunction } from "../../../semantics/syntax/control-flow.ts";
import { wrapperOf } from "../../../semantics/syntax/expressions.ts";
import { nameOfType, partsOf, propertyType, unitOf } from "../../../semantics/types/units.ts";
import { collectionOf, type Collection } from "./collections.ts";
import { asWrittenIn, tagKeyOf, variantTypeOf, type VariantType } from "./variant-type.ts";

/** Where a collection gets a type from, going by syntax alone. */
export interface Context {
  /** Undefined where the compiler has to work the type out, as for an argument. */
  readonly annotation: Node | undefined;
  /** A cast does not make the compiler demand any key. */
  readonly isCast: boolean;
  type(): Type | undefined;
}

/** The innermost is first. */
export function contextsOf(compiler: Compiler, { layers, whole }: Collection): Context[] {
  const { is } = compiler;
  const contexts: Context[] = [];
  for (const layer of layers) {
    const [annotation] = is(layer, "NewExpression") ? (layer.typeArguments ?? []) : [];
    if (annotation) contexts.push({ annotation, isCast: false, type: () => compiler.typeAt(layer) });
    contexts.push(...castsRound(compiler, layer));
  }
  const outer = contextRound(compiler, whole);
  return outer ? [...contexts, { ...outer, type: () => compiler.contextualType(whole) }] : contexts;
}

/** The `as T` and `satisfies T` round an expression. */
export function castsRound(compiler: Compiler, inner: Expression): Context[] {
  const contexts: Context[] = [];
  for (let node: Node = inner, last = wrapperOf(compiler, inner); node !== last;) {
    node = node.parent;
    const { type: annotation } = node as { type?: Node };
    if (!annotation || annotation.getText() === "const") continue;
    const isCast = !compiler.is(node, "SatisfiesExpression");
    contexts.push({ annotation, isCast, type: () => compiler.typeAt(annotation) });
  }
  return contexts;
}

const INFERRED = { annotation: undefined, isCast: false };

function contextRound(compiler: Compiler, node: Expression): Omit<Context, "type"> | undefined {
  const { is } = compiler;
  const { parent } = node;
  const holder = is(parent, "PropertyAssignment") ? parent.parent : parent;
  if (is(holder, "ObjectLiteralExpression") || is(holder, "ArrayLiteralExpression"))
    return contextsOf(compiler, collectionOf(compiler, holder))[0];
  const operator = is(parent, "BinaryExpression") ? parent.operatorToken.getText() : "";
  if (is(parent, "ConditionalExpression") || operator === "??" || operator === "||")
    return contextRound(compiler, wrapperOf(compiler, parent as Expression));
  const isResult = is(parent, "ReturnStatement") || is(parent, "ArrowFunction");
  const isDeclared =
    is(parent, "VariableDeclaration") || is(parent, "PropertyDeclaration") || is(parent, "Parameter");
  if (isResult || isDeclared) {
    const { type: annotation } = (isResult ? enclosingFunction(compiler, node) : parent) as { type?: Node };
    return annotation ? { annotation, isCast: false } : isResult ? INFERRED : undefined;
  }
  const isTaken =
    is(parent, "CallExpression") ||
    is(parent, "NewExpression") ||
    is(parent, "JsxExpression") ||
    is(parent, "BindingElement") ||
    (is(parent, "BinaryExpression") && operator === "=" && parent.right === node);
  return isTaken ? INFERRED : undefined;
}

export interface Annotated extends VariantType {
  /** Whether the code does not compile without each variant. */
  readonly isDemanded?: boolean;
}

/** `tuple` means that each position has a meaning of its own, so that the collection is no list. */
export function annotatedType(
  compiler: Compiler,
  { form }: Collection,
  context: Context,
  field: string | undefined,
): Annotated | "tuple" | undefined {
  const whole = context.type();
  const parts = whole ? partsOf(compiler, whole).filter((part) => !unitOf(compiler, part)) : [];
  const found = parts.map((part) =>
    form === "object" ? keysOfRecord(compiler, part, context) : elementsOf(compiler, part, field),
  );
  const first = found.find((each) => typeof each === "object");
  return first ? asWrittenIn(compiler, context.annotation, first) : found.find(Boolean);
}

function elementsOf(
  compiler: Compiler,
  type: Type,
  field: string | undefined,
): VariantType | "tuple" | undefined {
  const elements = compiler.elementsOf(type);
  if (
    elements &&
    (elements.at(-1)?.count !== "rest" || elements.some((each) => each.type !== elements[0]?.type))
  )
    return "tuple";
  const isContainer =
    !elements && /^((Readonly)?(Set|Map)|Iterable)$/.test(compiler.symbolOf(type)?.name ?? "");
  const element = isContainer ? compiler.typeArgumentsOf(type)[0] : elements?.[0]?.type;
  if (!element || field === undefined) return element && variantTypeOf(compiler, element);
  if (tagKeyOf(compiler, element) === field) return variantTypeOf(compiler, element, field);
  const held = propertyType(compiler, element, field);
  return held && variantTypeOf(compiler, held);
}

/** Aliases such as `Readonly<Partial<Record<…>>>` are opened this far. */
const DEEPEST = 4;

/** A mapped type does not tell what it maps over, so that is looked for among what it is made from. */
function keyTypesOf(compiler: Compiler, type: Type, depth: number): Type[] {
  if (compiler.shapeOf(type).kind !== "object" || depth > DEEPEST) return [];
  const alias = compiler.aliasOf(type);
  const given = alias ? compiler.aliasArgumentsOf(type) : [];
  if (alias?.name === "Record") return given.slice(0, 1);
  const inner = (each: Type | undefined): Type[] => (each ? keyTypesOf(compiler, each, depth + 1) : []);
  if (/^(Partial|Readonly|Required|Pick|Omit)$/.test(alias?.name ?? "")) return inner(given[0]);
  // Interfaces and classes have a name of their own.
  const symbol = alias ?? (nameOfType(compiler, type) === undefined ? compiler.symbolOf(type) : undefined);
  const [declaration] = symbol ? compiler.declarationsOf(symbol) : [];
  const written = compiler.is(declaration, "TypeAliasDeclaration") ? declaration.type : declaration;
  const { typeParameter } = (written ?? {}) as { typeParameter?: { constraint?: Node } };
  const [argument] = compiler.is(written, "TypeReference") ? (written.typeArguments ?? []) : [];
  const source = typeParameter?.constraint ?? argument;
  if (!source || source.getText().startsWith("keyof ")) return [];
  const keys = compiler.typeAt(source);
  return [...given, keys, ...inner(keys)];
}

function keysOfRecord(compiler: Compiler, record: Type, { isCast }: Context): Annotated | undefined {
  for (const type of keyTypesOf(compiler, record, 0)) {
    const all = variantTypeOf(compiler, type, tagKeyOf(compiler, type));
    if (!all) continue;
    const properties = compiler.propertiesOf(record);
    const names = new Set(properties.map(({ name }) => name));
    const units = all.units.filter(({ value }) => typeof value !== "object" && names.has(String(value)));
    if (units.length < 2 || units.length < names.size) continue;
    return { type, units, isDemanded: !isCast && !properties.some((each) => compiler.isOptional(each)) };
  }
  return undefined;
}
