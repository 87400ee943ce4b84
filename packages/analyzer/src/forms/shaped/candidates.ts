import type { Call, Expression, Node } from "../../compiler/nodes.ts";
import { isDialectOn, type MatcherSetting } from "../../settings.ts";
import type { Source } from "../../source.ts";
import { asMethodCall, hasSpread, isFunctionLiteral, lastName, unwrap } from "../../syntax/expressions.ts";
import { importsOf } from "../../syntax/imports.ts";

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

export function hasMatcherName({ compiler }: Source, call: Call): boolean {
  return /match|fold|cata|cases|caseof|switch|visit/i.test(lastName(compiler, call.expression)?.text ?? "");
}

/** Typing a call is the costly part, so this keeps out the many that pass an object of data. */
export function candidateOf(source: Source, call: Call): Candidate | undefined {
  const { compiler, outline } = source;
  const { is } = compiler;
  const all = call.arguments;
  if (all.length === 0 || all.length > 4) return undefined;

  const setting = settingFor(source, call);
  const isNamed = setting !== undefined || hasMatcherName(source, call);
  const couldBeFunction = (value: Node): boolean =>
    isFunctionLiteral(compiler, value) ||
    is(value, "Identifier") ||
    is(value, "PropertyAccessExpression") ||
    is(value, "CallExpression") ||
    is(value, "ConditionalExpression");
  const looksLikeHandlers = (argument: Expression): boolean => {
    const node = unwrap(compiler, argument);
    if (is(node, "Identifier") && outline.objectVariables.has(node.text)) return true;
    if (!is(node, "ObjectLiteralExpression")) return false;
    const others = node.properties.filter(
      (each) => is(each, "PropertyAssignment") && !couldBeFunction(unwrap(compiler, each.initializer)),
    );
    return others.length === 0 || isNamed;
  };

  const last = all.length - 1;
  let position = all.findLastIndex(looksLikeHandlers);
  // Handlers that come from elsewhere look like any other argument, so the name has to speak for them.
  if (position < 0 && isNamed && lastName(compiler, all[last] as Expression)) position = last;
  // `chain.with(pattern, handler)` would cost the types of the whole chain.
  const mayBeAnArm = position < last && !isNamed && asMethodCall(compiler, call) !== undefined;
  if (position < 0 || mayBeAnArm || hasSpread(compiler, all)) return undefined;
  return { call, position, handlers: all[position] as Expression, setting };
}
