import {
  ABSENT,
  and,
  ANY,
  array,
  childrenOf,
  literal,
  not,
  NOTHING,
  object,
  or,
  present,
  TRUSTED,
  typeOf,
  type Pattern,
} from "@casewise/engine";
import type { Expression } from "../../compiler/nodes.ts";
import { usesPackage } from "../../compiler/packages.ts";
import {
  absentAsUndefined,
  ANY_ARRAY,
  ANY_OBJECT,
  arrayStartingWith,
  instanceOf,
  instanceOfGlobal,
  NULLISH,
  REFINEMENT,
  UNDEFINED,
  UNREAD,
  verdictOnUndefined,
} from "../../patterns/common.ts";
import type { PatternReader } from "../../patterns/reader.ts";
import { follow } from "../../syntax/constants.ts";
import { asMethodCall, isFunctionLiteral, lastName } from "../../syntax/expressions.ts";
import { resolveIn } from "../../syntax/library.ts";
import { unitOf } from "../../types/units.ts";
import { KEEPING_STEPS, NARROWING_STEPS, STRING_FORMATS } from "./schema-names.ts";

type Library = "zod3" | "zod4" | "valibot";

/** A call of a library's function. For a method, the receiver is the first argument. */
interface SchemaCall {
  readonly library: Library;
  readonly name: string;
  readonly all: readonly Expression[];
  readonly node: Expression;
  readonly reader: PatternReader;
}

/** The schemas that let their key be absent from an object. */
const optionals = new WeakSet<Pattern>();
const shapes = new WeakMap<Pattern, ReadonlyMap<string, Pattern>>();

