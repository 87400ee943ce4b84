import { describe, hasFields } from "../values.js";

type Members<Mixin> = Mixin extends abstract new (...args: never) => infer Instance ? Instance : Mixin;
type Merged<Mixins> = Mixins extends [infer First, ...infer Others]
  ? Members<First> & Merged<Others>
  : unknown;

/**
 * Adds the members of each mixin to a prototype, and returns it. Getters and symbol keys are kept, and a
 * later mixin wins. A class gives the members of its prototype.
 *
 * @example
 * extend(Shape.Circle.prototype, {
 *   get diameter() {
 *     return 2 * this.value.radius;
 *   },
 * });
 */
export function extend<Target extends object, Mixins extends object[]>(
  target: Target,
  ...mixins: { [I in keyof Mixins]: Mixins[I] & ThisType<Target & Mixins[I]> }
): Target & Merged<Mixins>;
export function extend(target: object, ...mixins: object[]): object {
  for (const object of [target, ...mixins]) {
    if (!hasFields(object)) throw new TypeError(`extend takes only objects, but got ${describe(object)}.`);
  }
  for (const mixin of mixins) {
    const members = typeof mixin === "function" ? ((mixin.prototype as object | undefined) ?? {}) : mixin;
    for (const key of Reflect.ownKeys(members)) {
      if (key === "constructor") continue;
      // Like a class's methods, they must not show up in `for…in` or in comparisons.
      const descriptor = {
        ...Object.getOwnPropertyDescriptor(members, key),
        enumerable: false,
        configurable: true,
      };
      Object.defineProperty(target, key, descriptor);
    }
  }
  return target;
}
