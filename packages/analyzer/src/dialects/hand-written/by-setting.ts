import type { Skip } from "../../finding.ts";
import type { Match } from "../../match.ts";
import type { Source } from "../../source.ts";
import { isDialectOn, type MatcherSetting } from "../../settings.ts";
import { lastName, spanOf, unwrap } from "../../syntax/expressions.ts";
import { importsOf } from "../../syntax/imports.ts";
import { whyUntyped } from "../../types/units.ts";
import { entriesOf } from "../../forms/keyed/entries.ts";
import type { Candidate } from "../../forms/shaped/candidates.ts";
import { possibleSubjects, matchOn, taggingsOfSubject, type Tagging } from "../../forms/shaped/subjects.ts";

export function settingFor(
  { compiler, settings }: Source,
  call: Candidate["call"],
): MatcherSetting | undefined {
  if (!settings.matchers?.length || !isDialectOn(settings, "hand-written")) return undefined;
  const name = lastName(compiler, call.expression);
  if (!name) return undefined;
  const imported = importsOf(compiler, name.getSourceFile()).get(name.text)?.imported;
  const written = unwrap(compiler, call.expression).getText().replace(/\s/g, "");
  return settings.matchers.find((each) => [name.text, imported, written].includes(each.name));
}

/** A function that a setting names is a matcher whatever its signature says. */
export function readBySetting(
  source: Source,
  candidate: Candidate,
  { wildcard = "_" }: MatcherSetting,
): Match | Skip | undefined {
  const written = new Set(entriesOf(source, candidate.handlers).map(({ key }) => key));
  const [subject] = possibleSubjects(source.compiler, candidate, undefined);
  if (!subject) return undefined;
  const reason = whyUntyped(source.compiler, source.compiler.typeAt(subject.node));
  if (reason) return { ...spanOf(subject.node), reason };
  const overlap = ({ tags }: Tagging): number => [...tags].filter((tag) => written.has(tag)).length;
  const [tagging] = taggingsOfSubject(source, subject).toSorted((a, b) => overlap(b) - overlap(a));
  return tagging && matchOn(source, candidate, subject, tagging.keysOf, { wildcard });
}
