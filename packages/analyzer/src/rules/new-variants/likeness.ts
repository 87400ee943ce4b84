import type { Site } from "../../model/site.ts";
import type { Lines } from "./lines.ts";
import { wordsIn } from "./sites.ts";

/** A long body says no more about which site this is than its start does. */
const LONGEST_STATEMENT = 80;

/** Any two sites have these in common. */
const KEYWORDS = wordsIn(
  "as async break case const default else export function if let new readonly return switch with",
);

/** The share of their members that two sets have in common, from 0 to 1. */
export function likeness<Item>(a: ReadonlySet<Item>, b: ReadonlySet<Item>): number {
  const shared = [...a].filter((item) => b.has(item)).length;
  return a.size + b.size === 0 ? 1 : (2 * shared) / (a.size + b.size);
}

/**
 * What tells a site from others on its union: the words of its statement and of the lines that open the blocks around
 * it. They survive a move and a formatter. Indentation shows the blocks, in markup as in code.
 */
export function fingerprintOf({ texts }: Lines, line: number, site: Site): Set<string> {
  const indentAt = (at: number): number => texts[at]?.search(/\S/) ?? -1;
  const own = indentAt(line);
  const parts = [texts[line]];
  for (let at = line + 1; at < Math.min(texts.length, line + LONGEST_STATEMENT); at++) {
    const indent = indentAt(at);
    const goesOn = indent === own && /^\s*([)\]}.?:|&]|\{:|else\b|case\b|default\b)/.test(texts[at] ?? "");
    if (indent >= 0 && indent <= own && !goesOn) break;
    parts.push(texts[at]);
  }
  for (let [at, inner] = [line - 1, own]; at >= 0 && inner > 0; at--) {
    const indent = indentAt(at);
    // A line that closes a bracket ends a header that began further up.
    if (indent < 0 || indent >= inner || /^\s*[)\]}]/.test(texts[at] ?? "")) continue;
    parts.push(texts[at]);
    inner = indent;
  }
  const words = new Set(wordsIn(parts.join("\n")));
  for (const word of [...KEYWORDS, ...site.variants.flatMap(({ label }) => wordsIn(label))])
    words.delete(word);
  return words;
}

export interface Candidate<Item> {
  readonly before: Item;
  readonly after: Item;
  readonly score: number;
}

/** Pairs items one to one, the highest scores first. Of equal scores, the earlier wins. */
export function bestPairs<Item>(candidates: readonly Candidate<Item>[]): Candidate<Item>[] {
  const taken = new Set<Item>();
  return candidates
    .toSorted((a, b) => b.score - a.score)
    .filter(({ before, after }) => !taken.has(before) && !taken.has(after) && taken.add(before).add(after));
}
