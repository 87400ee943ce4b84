import type { Skip } from "../../finding.ts";
import type { Match } from "../../match.ts";
import type { Source } from "../../source.ts";
import { isDialectOn } from "../../settings.ts";
import { asMethodCall, isFunctionLiteral, spanOf } from "../../syntax/expressions.ts";
import { whyUntyped } from "../../types/units.ts";
import { candidateOf, type Candidate } from "../../forms/shaped/candidates.ts";
import { readBySetting, settingFor } from "./by-setting.ts";
import { readByShape } from "../../forms/shaped/by-shape.ts";

/** Matchers that are known by their signature: hand-written ones, unionize's, and Effect's `$match`. */
export function* readShapedMatchers(source: Source): Iterable<Match | Skip> {
  const { compiler, outline, settings } = source;
  if (!(["hand-written", "unionize", "effect"] as const).some((dialect) => isDialectOn(settings, dialect)))
    return;
  const candidates = outline.calls.flatMap((call) => {
    const setting = settingFor(source, call);
    const candidate = candidateOf(source, call, setting !== undefined);
    return candidate ? [{ candidate, setting }] : [];
  });
  compiler.prefetchTypes(candidates.map(({ candidate }) => candidate.call.expression));
  for (const { candidate, setting } of candidates) {
    const found =
      readByShape(source, candidate, setting) ??
      (setting && readBySetting(source, candidate, setting)) ??
      untypedMatcher(source, candidate);
    if (found) yield found;
  }
}

/** `value.match({…})` on a value without a type is surely a match, and must not pass for a clean one. */
function untypedMatcher({ compiler }: Source, { call, handlers }: Candidate): Skip | undefined {
  const method = asMethodCall(compiler, call);
  if (
    method?.name.text !== "match" ||
    call.arguments.length > 1 ||
    !compiler.is(handlers, "ObjectLiteralExpression")
  )
    return undefined;
  const hasHandler = handlers.properties.some((each) =>
    isFunctionLiteral(compiler, compiler.is(each, "PropertyAssignment") ? each.initializer : each),
  );
  const reason = hasHandler ? whyUntyped(compiler, compiler.typeAt(method.receiver)) : undefined;
  return reason && { ...spanOf(method.receiver), reason };
}
