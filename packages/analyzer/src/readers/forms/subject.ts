import {
  lazy,
  memoize,
  type Call,
  type Compiler,
  type Expression,
  type Node,
  type Type,
} from "@casewise/compiler";
import { spaceOf, UNTYPED, type Space, type Value } from "@casewise/engine";
import type { Subject } from "../../model/match.ts";
import { assumedValues } from "../../semantics/flow/assumed.ts";
import { possibleValues } from "../../semantics/flow/possible.ts";
import { withStrayValues } from "../../semantics/flow/strays.ts";
import { follow, propertyKey } from "../../semantics/syntax/constants.ts";
import { hasSpread, spanOf, unwrapKeepingType } from "../../semantics/syntax/expressions.ts";
import { variantOf } from "../../semantics/types/classes.ts";
import { whyUntypedAt } from "../../semantics/types/failed-inference.ts";
import { tupleMember } from "../../semantics/types/members.ts";
import { ABSENT_KEY, declaredSpaces, possibleSpaces } from "../../semantics/types/spaces.ts";
import { nameOfType, partsOf, whyUntyped } from "../../semantics/types/units.ts";
import { printable } from "../../wording/escape.ts";
import { PHRASES } from "../../wording/phrases.ts";

const LONGEST_NAME = 40;

function nameOf(compiler: Compiler, type: Type, node: Node): string {
  const parts = partsOf(compiler, type);
  const isObject = (part: Type): boolean => ["object", "intersection"].includes(compiler.shapeOf(part).kind);
  const sumTypes = new Set(
    parts.map((part) => (isObject(part) ? variantOf(compiler, part)?.sumType : undefined)),
  );
  const [sumType] = sumTypes;
  if (sumType !== undefined && sumTypes.size === 1) return printable(sumType);
  const { kind } = compiler.shapeOf(type);
  // The name of a type parameter or of an enum's member says less than the expression does.
  const typeName = kind === "union" || kind === "object" ? nameOfType(compiler, type) : undefined;
  return typeName ?? nameOfNode(node);
}

/** The expression, or as much of its start as a message has room for. */
export function nameOfNode(node: Node): string {
  const text = node.getText().replace(/(?:\s\/\/.*)?\s*[\r\n]\s*(\??\.)?/g, (_, dot?: string) => dot ?? " ");
  if (text.length <= LONGEST_NAME) return `\`${printable(text)}\``;
  const start = text.slice(0, LONGEST_NAME).replace(/[\p{ID_Continue}\p{Cs}$.]*$/u, "");
  const end = /(?<=\.)[\p{ID_Continue}$]{1,39}$/u.exec(text)?.[0];
  if (/\w/.test(start)) return `\`${printable(start)}…\``;
  return end === undefined ? PHRASES.subject : `\`….${end}\``;
}

/** A subject that is known by its type. `node` is where findings point. */
export function subjectOfType(compiler: Compiler, type: Type, node: Node): Subject {
  return {
    node,
    type,
    span: spanOf(node),
    untyped: whyUntyped(compiler, type),
    name: () => nameOf(compiler, type, node),
    assumed: () => declaredSpaces(compiler).of(type),
    possible: () => possibleSpaces(compiler).of(type),
  };
}

/** `spot` is where the match starts, if that is before `node`. */
export function subjectOf(compiler: Compiler, node: Expression, spot?: Node): Subject {
  const assumedAt = memoize((part: Expression) => assumedValues(compiler, part, spot));
  const assumed = lazy(() => spaceOfValue(compiler, node, (part) => assumedAt(part).space));
  const possible = lazy(() => spaceOfValue(compiler, node, (part) => possibleValues(compiler, part)));
  const withStrays = (values: readonly Value[]): Space =>
    spaceOfValue(compiler, node, (part) => {
      const loose = withStrayValues(part === node ? possible() : possibleValues(compiler, part), values);
      return isNewObject(compiler, part)
        ? spaceOf(loose.members().filter(({ kind }) => kind !== "unit"))
        : loose;
    });
  if (fieldsOfLiteral(compiler, node))
    return { node, span: spanOf(node), name: () => nameOfNode(node), assumed, possible, withStrays };
  return {
    ...subjectOfType(compiler, compiler.typeAt(node), node),
    type: undefined,
    untyped: whyUntypedAt(compiler, node),
    assumed,
    possible,
    withStrays,
    ruledOut: () => assumedAt(node).ruledOut(),
  };
}

/** The subject of `match(value)`. An explicit type argument, as in `match<Shape>(value)`, is its type. */
export function subjectOfCall(compiler: Compiler, call: Call, value: Expression): Subject {
  const [declared] = call.typeArguments ?? [];
  return declared ? subjectOfType(compiler, compiler.typeAt(declared), value) : subjectOf(compiler, value);
}

/** The same subject, seen through a function of its values, such as `typeof`. */
export function mapSubject(subject: Subject, map: (space: Space) => Space): Subject {
  return {
    ...subject,
    assumed: lazy(() => map(subject.assumed())),
    possible: lazy(() => map(subject.possible())),
    withStrays: undefined,
    ruledOut: () => [],
  };
}

/** Whether an expression is an object that is made in plain sight, and so is never missing. */
function isNewObject(compiler: Compiler, expression: Expression): boolean {
  const node = follow(compiler, expression);
  const kinds = ["ObjectLiteralExpression", "ArrayLiteralExpression", "NewExpression"] as const;
  return kinds.some((kind) => compiler.is(node, kind));
}

/** The contents of an object or array literal that spells them all out. */
function fieldsOfLiteral(compiler: Compiler, expression: Expression): Map<string, Expression> | undefined {
  const { is } = compiler;
  const node = unwrapKeepingType(compiler, expression);
  if (is(node, "ArrayLiteralExpression")) {
    return hasSpread(compiler, node.elements)
      ? undefined
      : new Map(node.elements.map((each, at) => [String(at), each]));
  }
  if (!is(node, "ObjectLiteralExpression")) return undefined;
  const fields = new Map<string, Expression>();
  for (const property of node.properties) {
    if (!is(property, "PropertyAssignment") && !is(property, "ShorthandPropertyAssignment")) return undefined;
    const key = propertyKey(compiler, property.name);
    if (key === undefined) return undefined;
    fields.set(key, is(property, "PropertyAssignment") ? property.initializer : property.name);
  }
  return fields;
}

/** A literal is read from its parts: its own type would be widened to an array, and is slow to work out. */
function spaceOfValue(compiler: Compiler, node: Expression, spaceAt: (part: Expression) => Space): Space {
  const fields = fieldsOfLiteral(compiler, node);
  if (!fields) return spaceAt(node);
  const inner = new Map([...fields].map(([key, value]) => [key, spaceOfValue(compiler, value, spaceAt)]));
  if (compiler.is(unwrapKeepingType(compiler, node), "ArrayLiteralExpression")) {
    return spaceOf([tupleMember([...inner.values()], () => UNTYPED)]);
  }
  const field = (key: unknown): Space => (typeof key === "string" ? (inner.get(key) ?? ABSENT_KEY) : UNTYPED);
  return spaceOf([{ kind: "object", typeOf: "object", field, relationTo: () => "none" }]);
}
