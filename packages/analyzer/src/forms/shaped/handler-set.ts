import type { Compiler, Type } from "../../compiler/compiler.ts";
import { memoizePer } from "../../memo.ts";
import { isCallable, partsOf, unitOf } from "../../types/units.ts";

/** What the type of a parameter says of the handlers that it takes. */
export interface HandlerSet {
  readonly keys: ReadonlySet<string>;
  /** For each form of the parameter, the keys that it requires. */
  readonly forms: readonly ReadonlySet<string>[];
}

/** Undefined unless the type is an object of functions, or a union of such. */
export const handlerSetOf = memoizePer((compiler: Compiler, type: Type): HandlerSet | undefined => {
  const keys = new Set<string>();
  const forms: Set<string>[] = [];
  for (const part of partsOf(compiler, type)) {
    if (unitOf(compiler, part)) continue;
    if (!["object", "intersection"].includes(compiler.shapeOf(part).kind)) return undefined;
    const required = new Set<string>();
    for (const property of compiler.propertiesOf(part)) {
      const values = partsOf(compiler, compiler.typeOfEntity(property)).filter(
        (each) => !unitOf(compiler, each),
      );
      // `default?: never` forbids a key.
      if (values.length === 0 && compiler.isOptional(property)) continue;
      if (!values.some((value) => isCallable(compiler, value))) return undefined;
      keys.add(property.name);
      if (!compiler.isOptional(property)) required.add(property.name);
    }
    forms.push(required);
  }
  return forms.length > 0 ? { keys, forms } : undefined;
});

export const USUAL_WILDCARDS = ["_", "default", "otherwise", "else", "orElse"];

export interface MatcherShape {
  readonly wildcard: string | undefined;
  readonly wildcardIsRequired: boolean;
  /** Whether the type lets handlers be left out with no wildcard. */
  readonly isLax: boolean;
}

/** How the handlers serve these tags; undefined unless there is exactly one for each, and perhaps a wildcard. */
export function shapeFor(
  { keys, forms }: HandlerSet,
  tags: ReadonlySet<string>,
  wildcards: readonly string[],
): MatcherShape | undefined {
  const [wildcard, ...strays] = [...keys].filter((key) => !tags.has(key));
  const expected = tags.size + (wildcard === undefined ? 0 : 1);
  if (tags.size < 2 || strays.length > 0 || keys.size !== expected) return undefined;
  if (wildcard !== undefined && !wildcards.includes(wildcard)) return undefined;
  const hasWildcard = (form: ReadonlySet<string>): boolean => wildcard !== undefined && form.has(wildcard);
  const isLax = forms.some((form) => !hasWildcard(form) && form.size < tags.size);
  return { wildcard, wildcardIsRequired: forms.every(hasWildcard), isLax };
}
