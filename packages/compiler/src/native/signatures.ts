import type * as Native from "@typescript/native/sync";
import type { Compiler, Signature } from "../compiler.ts";
import { memoize } from "../memo.ts";
import type { Node } from "../nodes.ts";
import {
  toNative,
  type NativeModules,
  type NativeSignature,
  type NativeSymbol,
  type NativeType,
} from "./handles.ts";
import { PrefetchGroups } from "./queries.ts";
import type { QueryContext } from "./query-context.ts";

type Signatures = Pick<
  Compiler,
  "signaturesOf" | "resolvedSignature" | "parametersOf" | "returnTypeOf" | "predicateOf"
>;

export function nativeSignatures(
  { sync }: NativeModules,
  { checker, query, parts }: QueryContext,
): Signatures {
  const overloads = new PrefetchGroups<Native.Signature>();
  const callSignatures = query.perKey(function* (owner: Native.Type) {
    const found = yield* owner.getCallSignatures.gen();
    overloads.add(found);
    return found;
  }, parts);
  const constructSignatures = query.perKey((owner: Native.Type) => owner.getConstructSignatures.gen());
  const parameters = query.perKey((signature: Native.Signature) => signature.getParameters.gen(), overloads);
  const returnTypes = query.perKey((signature: Native.Signature) => signature.getReturnType.gen());
  const predicates = query.perKey((signature: Native.Signature) =>
    checker.getTypePredicateOfSignature.gen(signature),
  );
  const resolvedSignatures = query.perKey((call: Node) => checker.getResolvedSignature.gen(toNative(call)));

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
