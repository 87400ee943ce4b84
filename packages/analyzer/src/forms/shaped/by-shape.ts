import { spaceOf, type Member, type Space } from "@casewise/engine";
import type { Signature } from "../../compiler/compiler.ts";
import type { Match } from "../../match.ts";
import type { Source } from "../../source.ts";
import { isDialectOn, type Dialect, type MatcherSetting } from "../../settings.ts";
import { libraryNameOf } from "../../syntax/library.ts";
import { declaredSpaces } from "../../types/spaces.ts";
import { partsOf } from "../../types/units.ts";
import { entriesOf } from "../keyed/entries.ts";
import { hasMatcherName, type Candidate } from "./candidates.ts";
import { handlerSetOf, shapeFor, USUAL_WILDCARDS, type HandlerSet } from "./handler-set.ts";
import { keysIn, possibleSubjects, matchOn, taggingsOfSubject } from "./subjects.ts";

/** Whose matcher a signature is; undefined for those that have a reader of their own. */
function dialectOf({ compiler }: Source, signature: Signature, position: number): Dialect | undefined {
  const parameter = compiler.parametersOf(signature)[position];
  const declared = parameter && libraryNameOf(compiler, parameter);
  if (declared?.package.name === "casewise") return undefined;
  if (declared?.package.name === "unionize") return "unionize";
  if (declared?.package.name !== "effect") return "hand-written";
  return declared.module === "Match" ? undefined : declared.module === "Data" ? "effect" : "hand-written";
}

export function readByShape(
  source: Source,
  candidate: Candidate,
  setting: MatcherSetting | undefined,
): Match | undefined {
  const { compiler } = source;
  const { call, position } = candidate;
  const handlersOf = (signature: Signature): HandlerSet | undefined => {
    const parameter = compiler.parametersOf(signature)[position];
    return parameter && handlerSetOf(compiler, compiler.typeOfEntity(parameter));
  };
  const signatures = partsOf(compiler, compiler.typeAt(call.expression)).flatMap((part) =>
    compiler.signaturesOf(part, "call"),
  );
  const fitting = signatures.filter(
    (signature) => compiler.parametersOf(signature).length === call.arguments.length,
  );

  for (const declared of fitting.length > 0 ? fitting : signatures) {
    let signature: Signature | undefined = declared;
    let handlers = handlersOf(declared);
    const dialect = handlers && dialectOf(source, declared, position);
    if (!handlers || !dialect || !isDialectOn(source.settings, dialect)) continue;
    // Handlers that are mapped from a type parameter show only once that is inferred.
    if ([...handlers.keys].every((key) => USUAL_WILDCARDS.includes(key) || key === setting?.wildcard)) {
      signature = namesATag(source, candidate) ? compiler.resolvedSignature(call) : undefined;
      handlers = signature && handlersOf(signature);
    }
    const match = signature && handlers && matchOf(source, candidate, signature, handlers, dialect, setting);
    if (match) return match;
  }
  return undefined;
}

/** A cheap test before a costly inference: is some key, if there is any, a tag of something in the call? */
function namesATag(source: Source, candidate: Candidate): boolean {
  const keys = entriesOf(source, candidate.handlers).flatMap(({ key }) => key ?? []);
  return possibleSubjects(source.compiler, candidate, undefined).some((subject) =>
    taggingsOfSubject(source, subject).some(
      ({ tags }) => tags.size > 1 && (keys.length === 0 || keys.some((key) => tags.has(key))),
    ),
  );
}

function matchOf(
  source: Source,
  candidate: Candidate,
  signature: Signature,
  handlers: HandlerSet,
  dialect: Dialect,
  setting: MatcherSetting | undefined,
): Match | undefined {
  const { compiler } = source;
  // No subject could fit, and finding its tags is costly.
  if (handlers.keys.size < 2) return undefined;
  const wildcards = setting ? [setting.wildcard ?? "_"] : USUAL_WILDCARDS;
  for (const subject of possibleSubjects(compiler, candidate, signature)) {
    for (const tagging of taggingsOfSubject(source, subject)) {
      // A receiver that is narrowed shows only some of the tags that its method asks handlers for.
      const isNarrowed =
        subject.role === "receiver" &&
        hasMatcherName(source, candidate.call) &&
        tagging.tags.size > 0 &&
        [...tagging.tags].every((tag) => handlers.keys.has(tag));
      const tags = isNarrowed
        ? new Set([...handlers.keys].filter((key) => tagging.tags.has(key) || !wildcards.includes(key)))
        : tagging.tags;
      const shape = shapeFor(handlers, tags, wildcards);
      if (!shape) continue;
      // Optional callbacks that happen to be named after the tags are no matcher, unless `_` is among them.
      const isPartial = shape.isLax && shape.wildcard !== "_" && !setting;
      if (isPartial && dialect !== "unionize") continue;

      // The signature asks for every handler, whatever is known of the value. Only a lax one lets narrowing spare some.
      const possible =
        shape.isLax && subject.role !== "later"
          ? new Set(keysIn(tagging.keysOf(declaredSpaces(compiler).of(compiler.typeAt(subject.node)))))
          : tags;
      const keys = (space: Space): Space => {
        const known = new Map(
          tagging
            .keysOf(space)
            .members()
            .flatMap((member) => (member.kind === "unit" ? [[member.value, member]] : [])),
        );
        return spaceOf(
          [...tags].map((value): Member => ({
            kind: "unit",
            value,
            ...known.get(value),
            phantom: !possible.has(value),
          })),
        );
      };
      return matchOn(source, candidate, subject, keys, {
        ...shape,
        mustCover: !isPartial,
        undefinedCounts: dialect === "hand-written",
      });
    }
  }
  return undefined;
}
