import { memoizePer, type Compiler, type Expression, type Signature, type Type } from "@casewise/compiler";
import type { Space } from "@casewise/engine";
import type { Match } from "../../../model/match.ts";
import type { Source } from "../../../model/source.ts";
import { asMethodCall, lastName, unwrap } from "../../../semantics/syntax/expressions.ts";
import { isModule } from "../../../semantics/syntax/library.ts";
import { realMembers } from "../../../semantics/types/members.ts";
import { declaredSpaces } from "../../../semantics/types/spaces.ts";
import { discriminantsOf } from "../../../semantics/types/tags.ts";
import { firstParameterOf } from "../../../semantics/types/units.ts";
import { fieldSpace, keySpace } from "../keyed/key-space.ts";
import { keyedMatch, type KeyedOptions } from "../keyed/keyed-match.ts";
import { mapSubject, subjectOfType } from "../subject.ts";
import type { Candidate } from "./candidates.ts";

/** Something in a call that the handlers may be for. */
export interface PossibleSubject {
  readonly role: "argument" | "receiver" | "later";
  readonly node: Expression;
  /** As the signature declares it, where it does. */
  type(): Type | undefined;
}

export function possibleSubjects(
  compiler: Compiler,
  { call, position }: Candidate,
  signature: Signature | undefined,
): PossibleSubject[] {
  const parameters = signature ? compiler.parametersOf(signature) : [];
  const subjects = call.arguments.flatMap((node, at): PossibleSubject[] => {
    const parameter = parameters[at];
    return at === position
      ? []
      : [
          {
            role: "argument",
            node,
            type: () => (parameter ? compiler.typeOfSymbol(parameter) : compiler.typeAt(node)),
          },
        ];
  });
  if (subjects.length > 0) return subjects;

  // `match(value)(handlers)`, `value.match(handlers)` and `match(handlers)(value)`.
  const callee = unwrap(compiler, call.expression);
  const given = compiler.is(callee, "CallExpression")
    ? callee.arguments[0]
    : asMethodCall(compiler, call)?.receiver;
  // Looking for a tag in a module would type all that it exports.
  if (given && !isModule(compiler, given))
    subjects.push({ role: "receiver", node: given, type: () => compiler.typeAt(given) });
  const node = lastName(compiler, callee) ?? callee;
  if (signature)
    subjects.push({
      role: "later",
      node,
      type: () => firstParameterOf(compiler, compiler.returnTypeOf(signature)),
    });
  return subjects;
}

/** One way to turn the values of a type into keys. */
export interface Tagging {
  readonly tags: ReadonlySet<string>;
  keysOf(space: Space): Space;
}

const taggingsOf = memoizePer((compiler: Compiler, type: Type): Tagging[] => {
  const space = declaredSpaces(compiler).of(type);
  const members = realMembers(space).filter(
    (member) => member.kind !== "unit" || (member.value !== null && member.value !== undefined),
  );
  const taggings = members.every((member) => member.kind === "unit")
    ? [keySpace]
    : members.every((member) => member.kind === "object" || member.kind === "array")
      ? discriminantsOf(compiler, space).map(
          ({ key }) =>
            (each: Space): Space =>
              keySpace(fieldSpace(each, key)),
        )
      : [];
  return taggings.map((keysOf) => ({ keysOf, tags: new Set(keysIn(keysOf(space))) }));
});

export function keysIn(keys: Space): string[] {
  return realMembers(keys).flatMap((member) =>
    member.kind === "unit" && typeof member.value === "string" ? member.value : [],
  );
}

export function taggingsOfSubject({ compiler }: Source, subject: PossibleSubject): Tagging[] {
  const type = subject.type();
  return type ? taggingsOf(compiler, type) : [];
}

export function matchOn(
  source: Source,
  { handlers }: Candidate,
  { node, type }: PossibleSubject,
  keys: (space: Space) => Space,
  options: KeyedOptions,
): Match {
  const { compiler } = source;
  return keyedMatch(
    source,
    mapSubject(subjectOfType(compiler, type() ?? compiler.typeAt(node), node), keys),
    handlers,
    options,
  );
}
