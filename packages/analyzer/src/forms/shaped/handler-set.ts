import type { Compiler, Signature, Type } from "../../compiler/compiler.ts";
import type { Nodes } from "../../compiler/nodes.ts";
import { memoizePer } from "../../memo.ts";
import { isCallable, partsOf, unitOf } from "../../types/units.ts";
import type { Candidate } from "./candidates.ts";

/** What the type of a parameter says of the handlers that it takes. */
export interface HandlerSet {
  readonly keys: ReadonlySet<string>;
  /** For each form of the parameter, the keys that it requires. */
  readonly forms: readonly ReadonlySet<string>[];
}

/** A fold may take a plain value for a variant that holds nothing, as in `onEmpty: 0`. */
const MOST_PLAIN_VALUES = 1;

/** Undefined unless the type is an object of functions, or a union of such. */
const handlerSetOf = memoizePer((compiler: Compiler, type: Type): HandlerSet | undefined => {
  const keys = new Set<string>();
  const forms: Set<string>[] = [];
  for (const part of partsOf(compiler, type)) {
    if (unitOf(compiler, part)) continue;
    if (!["object", "intersection"].includes(compiler.shapeOf(part).kind)) return undefined;
    const required = new Set<string>();
    const properties = compiler.propertiesOf(part);
    let plainValues = 0;
    for (const property of properties) {
      const isOptional = compiler.isOptional(property);
      const values = partsOf(compiler, compiler.typeOfEntity(property)).filter(
        (each) => !unitOf(compiler, each),
      );
      // `default?: never` forbids a key.
      if (values.length === 0 && isOptional) continue;
      const isHandler = values.some((value) => isCallable(compiler, value));
      if (!isHandler && (isOptional || ++plainValues > Math.min(MOST_PLAIN_VALUES, properties.length - 1)))
        return undefined;
      keys.add(property.name);
      if (!isOptional) required.add(property.name);
    }
    forms.push(required);
  }
  return forms.length > 0 ? { keys, forms } : undefined;
});

/** The handlers that a signature takes where the call has its own. Undefined too if the call cannot mean it. */
export function handlersIn(
  compiler: Compiler,
  signature: Signature,
  { call, position }: Candidate,
): HandlerSet | undefined {
  const parameters = compiler.parametersOf(signature);
  const parameter = parameters[position];
  const handlers =
    parameter && parameters.length >= call.arguments.length
      ? handlerSetOf(compiler, compiler.typeOfEntity(parameter))
      : undefined;
  const next = parameters[call.arguments.length];
  if (!handlers || !next) return handlers;
  const [declaration] = compiler.declarationsOf(next) as readonly Nodes["Parameter"][];
  return (declaration?.questionToken ?? declaration?.initializer ?? declaration?.dotDotDotToken) && handlers;
}

/** Whether an object with these keys has all that some form requires. */
export function isSatisfiedBy({ forms }: HandlerSet, written: ReadonlySet<string>): boolean {
  return forms.some((form) => [...form].every((key) => written.has(key)));
}
