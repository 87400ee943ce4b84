import type { Call, Expression } from "@casewise/compiler";
import type { Source } from "../../../model/source.ts";
import { hasSpread, isFunctionLiteral, lastName, unwrap } from "../../../semantics/syntax/expressions.ts";
import { importsOf } from "../../../semantics/syntax/imports.ts";
import { distinctCalls } from "../../../semantics/syntax/outline.ts";
import { isDialectOn, type MatcherSetting } from "../../../settings.ts";
import { mayPassHandlers } from "./prefilter.ts";

/** A call that may hand over a matcher object, going by syntax alone. */
export interface Candidate {
  readonly call: Call;
  readonly position: number;
  readonly handlers: Expression;
  /** The setting that names its callee. */
  readonly setting: MatcherSetting | undefined;
}

function settingFor({ compiler, file, settings }: Source, call: Call): MatcherSetting | undefined {
  if (!settings.matchers?.length || !isDialectOn(settings, "hand-written")) return undefined;
  const name = lastName(compiler, call.expression);
  if (!name) return undefined;
  const imported = importsOf(compiler, file).get(name.text)?.imported;
  const written = unwrap(compiler, call.expression).getText().replace(/\s/g, "");
  return settings.matchers.find((each) => [name.text, imported, written].includes(each.name));
}

const MATCHER_WORD = /match|fold|cata|cases|caseof|switch|visit/i;

export function hasMatcherName({ compiler }: Source, call: Call): boolean {
  return MATCHER_WORD.test(lastName(compiler, call.expression)?.text ?? "");
}

export function candidatesIn(source: Source): Candidate[] {
  const { outline, settings } = source;
  const calls = settings.matchers?.length
    ? outline.calls()
    : distinctCalls([
        ...outline.callsWithObjects(),
        ...outline.callsNamed((name) => MATCHER_WORD.test(name)),
      ]);
  return calls.flatMap((call) => candidateOf(source, call) ?? []);
}

function candidateOf(source: Source, call: Call): Candidate | undefined {
  const { compiler, outline } = source;
  const all = [...call.arguments];
  if (all.length === 0 || all.length > 4) return undefined;
  const setting = settingFor(source, call);
  const isNamed = setting !== undefined || hasMatcherName(source, call);

  let position = all.findLastIndex((argument) => {
    const node = unwrap(compiler, argument);
    const isObject = compiler.is(node, "Identifier")
      ? outline.objectVariables().has(node.text)
      : compiler.is(node, "ObjectLiteralExpression");
    return isObject && (isNamed || mayPassHandlers(source, call, argument));
  });
  // Handlers that come from elsewhere look like any other argument, so the name has to speak for them.
  if (position < 0 && isNamed && lastName(compiler, all.at(-1) as Expression)) position = all.length - 1;
  const handlers = all[position];
  return handlers && !hasSpread(compiler, all) ? { call, position, handlers, setting } : undefined;
}

/** Whether some handler is a function that is written in place. */
export function showsAFunction({ compiler }: Source, { handlers }: Candidate): boolean {
  const node = unwrap(compiler, handlers);
  return (
    compiler.is(node, "ObjectLiteralExpression") &&
    node.properties.some((each) =>
      isFunctionLiteral(compiler, compiler.is(each, "PropertyAssignment") ? each.initializer : each),
    )
  );
}
