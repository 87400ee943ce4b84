// Schemas of zod, valibot and Effect that are pinned to a type, as by `satisfies z.ZodType<Status>`.
import type { Call, Compiler, Expression, Node, Type } from "@casewise/compiler";
import type { Writer } from "../../../fixes/writer.ts";
import type { Case } from "../../../model/case.ts";
import type { Edit } from "../../../model/finding.ts";
import type { Match, ReadStep } from "../../../model/match.ts";
import type { Source } from "../../../model/source.ts";
import { follow } from "../../../semantics/syntax/constants.ts";
import {
  asMethodCall,
  lastName,
  methodCalledOn,
  spanOf,
  unwrap,
  wrapperOf,
} from "../../../semantics/syntax/expressions.ts";
import { markersIn } from "../../../semantics/syntax/markers.ts";
import { realMembers } from "../../../semantics/types/members.ts";
import { declaredSpaces } from "../../../semantics/types/spaces.ts";
import { partsOf, propertyType, unitOf } from "../../../semantics/types/units.ts";
import { fieldSpace } from "../../forms/keyed/key-space.ts";
import { castsRound } from "./annotated.ts";
import { fieldsOf } from "./collections.ts";
import { appendItems, valueCases } from "./edits.ts";
import { membersMatch, patternOf } from "./members-match.ts";
import {
  asWrittenIn,
  subjectOfVariants,
  tagKeyOf,
  typeOfMarker,
  unitsIn,
  valuesOf,
  variantTypeOf,
  type VariantType,
} from "./variant-type.ts";

const ENUMS = /^(enum_?|nativeEnum|picklist|[lL]iterals?|Enums?)$/;
const UNIONS = /^([uU]nion|discriminatedUnion|variant)$/;
const OBJECTS = /^((strict|loose)?[oO]bject|Struct)$/;
const ARRAYS = /^[aA]rray$/;
/** They take a schema, as an argument or as their receiver, and give its variants as they are. */
const WRAPPERS =
  /^(optional|exactOptional|optionalKey|nullable|nullish|NullOr|UndefinedOr|NullishOr|default|readonly|describe|meta|annotate|annotations|strict|strip|passthrough|loose|partial|required|refine|superRefine|check|min|max|nonempty)$/;
/** They make an enum from another, or add to it. */
const DERIVED = /^(exclude|extract|or)$/;

const STARTS = new RegExp([ENUMS, UNIONS, OBJECTS, ARRAYS].map(({ source }) => source).join("|"));

const nameOf = (compiler: Compiler, { expression }: Call): string =>
  lastName(compiler, expression)?.text ?? "";

/** Whether an expression is the list in `z.enum([…])` or its kin. */
export function isPartOfSchema(compiler: Compiler, { parent }: Expression): boolean {
  return (
    compiler.is(parent, "CallExpression") &&
    [ENUMS, UNIONS].some((names) => names.test(nameOf(compiler, parent)))
  );
}

export function readSchemas(source: Source): ReadStep[] {
  const { compiler, file, outline } = source;
  const markers = markersIn(compiler, file);
  const roots = new Set(
    outline.callsNamed((name) => STARTS.test(name)).map((call) => withWrappers(compiler, call)),
  );
  return [...roots].flatMap((root) => {
    const pin = pinOf(compiler, root);
    const marker = markers.find((each) => each.typeName !== undefined && each.holds(spanOf(root)));
    if (!pin && !marker) return [];
    return (): Match[] => {
      const pinned = pin && outputOf(compiler, compiler.typeAt(pin));
      if (pinned) return schemasIn(source, root, pinned, pin);
      const marked = marker && typeOfMarker(compiler, file, marker);
      const match = marked && schemaMatch(source, root, marked);
      return match ? [{ ...match, mustCover: false, isIncidental: true }] : [];
    };
  });
}

function withWrappers(compiler: Compiler, call: Call): Call {
  const { parent } = wrapperOf(compiler, call);
  const isWrapped = compiler.is(parent, "CallExpression") && WRAPPERS.test(nameOf(compiler, parent));
  const outer = methodCalledOn(compiler, call)?.call ?? (isWrapped ? parent : undefined);
  return outer ? withWrappers(compiler, outer) : call;
}

/** The annotation of a schema, if it looks like the type of one. A cast says that the types do not fit. */
function pinOf(compiler: Compiler, schema: Expression): Node | undefined {
  const { parent } = wrapperOf(compiler, schema);
  const [cast] = castsRound(compiler, schema);
  const isDeclared = compiler.is(parent, "VariableDeclaration") || compiler.is(parent, "PropertyDeclaration");
  const pin = cast ? (cast.isCast ? undefined : cast.annotation) : isDeclared ? parent.type : undefined;
  return pin && /^[^<]*(Zod|Schema|Codec|\bz\.)/.test(pin.getText()) ? pin : undefined;
}

const withoutUnits = (compiler: Compiler, type: Type | undefined): Type[] =>
  type ? partsOf(compiler, type).filter((part) => !unitOf(compiler, part)) : [];

