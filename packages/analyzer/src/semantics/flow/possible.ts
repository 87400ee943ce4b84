import { lazy, type Compiler, type Expression, type Node, type Nodes, type Type } from "@casewise/compiler";
import { UNTYPED, type Member, type Space } from "@casewise/engine";
import { asPhantom } from "../conditions/narrow.ts";
import { isDeclaredHere, typeofIn } from "../references/copies.ts";
import { isAssignedElsewhere, isAssignment, variableNamed } from "../syntax/assignments.ts";
import { constantValue, follow, propertyKey } from "../syntax/constants.ts";
import { hasCast, unwrap } from "../syntax/expressions.ts";
import { typeInfoOf } from "../types/members.ts";
import { possibleSpaces } from "../types/spaces.ts";
import { indexedType, partsOf } from "../types/units.ts";
import { narrowingOf } from "./narrowing.ts";
import { isComparedWithOutdated, isInCaseLabel } from "./outdated.ts";
import { typeofSpace } from "./typeof.ts";

const UNDEFINED: Member = { kind: "unit", value: undefined };
const MISSING_ELEMENT = asPhantom(UNDEFINED);

/** How many variables and operators a value is followed back through. */
const FURTHEST = 8;

/**
 * All that an expression can hold: its declared type, less only the narrowing that nothing since can have outdated.
 * What the type does not announce is phantom. Dead arms are judged on this.
 */
export function possibleValues(compiler: Compiler, node: Expression): Space {
  return { members: lazy(() => membersAt(compiler, node, 0)) };
}

const membersOfType = (compiler: Compiler, type: Type): readonly Member[] =>
  possibleSpaces(compiler).of(type).members();

function membersAt(compiler: Compiler, expression: Expression, depth: number): readonly Member[] {
  if (depth > FURTHEST) return UNTYPED.members();
  const node = unwrap(compiler, expression);
  const typed = membersOfType(compiler, compiler.typeAt(expression));
  const held = typeofIn(compiler, node);
  if (held) return typeofSpace({ members: () => membersAt(compiler, held.expression, depth + 1) }).members();

  const declared = declaredMembers(compiler, node, depth + 1);
  const all = new Set([
    ...typed,
    // A cast changes no value.
    ...(hasCast(compiler, expression) ? declared.map(asPhantom) : declared),
    ...(saysLittle(compiler, node) ? UNTYPED.members() : []),
  ]);
  const { rulesOut, narrowed } = narrowingOf(compiler, node, node, "proof");
  return [...all].filter((member) => !rulesOut(member)).map(narrowed);
}

/** The values of an expression with no narrowing of its own. */
function declaredMembers(compiler: Compiler, node: Expression, depth: number): readonly Member[] {
  const { is } = compiler;
  const at = (operand: Expression): readonly Member[] => membersAt(compiler, operand, depth);
  if (is(node, "PropertyAccessExpression"))
    return readFrom(compiler, at(node.expression), node.name.text, node);
  if (is(node, "ElementAccessExpression")) {
    const { value } = constantValue(compiler, node.argumentExpression) ?? {};
    const key = typeof value === "string" || typeof value === "number" ? String(value) : undefined;
    return readFrom(compiler, at(node.expression), key, node);
  }
  if (is(node, "ConditionalExpression")) return [...at(node.whenTrue), ...at(node.whenFalse)];
  if (is(node, "BinaryExpression") && /^(\?\?|\|\|)$/.test(node.operatorToken.getText()))
    return [...at(node.left).filter((member) => !isNullish(member)), ...at(node.right)];
  return is(node, "Identifier")
    ? membersOfVariable(compiler, node, depth)
    : membersOfType(compiler, compiler.typeAt(node));
}

