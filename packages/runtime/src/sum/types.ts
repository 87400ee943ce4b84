import type { KeysOf, Results, ValueArms } from "../arms/types.js";
import type { AnyFunction } from "../type-helpers.js";

/**
 * One variant of a sum type. `Payloads` maps every tag of the type to its payload.
 *
 * @example
 * type Circle = Variant<"Shape", { Circle: { radius: number }; Dot: void }, "Circle">;
 */
// Not an interface: `instanceof` takes all instances of one generic interface for the same class.
export type Variant<Name extends string, Payloads, Tag extends keyof Payloads> = {
  /** The name of the variant. */
  readonly tag: Tag;
  /** The payload: what the variant's function returned. */
  readonly value: Payloads[Tag];
  /** The name of the sum type. */
  readonly "~sumType": Name;
  /** For the compiler only. */
  readonly "~payloads": Payloads;
  /**
   * Runs the arm named by the tag, with the payload. `_` takes the rest.
   *
   * @example
   * shape.match({ Circle: ({ radius }) => radius, Dot: () => 0 });
   */
  match<Self, Keys extends PropertyKey, Given, Wanted, Arms extends ValueArms<Self, Keys, Given, Wanted>>(
    this: Self,
    arms: Arms & KeysOf<Keys, Given>,
  ): Results<Arms, Wanted>;
};

/**
 * The values of a sum type, from its name and payloads. A generic sum type needs it; others use `Infer`.
 *
 * @example
 * type Remote<T> = Sum<"Remote", { Loading: void; Loaded: { data: T } }>;
 */
export type Sum<Name extends string, Payloads, Methods = unknown> = {
  [Tag in keyof Payloads]: Variant<Name, Payloads, Tag> & Methods;
}[keyof Payloads];

/**
 * What a variant's constructor has besides its call signature. It is a pattern, and works with `instanceof`.
 *
 * @example
 * match(shape).case(Shape.Circle, (circle) => circle.value.radius);
 */
export interface VariantConstructor<Tag, Value> {
  /** The prototype of this variant's values, for `extend`. */
  readonly prototype: Value;
  /** The tag of this variant. */
  readonly "~variant": Tag;
}

export interface Statics<Value> {
  /**
   * Whether a value was made by this sum type.
   *
   * @example
   * const shapes = things.filter(Shape.is);
   */
  readonly is: (value: unknown) => value is Value;
  /**
   * Revives a value from JSON, parsed or as text. It checks the tag and takes the payload as it is.
   *
   * @example
   * Shape.from({ tag: "Circle", value: { radius: 2 } });
   */
  readonly from: (json: unknown) => Value;
}

/**
 * What `sumType` returns: a constructor for each variant, `is` and `from`.
 *
 * @example
 * declare const Shape: SumType<"Shape", { Circle: number }, { Circle: [radius: number] }>;
 */
export type SumType<Name extends string, Payloads, Args, Methods = unknown> = {
  readonly [Tag in keyof Payloads]: ((
    ...args: Tag extends keyof Args ? Extract<Args[Tag], readonly unknown[]> : never
  ) => Variant<Name, Payloads, Tag> & Methods) &
    VariantConstructor<Tag, Variant<Name, Payloads, Tag> & Methods>;
} & Statics<Sum<Name, Payloads, Methods>>;

/** The variant named `Tag` among those that a constructor returns. */
export type Constructed<Constructor, Tag> = Constructor extends (...args: never) => infer Value
  ? Extract<Value, { tag: Tag }>
  : never;

/**
 * What `sumType` returns when it is given the signatures of its constructors.
 *
 * @example
 * declare const Remote: GenericSumType<{ Loading: () => Remote<never>; Loaded: <T>(data: T) => Remote<T> }>;
 */
export type GenericSumType<Constructors> = {
  readonly [Tag in keyof Constructors]: Constructors[Tag] &
    VariantConstructor<Tag, Constructed<Constructors[Tag], Tag>>;
} & Statics<AnyConstructed<Constructors>>;

export type AnyConstructed<Constructors> = {
  [Tag in keyof Constructors]: Constructed<Constructors[Tag], Tag>;
}[keyof Constructors];

/**
 * The values of a sum type, or of one variant.
 *
 * @example
 * type Shape = Infer<typeof Shape>;
 * type Circle = Infer<typeof Shape.Circle>;
 */
export type Infer<T extends { from: AnyFunction } | VariantConstructor<unknown, unknown>> = T extends {
  from: (json: unknown) => infer Value;
}
  ? Value
  : T extends VariantConstructor<unknown, infer Value>
    ? Value
    : never;
