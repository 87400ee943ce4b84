import { distance } from "fastest-levenshtein";
import type { Site, SiteVariant } from "../../model/site.ts";
import { bestPairs } from "./likeness.ts";
import { isNamed } from "./sites.ts";

/** From this likeness of their spellings on, two variants are taken for one that was renamed, wherever they stand. */
const LEAST_FOR_RENAME = 0.6;

const keysOf = ({ variants }: Site): Set<string> => new Set(variants.map(({ key }) => key));

/** The variants that are new at a site and that it leaves. */
export function newVariantsLeft(before: Site, after: Site): SiteVariant[] {
  const [oldKeys, keys] = [keysOf(before), keysOf(after)];
  const added = after.variants.filter(({ key }) => !oldKeys.has(key) && !oldKeys.has(primitiveOf(key)));
  const gone = before.variants.filter(({ key }) => !keys.has(key));
  const renames = bestPairs(
    gone.flatMap((old) =>
      added.flatMap((variant) => {
        const spelling = likenessOfSpelling(old.key, variant.key);
        const isInPlace =
          !old.declaredAt ||
          !variant.declaredAt ||
          declaredBefore(old, before, keys) === declaredBefore(variant, after, oldKeys);
        const score = spelling + Number(isInPlace) + Number(isNamed(old) === isNamed(variant));
        return isInPlace || spelling >= LEAST_FOR_RENAME ? { before: old, after: variant, score } : [];
      }),
    ),
  );
  const leftAsBefore = new Set(renames.flatMap((pair) => (isNamed(pair.before) ? [] : pair.after)));
  return added.filter((variant) => !isNamed(variant) && !leftAsBefore.has(variant));
}

/** A type that held `string` could already be any string. */
function primitiveOf(key: string): string {
  return key.startsWith('"') ? "string" : /^-?[\d.]+$/.test(key) ? "number" : key;
}

/** How many of the variants that both sides have are declared before this one, in its file. */
function declaredBefore({ declaredAt: own }: SiteVariant, site: Site, kept: ReadonlySet<string>): number {
  return site.variants.filter(
    ({ key, declaredAt }) =>
      kept.has(key) && own && declaredAt?.fileName === own.fileName && declaredAt.start < own.start,
  ).length;
}

function likenessOfSpelling(...keys: [string, string]): number {
  const [a = "", b = ""] = keys.map((key) => key.replace(/^[\w$]+\.|["_-]/g, "").toLowerCase());
  return 1 - distance(a, b) / Math.max(a.length, b.length, 1);
}
