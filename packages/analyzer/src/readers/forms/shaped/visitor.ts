import type { Source } from "../../../model/source.ts";
import { lastName } from "../../../semantics/syntax/expressions.ts";
import { isUndefined, partsOf } from "../../../semantics/types/units.ts";
import { hasMatcherName, type Candidate } from "./candidates.ts";
import type { Fit } from "./fit.ts";

/**
 * Whether handlers that are all optional are the hooks of a visitor, which goes on past a node that has none.
 * Unless its name tells, a matcher is known by giving back what its handler made of the subject.
 */
export function isVisitor(source: Source, { call }: Candidate, { overload, subject }: Fit): boolean {
  const { compiler } = source;
  if (/visit|walk|travers/i.test(lastName(compiler, call.expression)?.text ?? "")) return true;
  if (hasMatcherName(source, call)) return false;
  const results = partsOf(compiler, compiler.returnTypeOf(overload.signature));
  const subjectType = subject.type();
  const nodes = subjectType ? partsOf(compiler, subjectType) : [];
  return overload.handlers.properties
    .flatMap((hook) => partsOf(compiler, compiler.typeOfSymbol(hook)))
    .flatMap((hook) => compiler.signaturesOf(hook, "call"))
    .flatMap((signature) => partsOf(compiler, compiler.returnTypeOf(signature)))
    .some((made) => isUndefined(compiler, made) || nodes.includes(made) || !results.includes(made));
}
