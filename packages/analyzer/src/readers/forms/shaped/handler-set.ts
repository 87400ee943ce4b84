import {
  memoizePer,
  type Compiler,
  type Nodes,
  type Signature,
  type TsSymbol,
  type Type,
} from "@casewise/compiler";
import { isCallable, partsOf, unitOf } from "../../../semantics/types/units.ts";
import type { Candidate } from "./candidates.ts";

/** What the type of a parameter says of the handlers that it takes. Their own types are asked for only at need. */
export interface HandlerSet {
  readonly keys: ReadonlySet<string>;
  /** For each form of the parameter, the keys that it requires. */
  readonly forms: readonly ReadonlySet<string>[];
  readonly properties: readonly TsSymbol[];
}

/** Undefined unless the type is an object, or a union of such. */
const handlerSetOf = memoizePer((compiler: Compiler, type: Type): HandlerSet | undefined => {
  const parts = partsOf(compiler, type).filter((part) => !unitOf(compiler, part));
  const isObject = (part: Type): boolean => ["object", "intersection"].includes(compiler.shapeOf(part).kind);
  if (parts.length === 0 || !parts.every(isObject)) return undefined;
  const byForm = parts.map((part) => compiler.propertiesOf(part));
  const namesOf = (properties: readonly TsSymbol[]): Set<string> =>
    new Set(properties.map(({ name }) => name));
  return {
    keys: namesOf(byForm.flat()),
    forms: byForm.map((properties) => namesOf(properties.filter((each) => !compiler.isOptional(each)))),
    properties: byForm.flat(),
  };
});

function valuesOf(compiler: Compiler, property: TsSymbol): Type[] {
  return partsOf(compiler, compiler.typeOfSymbol(property)).filter((each) => !unitOf(compiler, each));
}

/** As in `default?: never`. */
export function forbids(compiler: Compiler, { properties }: HandlerSet, key: string): boolean {
  return properties.every(
    (each) => each.name !== key || (compiler.isOptional(each) && valuesOf(compiler, each).length === 0),
  );
}

/** Whether the keys are for functions. `plainValues` of them need not be, as in `onEmpty: 0`. */
export function takesFunctions(compiler: Compiler, handlers: HandlerSet, plainValues: number): boolean {
  let allowed = Math.min(plainValues, handlers.keys.size - 1);
  return handlers.properties.every((property) => {
    const values = valuesOf(compiler, property);
    const isForbidden = values.length === 0 && compiler.isOptional(property);
    return isForbidden || values.some((value) => isCallable(compiler, value)) || allowed-- > 0;
  });
}

/** The parameter that would take the handlers of a call. */
export function parameterFor(
  compiler: Compiler,
  signature: Signature,
  { call, position }: Candidate,
): TsSymbol | undefined {
  const parameters = compiler.parametersOf(signature);
  return parameters.length < call.arguments.length ? undefined : parameters[position];
}

/** Whether a call passes all that a signature requires. It may cost the tree of the file that declares it. */
export function hasEnoughArguments(compiler: Compiler, signature: Signature, { call }: Candidate): boolean {
  const next = compiler.parametersOf(signature)[call.arguments.length];
  if (!next) return true;
  const [declaration] = compiler.declarationsOf(next) as readonly Nodes["Parameter"][];
  return (
    (declaration?.questionToken ?? declaration?.initializer ?? declaration?.dotDotDotToken) !== undefined
  );
}

export function handlersIn(
  compiler: Compiler,
  signature: Signature,
  candidate: Candidate,
): HandlerSet | undefined {
  const parameter = parameterFor(compiler, signature, candidate);
  return parameter && handlerSetOf(compiler, compiler.typeOfSymbol(parameter));
}

/** Whether an object with these keys has all that some form requires. */
export function isSatisfiedBy({ forms }: Pick<HandlerSet, "forms">, written: ReadonlySet<string>): boolean {
  return forms.some((form) => [...form].every((key) => written.has(key)));
}
