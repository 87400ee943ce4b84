const PREFIX = /^(on|when|if|case|visit|handle)(?=[A-Z\d_])/;

const squashed = (word: string): string => word.toLowerCase().replace(/[-_ ./:]/g, "");

export const USUAL_WILDCARDS = ["_", "default", "otherwise", "else", "orElse"].flatMap((word) =>
  word === "_" ? word : [word, `on${word.charAt(0).toUpperCase()}${word.slice(1)}`],
);

/** The key that is named after each tag: `NOT_FOUND` may go to that very key, to `notFound` or to `onNotFound`. */
export function keysByTag(tags: ReadonlySet<string>, keys: ReadonlySet<string>): Map<string, string> {
  const found = new Map<string, string>();
  const spare = new Map<string, string>();
  for (const key of keys) {
    if (tags.has(key)) found.set(key, key);
    else spare.set(squashed(key.replace(PREFIX, "")), key).set(squashed(key), key);
  }
  const taken = new Set<string>();
  for (const tag of tags) {
    const key = found.has(tag) ? undefined : spare.get(squashed(tag));
    if (key === undefined || taken.has(key)) continue;
    taken.add(key);
    found.set(tag, key);
  }
  return found;
}