/** The inputs that a zod or valibot schema accepts, read from how it is built: a refined one has the type of a plain one. */
export function readSchema(node: Expression, reader: PatternReader): Pattern | undefined {
  const { compiler } = reader;
  if (!compiler.is(node, "CallExpression")) return undefined;
  const [callee] = ["zod", "valibot"].flatMap(
    (name) => (usesPackage(compiler, name) && resolveIn(compiler, name, node.expression)) || [],
  );
  if (!callee) return undefined;
  const library =
    callee.package.name === "valibot" ? "valibot" : callee.fileName.includes("/v4/") ? "zod4" : "zod3";
  const receiver = asMethodCall(compiler, node)?.receiver;
  const isMethod =
    receiver !== undefined && compiler.propertyOf(compiler.typeAt(receiver), "~standard") !== undefined;
  // `z.coerce.string()` and `z.iso.date()` are not the functions of the same name.
  const isVariation =
    /^(coerce|iso)$/.test(callee.module) || (receiver && lastName(compiler, receiver)?.text === "coerce");
  if (
    isVariation ||
    (callee.name !== "object" && /^\{[^]*\bcoerce\b/.test(node.arguments[0]?.getText() ?? ""))
  )
    return UNREAD;
  const call: SchemaCall = {
    library,
    // The libraries work round reserved words with `_enum`, `null_` and `stringType`.
    name: callee.name.replace(/^_|_$|Type$/g, ""),
    all: isMethod ? [receiver, ...node.arguments] : node.arguments,
    node,
    reader,
  };
  return (isMethod ? undefined : readConstructor(call)) ?? readWrapper(call, isMethod) ?? UNREAD;
}

function readConstructor(call: SchemaCall): Pattern | undefined {
  const { library, name, all, node, reader } = call;
  const [first, second] = all;
  switch (name) {
    case "string":
    case "boolean":
    case "bigint":
    case "symbol":
      return typeOf(name);
    case "number": {
      const refused = library === "zod4" ? [NaN, Infinity, -Infinity] : [NaN];
      return reader.purpose === "coverage"
        ? typeOf("number")
        : and([typeOf("number"), not(or(refused.map(literal)))]);
    }
    case "nan":
      return literal(NaN);
    case "null":
      return literal(null);
    case "undefined":
    case "void":
      return UNDEFINED;
    case "any":
    case "unknown":
      return ANY;
    case "never":
      return NOTHING;
    case "date":
      // An invalid date is refused.
      return and([instanceOfGlobal(reader.compiler, "Date", node), TRUSTED]);
    case "instanceof":
    case "instanceOf":
    case "instance":
      return instanceOf(reader.compiler, first);
    case "literal":
    case "enum":
    case "nativeEnum":
    case "picklist":
      return first && readValues(first, reader, name === "literal");
    case "union":
      return unionOf(first && reader.itemsOf(first), library);
    case "discriminatedUnion":
    case "variant":
      return unionOf(second && reader.itemsOf(second), library);
    case "object":
    case "looseObject":
      return objectOf(shapeOf(first, reader), call);
    case "strictObject":
      return and([objectOf(shapeOf(first, reader), call), REFINEMENT]);
    case "tuple":
    case "looseTuple":
      return tupleOf(call);
    default:
      return STRING_FORMATS.has(name)
        ? and([typeOf("string"), REFINEMENT])
        : name === "int"
          ? and([typeOf("number"), REFINEMENT])
          : undefined;
  }
}

/** Something that is made from another schema. */
function readWrapper(call: SchemaCall, isMethod: boolean): Pattern | undefined {
  const { library, name, all, reader } = call;
  const [first, second] = all;
  const inner = name === "array" ? reader.readAt(0, first) : reader.read(first);
  const refined = (): Pattern => keepingOptional(inner, and([inner, REFINEMENT]));
  // A default goes through the inner schema, which may refuse it. Only zod 4's `default` skips that.
  const isChecked = second !== undefined && (library !== "zod4" || name === "prefault") && hasMaybe(inner);
  const orElse = (empty: Pattern): Pattern => or([isChecked ? and([empty, TRUSTED]) : empty, inner]);
  switch (name) {
    case "partial":
    case "pick":
    case "omit": {
      const [shape, mask] = [shapes.get(inner), second && shapeOf(second, reader)];
      if (!shape || library === "valibot" || (second ? !mask : name !== "partial")) return undefined;
      const kept = [...shape].filter(([key]) => name === "partial" || mask?.has(key) === (name === "pick"));
      const isRelaxed = (key: string): boolean => name === "partial" && (mask?.has(key) ?? true);
      return objectOf(
        new Map(
          kept.map(([key, field]) => [key, isRelaxed(key) ? asOptional(or([UNDEFINED, field])) : field]),
        ),
        call,
      );
    }
    case "array":
      return array([], inner);
    case "optional":
    case "default":
    case "prefault":
      return asOptional(orElse(UNDEFINED));
    case "nullish":
      return asOptional(orElse(NULLISH));
    case "exactOptional":
      return asOptional(and([TRUSTED, inner]));
    case "undefinedable":
      return orElse(UNDEFINED);
    case "nullable":
      return library === "valibot"
        ? orElse(literal(null))
        : keepingOptional(inner, or([literal(null), inner]));
    case "catch":
    case "fallback":
      return asOptional(or([ANY, inner]));
    case "or":
      return unionOf([inner, reader.read(second)], library);
    case "transform": {
      // With a second parameter, it can refuse the value.
      const transform = second && follow(reader.compiler, second);
      const mayRefuse = isFunctionLiteral(reader.compiler, transform) && transform.parameters.length > 1;
      return isMethod ? (mayRefuse ? refined() : inner) : undefined;
    }
    case "extend": {
      const [base, added] = [shapes.get(inner), shapeOf(second, reader)];
      return base && added && objectOf(new Map([...base, ...added]), call);
    }
    case "pipe": {
      const keeps = (action: Expression): boolean =>
        reader.followed(
          action,
          (node) =>
            reader.compiler.is(node, "CallExpression") &&
            KEEPING_STEPS.has(resolveIn(reader.compiler, "valibot", node.expression)?.name ?? ""),
        );
      return library === "valibot" && all.slice(1).every(keeps) ? inner : refined();
    }
    default:
      return !isMethod
        ? undefined
        : KEEPING_STEPS.has(name)
          ? inner
          : NARROWING_STEPS.has(name) || STRING_FORMATS.has(name)
            ? refined()
            : undefined;
  }
}

function hasMaybe(pattern: Pattern): boolean {
  return pattern.kind === "maybe" || childrenOf(pattern).some(hasMaybe);
}

function asOptional(pattern: Pattern): Pattern {
  optionals.add(pattern);
  return pattern;
}

function keepingOptional(inner: Pattern, outer: Pattern): Pattern {
  return optionals.has(inner) ? asOptional(outer) : outer;
}

function unionOf(options: readonly Pattern[] | undefined, library: Library): Pattern {
  if (!options) return UNREAD;
  const union: Pattern = { kind: "or", parts: options };
  return library !== "valibot" && options.some((option) => optionals.has(option)) ? asOptional(union) : union;
}

/** One literal, a list of them, or the members of an enum. */
function readValues(node: Expression, reader: PatternReader, mayBeSingle: boolean): Pattern {
  const { compiler } = reader;
  const items = reader.itemsOf(node);
  if (items) return or(items);
  if (mayBeSingle) return reader.read(node);
  const fields = reader.fieldsOf(node, (_key, value) => reader.read(value));
  if (fields) return or([...fields.values()]);
  const units = compiler
    .propertiesOf(compiler.typeAt(node))
    .map((member) => unitOf(compiler, compiler.typeOfEntity(member)));
  return units.length > 0 && units.every((unit) => unit !== undefined)
    ? or(units.map(({ value }) => literal(value)))
    : UNREAD;
}

function shapeOf(
  node: Expression | undefined,
  reader: PatternReader,
): ReadonlyMap<string, Pattern> | undefined {
  return node ? reader.fieldsOf(node, (key, value) => reader.readAt(key, value)) : new Map();
}

function objectOf(
  shape: ReadonlyMap<string, Pattern> | undefined,
  { library, node, reader }: SchemaCall,
): Pattern {
  if (!shape) return and([ANY_OBJECT, UNREAD]);
  const field = (schema: Pattern): Pattern => {
    if (schema === UNREAD) return schema;
    if (optionals.has(schema))
      return verdictOnUndefined(schema) === NOTHING ? or([ABSENT, schema]) : absentAsUndefined(schema);
    if (library === "zod3") return absentAsUndefined(schema);
    // Releases of zod 4 differ on whether a schema that takes `undefined` takes an absent key.
    const mayBeAbsent = library === "zod4" && verdictOnUndefined(schema) !== NOTHING;
    return mayBeAbsent ? or([present(schema), and([ABSENT, REFINEMENT])]) : present(schema);
  };
  const fields = object([...shape].map(([key, schema]) => [key, field(schema)]));
  const builtIns = library === "zod3" ? ["Date", "Map", "Set", "Promise"] : [];
  const refused = builtIns
    .map((name) => instanceOfGlobal(reader.compiler, name, node))
    .filter(({ kind }) => kind === "instance");
  const pattern = and([fields, ANY_OBJECT, library === "valibot" ? ANY : not(or([ANY_ARRAY, ...refused]))]);
  shapes.set(pattern, shape);
  return pattern;
}

function tupleOf({ library, all: [first, second], reader }: SchemaCall): Pattern {
  const items = first && reader.itemsOf(first);
  if (!items) return and([ANY_ARRAY, UNREAD]);
  if (library === "valibot") return arrayStartingWith(items);
  const hasRest =
    second !== undefined &&
    reader.compiler.propertyOf(reader.compiler.typeAt(second), "~standard") !== undefined;
  const lengths = [array(items, hasRest ? reader.read(second) : undefined)];
  for (
    let length = items.length - 1;
    library === "zod4" && length >= 0 && optionals.has(items[length] as Pattern);
    length--
  ) {
    lengths.push(array(items.slice(0, length)));
  }
  return or(lengths);
}
