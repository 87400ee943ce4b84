import { matchValue } from "../arms/dispatch.js";
import { TEST, VARIANT, type SumValue, type VariantInfo } from "../protocol.js";
import { describe, describeTag, hasFields, notAFunction, type Fields } from "../values.js";
import { extend } from "./extend.js";
import { print } from "./print.js";
import type { AnyConstructed, Constructed, GenericSumType, Sum, SumType } from "./types.js";

const RESERVED_TAGS = ["_", "is", "from", "__proto__"] as const;
const RESERVED_METHODS = ["tag", "value", "match"] as const;

// A constraint with a signature would make the compiler resolve each function's parameters at once,
// and a recursive type names itself there.
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type
type Definitions<D> = { [Tag in keyof D]: Tag extends (typeof RESERVED_TAGS)[number] ? never : Function };
type ArgsOf<F> = F extends (...args: infer Args) => unknown ? Args : never;
type FieldOf<T, Key> = T[Key & keyof T];
type Define = (...args: unknown[]) => unknown;
type PayloadOf<F> = F extends (...args: never) => infer Payload ? Payload : never;

/**
 * Declares a generic sum type, from the signatures of its constructors.
 *
 * @example
 * type Remote<T> = Sum<"Remote", { Loading: void; Loaded: { data: T } }>;
 * const Remote = sumType<{ Loading: () => Remote<never>; Loaded: <T>(data: T) => Remote<T> }>("Remote", {
 *   Loading: () => {},
 *   Loaded: (data) => ({ data }),
 * });
 */
export function sumType<Constructors = never>(
  name: FieldOf<AnyConstructed<NoInfer<Constructors>>, "~sumType">,
  variants: NoInfer<{
    [Tag in keyof Constructors]: (
      ...args: ArgsOf<Constructors[Tag]>
    ) => FieldOf<Constructed<Constructors[Tag], Tag>, "value">;
  }>,
  methods?: NoInfer<
    Omit<AnyConstructed<Constructors>, (typeof RESERVED_METHODS)[number] | `~${string}`> &
      ThisType<AnyConstructed<Constructors>>
  >,
): GenericSumType<Constructors>;
/**
 * Declares a sum type. Each function takes a constructor's arguments and returns the variant's payload.
 * `methods` are added to all variants.
 *
 * @example
 * const Shape = sumType("Shape", { Circle: (radius: number) => ({ radius }), Dot: () => {} });
 * type Shape = Infer<typeof Shape>;
 */
export function sumType<Name extends string, D extends Definitions<D>, Methods = unknown>(
  name: Name,
  variants: D,
  methods?: Methods & ThisType<Sum<Name, { [Tag in keyof D]: PayloadOf<D[Tag]> }, Methods>>,
): SumType<Name, { [Tag in keyof D]: PayloadOf<D[Tag]> }, { [Tag in keyof D]: ArgsOf<D[Tag]> }, Methods>;
export function sumType(name: unknown, variants: unknown, methods: unknown = {}): unknown {
  if (typeof name !== "string" || name === "") {
    throw new TypeError('A sum type needs a name first, as in sumType("Shape", { … }).');
  }
  const definitions = readDefinitions(name, variants);
  const shared = sharedPrototype(name, definitions, methods);
  const tags = [...definitions.keys()];
  const tagSet = new Set(tags);
  const constructors = new Map(
    [...definitions].map(([tag, define]) => [tag, variant(shared, { tag, tags, tagSet }, define)]),
  );

  const is = (value: unknown): boolean => Object.prototype.isPrototypeOf.call(shared, value as object);

  const from = (json: unknown): unknown => {
    const data = typeof json === "string" ? parseJson(json) : json;
    if (!hasFields(data) || typeof data.tag !== "string") {
      throw new TypeError(`${name}.from needs an object with a tag, or its JSON, but got ${describe(json)}.`);
    }
    const constructor = constructors.get(data.tag);
    if (!constructor) {
      throw new TypeError(
        `${describeTag(data.tag)} is not a variant of ${name}: expected one of ${tags.join(", ")}.`,
      );
    }
    return create(constructor.prototype as object, data.tag, data.value);
  };

  // It would otherwise pass for an object pattern that no value fits.
  const refuseAsPattern = (): never => {
    throw new TypeError(`${name} is not a pattern: use one of its variants, or P.when(${name}.is).`);
  };

  // `is` and `from` are not enumerable, so that `Object.keys` lists the tags.
  return Object.freeze(extend(Object.fromEntries(constructors), { is, from, [TEST]: refuseAsPattern }));
}

/** A copy of a sum type with more functions beside `is` and `from`. */
export const withStatics = (type: object, statics: object): object =>
  Object.freeze(extend(Object.defineProperties({}, Object.getOwnPropertyDescriptors(type)), statics));

function readDefinitions(name: string, variants: unknown): Map<string, Define> {
  if (!hasFields(variants) || Array.isArray(variants)) {
    throw new TypeError(`The variants of ${name} must be an object, but are ${describe(variants)}.`);
  }
  const entries = Object.entries(variants);
  // In an object literal, `__proto__: …` sets the prototype instead of making a key.
  const prototype: unknown = Object.getPrototypeOf(variants);
  if (typeof prototype === "function") entries.push(["__proto__", prototype]);
  for (const [tag, define] of entries) {
    if (RESERVED_TAGS.some((reserved) => reserved === tag)) {
      throw new TypeError(`${name} cannot have a variant named "${tag}": that name is reserved.`);
    }
    if (typeof define !== "function") throw notAFunction(`The variant ${name}.${tag}`, define);
  }
  return new Map(entries as [string, Define][]);
}

function sharedPrototype(name: string, definitions: Map<string, Define>, methods: unknown): object {
  if (!hasFields(methods)) {
    throw new TypeError(`The methods of ${name} must be an object, but are ${describe(methods)}.`);
  }
  const builtIn = {
    "~sumType": name,

    toString(this: SumValue): string {
      const isBare = this.value === undefined && definitions.get(this.tag)?.length === 0;
      return isBare ? this.tag : `${this.tag}(${print(this.value)})`;
    },
  };
  const reserved = RESERVED_METHODS.find((key) => key in methods);
  if (reserved)
    throw new TypeError(`${name} cannot have a method named "${reserved}": that name is reserved.`);
  return extend({}, builtIn, { match }, methods);
}

function match(this: SumValue, arms: unknown): unknown {
  return matchValue(this, arms);
}

function variant(shared: object, info: VariantInfo, define: Define): Define {
  const { tag } = info;
  info.self = info;
  const prototype = Object.create(shared, { [VARIANT]: { value: info }, "~info": { value: info } }) as object;
  function constructor(...args: unknown[]): unknown {
    return create(prototype, tag, define(...args));
  }
  constructor.prototype = Object.defineProperty(prototype, "constructor", { value: constructor });
  return Object.defineProperties(constructor, {
    // Consoles print a value under the name of its constructor.
    name: { value: tag },
    "~variant": { value: tag },
    [TEST]: { value: (value: unknown) => value instanceof constructor },
  });
}

function create(prototype: object, tag: string, value: unknown): object {
  const instance = Object.create(prototype) as Fields;
  instance.tag = tag;
  instance.value = value;
  return Object.freeze(instance);
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // The caller reports it. The parser's own message would quote the text.
    return undefined;
  }
}