function membersOfVariable(compiler: Compiler, name: Nodes["Identifier"], depth: number): readonly Member[] {
  const { is } = compiler;
  const symbol = compiler.symbolAt(name);
  const typed = membersOfType(compiler, compiler.typeAt(name));
  if (!symbol) return typed;
  const type = compiler.typeOfSymbol(symbol);
  const variable = isDeclaredHere(compiler, name) ? variableNamed(compiler, name) : undefined;
  const declared = (): Member[] => [
    ...membersOfType(compiler, type),
    ...inferredFrom(compiler, variable?.declaration, depth),
  ];

  // Only an assignment outdates what is known of a primitive, and only a test can tell anything of an `unknown`.
  const isImmutable =
    typed.every(({ kind }) => kind === "unit" || kind === "open") ||
    compiler.shapeOf(type).kind === "unknown";
  if (!variable || !isImmutable || isAssignedElsewhere(compiler, name)) return declared();
  const { declaration, assignments, home } = variable;
  if (home && compiler.typeAt(name) !== type && isComparedWithOutdated(compiler, name, home))
    return declared();
  if (assignments.some((target) => isInCaseLabel(compiler, target))) return declared();
  const assigned = assignments.map(({ parent }) =>
    isAssignment(compiler, parent) ? parent.right : undefined,
  );
  // Variables can be assigned to each other in a ring, so only the subject's own assignments are followed.
  if (!assigned.every((value) => value !== undefined) || (assigned.length > 0 && depth > 1))
    return declared();

  // So the compiler is right, except that what was put in may have been narrowed out of date.
  const unannounced = (members: readonly Member[], announced: Type): Member[] => {
    const known = new Set(membersOfType(compiler, announced).map((member) => typeInfoOf(member)?.type));
    return members.filter((member) => member.phantom || !known.has(typeInfoOf(member)?.type));
  };
  const first = is(declaration, "VariableDeclaration") ? declaration.initializer : undefined;
  return [
    ...typed,
    ...(is(declaration, "BindingElement")
      ? unannounced(inferredFrom(compiler, declaration, depth), type)
      : []),
    ...[first ?? [], assigned]
      .flat()
      .flatMap((value) => unannounced(membersAt(compiler, value, depth), compiler.typeAt(value))),
  ];
}

/** A variable without an annotation has the type of its first value, narrowed as that was. */
function inferredFrom(compiler: Compiler, declaration: Node | undefined, depth: number): readonly Member[] {
  const { is } = compiler;
  if (depth > FURTHEST) return UNTYPED.members();
  if (is(declaration, "VariableDeclaration"))
    return declaration.initializer && !declaration.type
      ? membersAt(compiler, declaration.initializer, depth)
      : [];
  if (!is(declaration, "BindingElement") || declaration.dotDotDotToken) return [];
  const pattern = declaration.parent;
  const owners = [
    ...membersOfType(compiler, compiler.typeAt(pattern)),
    ...inferredFrom(compiler, pattern.parent, depth + 1),
  ];
  const members = readFrom(compiler, owners, keyOfBinding(compiler, declaration), declaration);
  return declaration.initializer
    ? members.filter((member) => member.kind !== "unit" || member.value !== undefined)
    : members;
}

function keyOfBinding(compiler: Compiler, binding: Nodes["BindingElement"]): string | undefined {
  const siblings: readonly Node[] = binding.parent.elements;
  return compiler.is(binding.parent, "ObjectBindingPattern")
    ? propertyKey(compiler, binding.propertyName ?? binding.name)
    : String(siblings.indexOf(binding));
}

const isNullish = (member: Member): boolean => member.kind === "unit" && member.value == null;

/** What a read of `key`, or of a key that is not known, can give. An owner that lacks it is not the one meant. */
function readFrom(
  compiler: Compiler,
  owners: readonly Member[],
  key: string | undefined,
  read: Node,
): Member[] {
  const mayStopShort = /\?\./.test(read.getText());
  return owners.flatMap((owner): readonly Member[] => {
    if (isNullish(owner)) return mayStopShort ? [owner.phantom ? MISSING_ELEMENT : UNDEFINED] : [];
    const type = typeInfoOf(owner)?.type;
    // A phantom without a type stands for anything at all.
    if (!type) return owner.phantom && owner.kind === "object" ? UNTYPED.members() : [];
    const property = key === undefined ? undefined : compiler.propertyOf(type, key);
    const indexed = property ? undefined : indexedType(compiler, type);
    const properties = property
      ? [property]
      : key === undefined && !indexed
        ? compiler.propertiesOf(type)
        : [];
    const members = [
      ...(indexed ? [...membersOfType(compiler, indexed), MISSING_ELEMENT] : []),
      ...properties.flatMap((each) => [
        ...membersOfType(compiler, compiler.typeOfSymbol(each)),
        ...(compiler.isOptional(each) ? [UNDEFINED] : []),
      ]),
    ];
    return owner.phantom ? members.map(asPhantom) : members;
  });
}

/** Whether the type tells how the value came about, and not what else it might have been. */
function saysLittle(compiler: Compiler, node: Expression): boolean {
  // In JavaScript a type is often just that of a default or a first value.
  if (/\.[cm]?jsx?$/.test(node.getSourceFile().fileName)) {
    const named = membersOfType(compiler, compiler.typeAt(node)).filter(
      (each) => !each.phantom && (each.kind !== "unit" || typeof each.value === "string"),
    );
    if (named.length < 2) return true;
  }
  // A sum value that is made on the spot has the type of its one variant.
  const value = follow(compiler, node);
  return (
    compiler.is(value, "CallExpression") &&
    partsOf(compiler, compiler.typeAt(value.expression)).some((part) => compiler.propertyOf(part, "~variant"))
  );
}
