import type { Call, Expression } from "@casewise/compiler";
import type { Source } from "../../../model/source.ts";
import { lastName, unwrap } from "../../../semantics/syntax/expressions.ts";
import { importsOf } from "../../../semantics/syntax/imports.ts";
import { isCallable } from "../../../semantics/types/units.ts";
import { libraryCalls } from "../../forms/library-calls.ts";
import { matchExport, withoutTypeArguments } from "./names.ts";
import { mayUseMatch } from "./prefilter.ts";

/** A function of `Match` that is called, or is handed to another. */
export interface Use {
  /** As Effect names it. */
  readonly name: string;
  /** The callee of `call`, or one of its arguments. */
  readonly node: Expression;
  readonly call: Call;
}

export interface Uses {
  readonly starts: readonly Use[];
  /** The steps that fail on a value that is left over, or take it. */
  readonly closers: readonly Use[];
}

const STARTS = ["value", "type", "fn", "valueTags", "typeTags"];
const CLOSER = /^(exhaustive|orElse(Absurd)?|(tag|discriminator|literal)sExhaustive)$/;

export function usesOfMatch(source: Source): Uses {
  if (!mayUseMatch(source)) return { starts: [], closers: [] };
  const { compiler, file, outline } = source;
  const imports = importsOf(compiler, file);
  const nameOf = (node: Expression): string => {
    const name = lastName(compiler, withoutTypeArguments(compiler, node));
    return (
      (name === unwrap(compiler, node) ? imports.get(name.text)?.imported : undefined) ?? name?.text ?? ""
    );
  };
  const resolved = (nodesOf: (call: Call) => readonly Expression[], fits: (name: string) => boolean): Use[] =>
    outline.calls().flatMap((call) =>
      nodesOf(call).flatMap((node): Use | [] => {
        const name = fits(nameOf(node)) ? matchExport(compiler, node)?.name : undefined;
        return name !== undefined && fits(name) ? { name, node, call } : [];
      }),
    );
  const called = libraryCalls(source, "effect", STARTS, (call) => call.arguments.length <= 2)
    .filter(({ callee }) => callee.module === "Match")
    .map(({ call, callee }): Use => ({ name: callee.name, node: call.expression, call }));
  const handedOn = resolved(
    (call) => call.arguments,
    (name) => name === "value",
    // A matcher has a field of that name too.
  ).filter(({ node }) => isCallable(compiler, compiler.typeAt(node)));
  const closers = resolved(
    (call) => [call.expression, ...call.arguments],
    (name) => CLOSER.test(name),
  );
  return { starts: [...called, ...handedOn], closers };
}
