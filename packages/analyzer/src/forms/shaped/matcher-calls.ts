import type { Signature } from "../../compiler/compiler.ts";
import { memoize } from "../../memo.ts";
import type { Source } from "../../source.ts";
import { libraryNameOf, type LibraryName } from "../../syntax/library.ts";
import { partsOf } from "../../types/units.ts";
import { candidateOf, type Candidate } from "./candidates.ts";
import { handlersIn, parameterFor, type HandlerSet } from "./handler-set.ts";

export interface Overload {
  readonly signature: Signature;
  readonly handlers: HandlerSet;
}

/** A candidate, with what the type of its callee says. */
export interface MatcherCall extends Candidate {
  /** Those that the call may mean, and that take an object of handlers. */
  readonly overloads: readonly Overload[];
  /** Where the parameter for the handlers is declared, which tells whose matcher it is. */
  readonly declaredBy: LibraryName | undefined;
}

/** The search is made once for a file, whichever dialects ask. */
export const matcherCallsIn = memoize((source: Source): readonly MatcherCall[] => {
  const { compiler, outline } = source;
  const candidates = outline.calls.flatMap((call) => candidateOf(source, call) ?? []);
  compiler.prefetchTypes(candidates.map(({ call }) => call.expression));
  const typed = candidates.map((candidate) => ({
    candidate,
    signatures: partsOf(compiler, compiler.typeAt(candidate.call.expression)).flatMap((part) =>
      compiler.signaturesOf(part, "call"),
    ),
  }));
  compiler.prefetchProperties(
    typed.flatMap(({ candidate, signatures }) =>
      signatures.flatMap((signature) => parameterFor(compiler, signature, candidate) ?? []),
    ),
  );
  return typed.map(({ candidate, signatures }) => {
    const overloads = signatures.flatMap((signature): Overload | [] => {
      const handlers = handlersIn(compiler, signature, candidate);
      return handlers ? { signature, handlers } : [];
    });
    const parameter = overloads[0] && parameterFor(compiler, overloads[0].signature, candidate);
    return { ...candidate, overloads, declaredBy: parameter && libraryNameOf(compiler, parameter) };
  });
});
