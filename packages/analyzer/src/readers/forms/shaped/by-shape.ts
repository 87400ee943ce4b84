import { spaceOf, type Member, type Space } from "@casewise/engine";
import type { Match } from "../../../model/match.ts";
import type { Source } from "../../../model/source.ts";
import { declaredSpaces } from "../../../semantics/types/spaces.ts";
import { bestFit, resolvedOverload, writtenKeys, type Fit } from "./fit.ts";
import { isSatisfiedBy } from "./handler-set.ts";
import type { MatcherCall, Overload } from "./matcher-calls.ts";
import { keysIn, matchOn } from "./subjects.ts";
import { isVisitor } from "./visitor.ts";

/** What a dialect knows of its matchers, beyond their signature. */
export interface MatcherTraits {
  /** Whether handlers that are all optional make a matcher. Elsewhere they are callbacks named after the tags. */
  readonly takesCallbacks?: boolean;
  /** Whether a key is enough even if it holds `undefined`. */
  readonly undefinedCounts?: boolean;
}

/** Reads a call whose signature has one handler for each tag of its subject. */
export function readByShape(source: Source, call: MatcherCall, traits: MatcherTraits): Match | undefined {
  // Most objects that are passed to a function are its options, all of which may be left out.
  const isOptions = ({ handlers: { keys, forms } }: Overload): boolean =>
    keys.size > 0 && !keys.has("_") && forms.every((form) => form.size === 0);
  if (call.overloads.every(isOptions) && !call.setting && !traits.takesCallbacks) return undefined;
  const fit = bestFit(source, call);
  if (!fit) return undefined;
  const { keys, wildcard, forms } = fit;
  const isComplete = (form: ReadonlySet<string>): boolean => keys.every((key) => form.has(key));
  const hasWildcard = (form: ReadonlySet<string>): boolean => wildcard !== undefined && form.has(wildcard);
  const isLax = forms.some((form) => !isComplete(form) && !hasWildcard(form));
  const hasCompleteForm = forms.some(isComplete);
  const mayBeHooks = isLax && !hasCompleteForm && !call.setting && !traits.takesCallbacks;
  if (mayBeHooks && (wildcard !== "_" || isVisitor(source, call, fit))) return undefined;

  // An author who offers a partial form beside the complete one means it to be used.
  const mustCover = isLax
    ? call.setting !== undefined || (wildcard === "_" && !hasCompleteForm)
    : !compilesWithoutSomeKeys(source, call, fit);
  return matchOn(source, call, fit.subject, keySpaceOf(source, fit, isLax), {
    wildcard,
    wildcardIsRequired: forms.every(hasWildcard),
    mustCover,
    undefinedCounts: traits.undefinedCounts,
  });
}

/** Once its type arguments are inferred, a signature may ask for less than their constraints do. */
function compilesWithoutSomeKeys(source: Source, call: MatcherCall, fit: Fit): boolean {
  const written = writtenKeys(source, call);
  if (isSatisfiedBy(fit, written)) return false;
  const resolved = resolvedOverload(source, call);
  return resolved !== undefined && isSatisfiedBy(resolved.handlers, written);
}

/** The signature asks for every handler, whatever is known of the value. Only a lax one lets narrowing spare some. */
function keySpaceOf({ compiler }: Source, fit: Fit, isLax: boolean): (space: Space) => Space {
  const { subject, tagging, keyOfTag, keys } = fit;
  const narrowedTags = (): string[] =>
    keysIn(tagging.keysOf(declaredSpaces(compiler).of(compiler.typeAt(subject.node))));
  const possible = new Set(
    isLax && subject.role !== "later" ? narrowedTags().map((tag) => keyOfTag.get(tag)) : keys,
  );
  return (space) => {
    // A key that is the very tag keeps its type, so that it can be written as the member of an enum.
    const members = tagging.keysOf(space).members();
    const known = new Map(members.flatMap((each) => (each.kind === "unit" ? [[each.value, each]] : [])));
    return spaceOf(
      keys.map((value): Member => ({
        kind: "unit",
        value,
        ...known.get(value),
        phantom: !possible.has(value),
      })),
    );
  };
}
