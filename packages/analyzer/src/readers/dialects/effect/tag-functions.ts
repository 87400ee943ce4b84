import type { Expression } from "@casewise/compiler";
import type { Skip } from "../../../model/finding.ts";
import type { Match, Subject } from "../../../model/match.ts";
import type { Source } from "../../../model/source.ts";
import { spanOf, wrapperOf } from "../../../semantics/syntax/expressions.ts";
import { referencesTo } from "../../../semantics/syntax/references.ts";
import { fieldSpace, keySpace } from "../../forms/keyed/key-space.ts";
import { keyedMatch } from "../../forms/keyed/keyed-match.ts";
import { mapSubject, subjectOf, subjectOfType } from "../../forms/subject.ts";
import { inputOf } from "./pipes.ts";
import type { Use } from "./uses.ts";

/** `valueTags` and `typeTags`, which look `_tag` up in an object of handlers. */
export function readTagFunction(source: Source, { name, call }: Use): (Match | Skip)[] {
  const { compiler } = source;
  const byTag = (
    subject: Subject | undefined,
    handlers: Expression | undefined,
    site: Expression,
  ): Match | Skip =>
    subject && handlers
      ? keyedMatch(
          source,
          mapSubject(subject, (space) => keySpace(fieldSpace(space, "_tag"))),
          handlers,
          {},
        )
      : { ...spanOf(site), reason: "unread" };

  if (name === "valueTags") {
    const [first, second] = call.arguments;
    const subject = first && second ? subjectOf(compiler, first) : inputOf(compiler, call);
    return [byTag(subject, second ?? first, call.expression)];
  }
  const [declared] = call.typeArguments ?? [];
  // `typeTags<Shape>()` takes its handlers at once, or is stored and takes some at each use.
  const { parent: variable } = wrapperOf(compiler, call);
  const stored =
    compiler.is(variable, "VariableDeclaration") &&
    compiler.isConst(variable) &&
    compiler.is(variable.name, "Identifier")
      ? referencesTo(compiler, variable.name)
      : [];
  return (stored.length > 0 ? stored : [call]).map((use) => {
    const callee = wrapperOf(compiler, use);
    const { parent } = callee;
    const isCalled = compiler.is(parent, "CallExpression") && parent.expression === callee;
    const subject =
      declared && subjectOfType(compiler, compiler.typeAt(declared), use === call ? declared : use);
    return byTag(subject, isCalled ? parent.arguments[0] : undefined, use);
  });
}