/** What a schema of this type gives: by Standard Schema, or as Effect declares it. */
function outputOf(compiler: Compiler, schema: Type): Type | undefined {
  const standard = propertyType(compiler, schema, "~standard");
  if (!standard) return compiler.propertyOf(schema, "ast") && propertyType(compiler, schema, "Type");
  const [types] = withoutUnits(compiler, propertyType(compiler, standard, "types"));
  return types && propertyType(compiler, types, "output");
}

/** The schema that a method is called on, or that a function takes. */
function innerOf(compiler: Compiler, call: Call): Expression | undefined {
  const receiver = asMethodCall(compiler, call)?.receiver;
  const isMethod =
    receiver && (!lastName(compiler, receiver) || outputOf(compiler, compiler.typeAt(receiver)));
  return isMethod ? receiver : call.arguments[0];
}

function withoutWrappers(compiler: Compiler, schema: Expression): Expression {
  const node = unwrap(compiler, schema);
  const inner =
    compiler.is(node, "CallExpression") && WRAPPERS.test(nameOf(compiler, node)) && innerOf(compiler, node);
  return inner ? withoutWrappers(compiler, inner) : node;
}

/** The schema itself, or those of its fields and elements, each against its part of the pinned type. */
function schemasIn(source: Source, schema: Expression, pinned: Type, pin: Node | undefined): Match[] {
  const { compiler } = source;
  const node = withoutWrappers(compiler, schema);
  const call = compiler.is(node, "CallExpression") ? node : undefined;
  const name = call ? nameOf(compiler, call) : "";
  if (!call || !(OBJECTS.test(name) || ARRAYS.test(name))) {
    const found = variantTypeOf(compiler, pinned, tagKeyOf(compiler, pinned));
    return [(found && schemaMatch(source, node, asWrittenIn(compiler, pin, found))) ?? []].flat();
  }
  const [only, other] = withoutUnits(compiler, pinned);
  const inner = innerOf(compiler, call);
  if (!only || other || !inner) return [];
  const parts = ARRAYS.test(name)
    ? [[inner, compiler.indexTypeOf(only, "number")] as const]
    : [...fieldsOf(compiler, inner)].map(
        ([key, field]) => [field, propertyType(compiler, only, key)] as const,
      );
  return parts.flatMap(([part, type]) => (type ? schemasIn(source, part, type, pin) : []));
}

/** What it accepts is read from its type. That holds only for one that lists its values: a transform may give fewer than it takes. */
function schemaMatch(source: Source, schema: Expression, found: VariantType): Match | undefined {
  const { compiler } = source;
  const node = withoutWrappers(compiler, schema);
  const call = withoutWrappers(compiler, follow(compiler, node));
  if (!compiler.is(call, "CallExpression") || /\b(transform|catch|fallback|pipe)\(/.test(textOfOptions(call)))
    return undefined;
  const name = nameOf(compiler, call);
  if (![ENUMS, UNIONS, DERIVED].some((names) => names.test(name))) return undefined;
  const output = outputOf(compiler, compiler.typeAt(call));
  if (!output) return undefined;
  const tagKey = tagKeyOf(compiler, found.type);
  const whole = declaredSpaces(compiler).of(output);
  const space = tagKey === undefined ? whole : fieldSpace(whole, tagKey);
  const isOpen = realMembers(space).some(
    (member) => member.kind === "open" && found.units.some(({ value }) => typeof value === member.typeOf),
  );
  const accepted = valuesOf(unitsIn(space));
  // One literal picks a variant, and lists none.
  if (isOpen || (accepted.size < 2 && /^literal$/i.test(name))) return undefined;
  const named = found.units.filter(({ value }) => accepted.has(value));
  const subject = subjectOfVariants(compiler, found, node, (node.parent as { name?: Node }).name);
  const span = spanOf(compiler.is(node, "CallExpression") ? node.expression : node);
  return {
    ...membersMatch("Schema", { ...subject, span }, patternOf(named, true), (missing, writer) =>
      call === node && tagKey === undefined ? addOptions(call, missing, writer) : undefined,
    ),
    site: { kind: "schema" },
    mustCover: true,
    isIncidental: false,
  };
}

/** Its text, less the fields of its objects, which do not bear on which variants it takes. */
function textOfOptions(call: Call): string {
  let text = call.getText();
  for (let before = ""; before !== text;) [before, text] = [text, text.replace(/\{[^{}]*\}/g, "")];
  return text;
}

function addOptions(call: Call, missing: readonly Case[], writer: Writer): Edit[] | undefined {
  const { compiler } = writer.source;
  const { is } = compiler;
  const name = nameOf(compiler, call);
  const first = call.arguments[0] && unwrap(compiler, call.arguments[0]);
  // Effect 3 takes its options as arguments.
  const container = is(first, "ArrayLiteralExpression")
    ? first
    : /^(Literal|Union)$/.test(name)
      ? call
      : undefined;
  if (!container || DERIVED.test(name)) return undefined;
  const values = valueCases(missing).map((each) => writer.value(each));
  if (ENUMS.test(name)) return appendItems(container, writer, () => values);
  const options = is(container, "CallExpression") ? container.arguments : container.elements;
  const model = options.find(
    (each): each is Call => is(each, "CallExpression") && /^literal$/i.test(nameOf(compiler, each)),
  );
  return (
    model &&
    appendItems(container, writer, () => values.map((value) => `${model.expression.getText()}(${value})`))
  );
}
