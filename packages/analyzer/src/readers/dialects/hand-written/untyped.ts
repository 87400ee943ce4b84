import type { Skip } from "../../../model/finding.ts";
import type { Source } from "../../../model/source.ts";
import { asMethodCall, lastName, spanOf } from "../../../semantics/syntax/expressions.ts";
import { whyUntypedAt } from "../../../semantics/types/failed-inference.ts";
import { whyUntyped } from "../../../semantics/types/units.ts";
import { showsAFunction } from "../../forms/shaped/candidates.ts";
import type { MatcherCall } from "../../forms/shaped/matcher-calls.ts";

/** Fewer names than are worth a look at the types: with no types, the name is all there is to go by. */
const SURE_NAME = /^\$?(match|fold|cata|caseOf)($|[A-Z])/;

/** A call such as `value.match({…})` is surely a match. If it has no types, it must not pass for a clean one. */
export function untypedMatcher(source: Source, matcher: MatcherCall): Skip | undefined {
  const { compiler } = source;
  const { call, position, overloads } = matcher;
  const name = lastName(compiler, call.expression);
  if (!name || !SURE_NAME.test(name.text) || !showsAFunction(source, matcher)) return undefined;

  const subject = position > 0 ? call.arguments[0] : asMethodCall(compiler, call)?.receiver;
  // Handlers that are mapped from the subject's type have no keys until that is known.
  const isMapped = overloads.some((overload) => overload.handlers.keys.size === 0);
  const reason =
    whyUntyped(compiler, compiler.typeAt(call.expression)) ??
    (subject && isMapped ? whyUntypedAt(compiler, subject) : undefined);
  return reason && { ...spanOf(subject ?? name), reason };
}
