import type { Skip } from "../../../model/finding.ts";
import type { Match } from "../../../model/match.ts";
import type { Source } from "../../../model/source.ts";
import { spanOf } from "../../../semantics/syntax/expressions.ts";
import { whyUntypedAt } from "../../../semantics/types/failed-inference.ts";
import type { MatcherSetting } from "../../../settings.ts";
import type { Candidate } from "../../forms/shaped/candidates.ts";
import { writtenKeys } from "../../forms/shaped/fit.ts";
import { matchOn, possibleSubjects, taggingsOfSubject, type Tagging } from "../../forms/shaped/subjects.ts";

/** A function that a setting names is a matcher whatever its signature says. */
export function readBySetting(
  source: Source,
  candidate: Candidate,
  { wildcard = "_" }: MatcherSetting,
): Match | Skip {
  const { compiler } = source;
  const [subject] = possibleSubjects(compiler, candidate, undefined);
  if (!subject) return { ...spanOf(candidate.call.expression), reason: "unread" };
  const reason = whyUntypedAt(compiler, subject.node);
  const written = writtenKeys(source, candidate);
  const overlap = ({ tags }: Tagging): number => [...tags].filter((tag) => written.has(tag)).length;
  const [tagging] = reason
    ? []
    : taggingsOfSubject(source, subject).toSorted((a, b) => overlap(b) - overlap(a));
  return tagging
    ? matchOn(source, candidate, subject, tagging.keysOf, { wildcard })
    : { ...spanOf(subject.node), reason: reason ?? "unread" };
}
