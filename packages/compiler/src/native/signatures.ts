import type * as Native from "@typescript/native/sync";
import type { Compiler, Signature } from "../compiler.ts";
import { memoize } from "../memo.ts";
import type { Node } from "../nodes.ts";
import type { Asking } from "./asking.ts";
import {
  toNative,
  type NativeModules,
  type NativeSignature,
  type NativeSymbol,
  type NativeType,
} from "./handles.ts";
import { Siblings } from "./questions.ts";

type Signatures = Pick<
  Compiler,
  "signaturesOf" | "resolvedSignature" | "parametersOf" | "returnTypeOf" | "predicateOf"
>;

export function nativeSignatures({ sync }: NativeModules, { checker, ask, parts }: Asking): Signatures {
  const overloads = new Siblings<Native.Signature>();
  const callSignatures = ask.ofOne(function* (owner: Native.Type) {
    const found = yield* owner.getCallSignatures.gen();
    overloads.add(found);
    return found;
  }, parts);
  const constructSignatures = ask.ofOne((owner: Native.Type) => owner.getConstructSignatures.gen());
  const parameters = ask.ofOne((signature: Native.Signature) => signature.getParameters.gen(), overloads);
  const returnTypes = ask.ofOne((signature: Native.Signature) => signature.getReturnType.gen());
  const predicates = ask.ofOne((signature: Native.Signature) =>
    checker.getTypePredicateOfSignature.gen(signature),
  );
  const resolvedSignatures = ask.ofOne((call: Node) => checker.getResolvedSignature.gen(toNative(call)));

  return {
    signaturesOf: (type: NativeType, kind) =>
      (kind === "call" ? callSignatures : constructSignatures).get(type) as NativeSignature[],
    resolvedSignature: (call) => resolvedSignatures.get(call) as NativeSignature,
    parametersOf: (signature: NativeSignature) => parameters.get(signature) as NativeSymbol[],
    returnTypeOf: (signature: NativeSignature) => returnTypes.get(signature) as NativeType,
    predicateOf: memoize((signature: Signature) => {
      const predicate = predicates.get(signature as NativeSignature);
      if (predicate?.kind === sync.TypePredicateKind.This)
        return { parameter: "this" as const, type: predicate.type as NativeType };
      if (predicate?.kind !== sync.TypePredicateKind.Identifier) return undefined;
      return { parameter: predicate.parameterIndex, type: predicate.type as NativeType };
    }),
  };
}
