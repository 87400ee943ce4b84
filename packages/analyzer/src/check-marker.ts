import { append } from "@casewise/compiler";
import { checkMatch, type Verdict } from "./check-match.ts";
import type { Skip, Span } from "./model/finding.ts";
import type { Match } from "./model/match.ts";
import type { Source } from "./model/source.ts";
import { isPartOfAMatch } from "./readers/dialects/lists/overlap.ts";
import { typeOfMarker } from "./readers/dialects/lists/variant-type.ts";
import { findingsOf } from "./rules/checks.ts";
import { asMarked, gapsInParts } from "./rules/exhaustive/marked.ts";
import type { Marker } from "./semantics/syntax/markers.ts";
import { declaredSpaces } from "./semantics/types/spaces.ts";
import { whyUntyped } from "./semantics/types/units.ts";
import { variantsIn } from "./sites/variants.ts";
import { IDLE_MARKER } from "./wording/lists.ts";

export interface MarkerVerdict {
  /** The site that it marks. The forks of a stored chain are several. */
  readonly marked: readonly { readonly match: Match; readonly verdict: Verdict }[];
  /** What is wrong with the marker itself. */
  readonly fault?: string;
}

/** A marker is about the first site in the code below it, or the first on the type that it names. */
export function checkMarker(
  source: Source,
  marker: Marker,
  matches: readonly Match[],
  skips: readonly Skip[],
): MarkerVerdict {
  const { compiler, file } = source;
  const { typeName } = marker;
  const type = typeOfMarker(compiler, file, marker);
  const idle = (fault: string): MarkerVerdict => ({ marked: [], fault });
  if (typeName !== undefined) {
    if (!type || whyUntyped(compiler, type.type) === "unresolved")
      return idle(IDLE_MARKER.unresolved(typeName));
    if (variantsIn(compiler, declaredSpaces(compiler).of(type.type)).list.length < 2)
      return idle(IDLE_MARKER.noUnion(typeName));
  }

  const verdictOn = (match: Match): Verdict | undefined => {
    if (match.subject.untyped === "unresolved" && !type) return { findings: [], skip: "unresolved" };
    const whole = asMarked(compiler, match, type);
    if (whole) return checkMatch(source, whole, ["exhaustive"], {});
    const gaps = gapsInParts(compiler, match, type);
    if (gaps === "complex") return { findings: [], skip: gaps };
    return gaps && { findings: findingsOf("exhaustive", gaps) };
  };
  for (const group of sitesBelow(marker, matches)) {
    const marked = group.flatMap((match) => {
      const verdict = verdictOn(match);
      return verdict ? { match, verdict } : [];
    });
    if (marked.length > 0) return { marked };
    // The marker is not meant for something in an arm of a match on another type.
    if (!type && group.some(({ isIncidental }) => !isIncidental)) break;
  }
  if (skips.some(marker.holds)) return { marked: [] };
  return idle(typeName === undefined ? IDLE_MARKER.noSite : IDLE_MARKER.noSiteOn(typeName));
}

/** In order of position. A matcher object may stand apart from its subject. */
function sitesBelow(marker: Marker, matches: readonly Match[]): Match[][] {
  const byStart = new Map<number, Match[]>();
  for (const match of matches) {
    const firstArm = match.noun === "Match" ? match.arms("proof")[0] : undefined;
    const spans: (Span | undefined)[] = [match.subject.span, firstArm?.span];
    const span = spans.find((each) => each && marker.holds(each));
    if (!span || match.hasNoSite || isPartOfAMatch(match, matches)) continue;
    // Of the fields of a list of objects, the first is meant.
    if (match.noun !== "List" || !byStart.has(span.start)) append(byStart, span.start, match);
  }
  return [...byStart].sort(([a], [b]) => a - b).map(([, group]) => group);
}
