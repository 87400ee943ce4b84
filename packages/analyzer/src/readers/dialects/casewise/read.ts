import type { Call, Expression } from "@casewise/compiler";
import { ANY, not, type Space } from "@casewise/engine";
import type { Match, ReadStep, Subject } from "../../../model/match.ts";
import type { Source } from "../../../model/source.ts";
import { NULLISH } from "../../../semantics/conditions/patterns.ts";
import { constantValue } from "../../../semantics/syntax/constants.ts";
import { asMethodCall } from "../../../semantics/syntax/expressions.ts";
import { isUnknown, partsOf } from "../../../semantics/types/units.ts";
import { isDialectOn } from "../../../settings.ts";
import { readHandedIn, type ChainLibrary } from "../../forms/chain/handed-in.ts";
import { fieldSpace, keySpace } from "../../forms/keyed/key-space.ts";
import { keyedMatch } from "../../forms/keyed/keyed-match.ts";
import { libraryCalls, type LibraryCall } from "../../forms/library-calls.ts";
import { mapSubject, subjectOf, subjectOfCall } from "../../forms/subject.ts";
import { LINKS, readChain } from "./chain.ts";
import { kindSpace } from "./kinds.ts";

export function readCasewise(source: Source): ReadStep[] {
  if (!isDialectOn(source.settings, "casewise")) return [];
  const fits = ({ arguments: { length } }: Call): boolean => length >= 1 && length <= 3;
  const calls = libraryCalls(source, "casewise", ["match", "matchType"], fits);
  const library: ChainLibrary = {
    packageName: "casewise",
    armMethods: ["case"],
    links: LINKS,
    read: (start, subject) => readChain(source, start, subject),
  };
  return [...calls.map((each) => () => readCall(source, each)), ...readHandedIn(source, library, calls)];
}

function* readCall(source: Source, { call, callee }: LibraryCall): Iterable<Match> {
  const { compiler } = source;
  const [first, second, third] = call.arguments as readonly Expression[] as [
    Expression,
    Expression?,
    Expression?,
  ];
  const keyed = (
    subject: Subject,
    arms: Expression,
    keys: (space: Space) => Space,
    takesNullish: boolean,
  ): Match =>
    keyedMatch(source, mapSubject(subject, keys), arms, {
      wildcard: "_",
      wildcardPattern: takesNullish ? ANY : not(NULLISH),
    });
  const byTag = (space: Space): Space => keySpace(fieldSpace(space, "tag"));

  if (callee.name === "matchType") {
    const match =
      second && keyed(subjectOf(compiler, first), second, (space) => kindSpace(compiler, space), true);
    if (match)
      yield {
        ...match,
        nullishValues: ["Null", "Undefined"],
        isOpen: isUnknown(compiler, compiler.typeAt(first)),
      };
  } else if (isSumMethod(source, call)) {
    const receiver = asMethodCall(compiler, call)?.receiver;
    // `maybe?.match(…)` does not run at all without a value.
    if (receiver)
      yield keyed(subjectOf(compiler, receiver), first, (space) => byTag(withoutNullish(space)), true);
  } else if (!second) {
    yield* readChain(source, call, subjectOfCall(compiler, call, first));
  } else if (!third) {
    yield keyed(subjectOf(compiler, first), second, byTag, false);
  } else {
    const key = constantValue(compiler, second)?.value;
    const subject = subjectOf(compiler, first);
    const isKnown = typeof key === "string" || typeof key === "number";
    yield keyed(
      isKnown ? subject : { ...subject, untyped: "unresolved" },
      third,
      (space) => keySpace(fieldSpace(space, String(key))),
      true,
    );
  }
}

function isSumMethod({ compiler }: Source, call: Call): boolean {
  const method = asMethodCall(compiler, call);
  if (!method || call.arguments.length !== 1) return false;
  return partsOf(compiler, compiler.typeAt(method.receiver)).some((part) =>
    compiler.propertyOf(part, "~sumType"),
  );
}

function withoutNullish(space: Space): Space {
  return { members: () => space.members().filter((member) => member.kind !== "unit") };
}
