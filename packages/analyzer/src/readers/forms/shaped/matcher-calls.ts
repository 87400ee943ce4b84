import type { Compiler, Signature } from "@casewise/compiler";
import { libraryNameOf, type LibraryName } from "../../../semantics/syntax/library.ts";
import { partsOf } from "../../../semantics/types/units.ts";
import type { Candidate } from "./candidates.ts";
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

export function matcherCallOf(compiler: Compiler, candidate: Candidate): MatcherCall {
  const overloads = partsOf(compiler, compiler.typeAt(candidate.call.expression))
    .flatMap((part) => compiler.signaturesOf(part, "call"))
    .flatMap((signature): Overload | [] => {
      const handlers = handlersIn(compiler, signature, candidate);
      return handlers ? { signature, handlers } : [];
    });
  const parameter = overloads[0] && parameterFor(compiler, overloads[0].signature, candidate);
  return { ...candidate, overloads, declaredBy: parameter && libraryNameOf(compiler, parameter) };
}
