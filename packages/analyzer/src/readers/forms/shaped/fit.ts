import { lazy } from "@casewise/compiler";
import type { Source } from "../../../model/source.ts";
import { entriesOf } from "../keyed/entries.ts";
import { hasMatcherName, showsAFunction, type Candidate } from "./candidates.ts";
import { forbids, handlersIn, hasEnoughArguments, takesFunctions, type HandlerSet } from "./handler-set.ts";
import type { MatcherCall, Overload } from "./matcher-calls.ts";
import { keysByTag, USUAL_WILDCARDS } from "./naming.ts";
import { possibleSubjects, taggingsOfSubject, type PossibleSubject, type Tagging } from "./subjects.ts";

/** How the handlers of an overload serve the tags of something in the call: one for each, and perhaps a wildcard. */
export interface Fit {
  readonly overload: Overload;
  readonly subject: PossibleSubject;
  readonly tagging: Tagging;
  readonly keyOfTag: ReadonlyMap<string, string>;
  /** Without the wildcard. */
  readonly keys: readonly string[];
  readonly wildcard: string | undefined;
  readonly forms: HandlerSet["forms"];
}

export function writtenKeys(source: Source, { handlers }: Candidate): Set<string> {
  return new Set(entriesOf(source, handlers).flatMap(({ key }) => key ?? []));
}

/** Overloads with the same keys are forms of one matcher. Of several matchers, the call means the closest. */
export function bestFit(source: Source, call: MatcherCall): Fit | undefined {
  const matchers = new Map<string, Fit>();
  for (const overload of likelyOverloads(source, call)) {
    const fit = fitOf(source, call, overload);
    if (!fit || !hasEnoughArguments(source.compiler, overload.signature, call)) continue;
    const name = JSON.stringify(fit.keys.toSorted());
    const { forms = [], wildcard = fit.wildcard } = matchers.get(name) ?? {};
    matchers.set(name, { ...(matchers.get(name) ?? fit), wildcard, forms: [...forms, ...fit.forms] });
  }
  const fits = [...matchers.values()];
  if (fits.length < 2) return fits[0];
  const written = writtenKeys(source, call);
  const known = ({ keys }: Fit): number => keys.filter((key) => written.has(key)).length;
  return fits.sort((a, b) => known(b) - known(a) || a.keys.length - b.keys.length)[0];
}

/** Beside an overload of the call's own length, a longer one mostly takes the subject where that takes handlers. */
function likelyOverloads({ compiler }: Source, { overloads, call }: MatcherCall): readonly Overload[] {
  const exact = overloads.filter(
    ({ signature }) => compiler.parametersOf(signature).length === call.arguments.length,
  );
  const exactKeys = new Set(exact.flatMap(({ handlers }) => [...handlers.keys]));
  const sharesAKey = ({ handlers: { keys } }: Overload): boolean =>
    keys.size === 0 || [...keys].some((key) => exactKeys.has(key));
  return exact.length > 0 ? overloads.filter(sharesAKey) : overloads;
}

function fitOf(source: Source, call: MatcherCall, declared: Overload): Fit | undefined {
  const wildcards = call.setting ? [call.setting.wildcard ?? "_"] : USUAL_WILDCARDS;
  // Handlers that are mapped from a type parameter show only once that is inferred.
  const isMapped = [...declared.handlers.keys].every((key) => wildcards.includes(key));
  const overload = isMapped ? inferred(source, call) : declared;
  if (!overload || overload.handlers.keys.size === 0) return undefined;
  const { compiler } = source;
  const { keys, forms } = overload.handlers;
  const isNamed = hasMatcherName(source, call.call);
  if (!showsAFunction(source, call) && !takesFunctions(compiler, overload.handlers, Number(isNamed)))
    return undefined;

  for (const subject of possibleSubjects(compiler, call, overload.signature)) {
    for (const tagging of taggingsOfSubject(source, subject)) {
      const keyOfTag = keysByTag(tagging.tags, keys);
      if (keyOfTag.size === 0 || keyOfTag.size < tagging.tags.size) continue;
      const named = new Set(keyOfTag.values());
      const spare = [...keys].filter((key) => !named.has(key) && !forbids(compiler, overload.handlers, key));
      const wildcard = spare.find((key) => wildcards.includes(key));
      // A receiver that is narrowed shows only some of the tags that its method asks handlers for.
      const mayBeNarrowed = subject.role === "receiver" && isNamed;
      if (!mayBeNarrowed && spare.some((key) => key !== wildcard)) continue;
      return {
        overload,
        subject,
        tagging,
        keyOfTag,
        keys: [...named, ...spare].filter((key) => key !== wildcard),
        wildcard,
        forms,
      };
    }
  }
  return undefined;
}

/** The overload that the compiler picks, with its type arguments. */
export function resolvedOverload({ compiler }: Source, candidate: Candidate): Overload | undefined {
  const signature = compiler.resolvedSignature(candidate.call);
  const handlers = signature && handlersIn(compiler, signature, candidate);
  return handlers && hasEnoughArguments(compiler, signature, candidate) ? { signature, handlers } : undefined;
}

/** Inference is costly, so it waits for a cheap test: is some key, if there is any, named after a tag in the call? */
function inferred(source: Source, candidate: Candidate): Overload | undefined {
  const written = lazy(() => writtenKeys(source, candidate));
  const fewestTags = hasMatcherName(source, candidate.call) ? 1 : 2;
  const namesATag = possibleSubjects(source.compiler, candidate, undefined).some((subject) =>
    taggingsOfSubject(source, subject).some(({ tags }) =>
      written().size === 0 ? tags.size >= fewestTags : keysByTag(tags, written()).size > 0,
    ),
  );
  return namesATag ? resolvedOverload(source, candidate) : undefined;
}
