// Unions and intersections.
import { and, not, operandsOf, or, type Key, type Pattern, type Value } from "@casewise/engine";
import { holdsUncertain } from "../../../semantics/conditions/identified.ts";
import { constantValue } from "../../../semantics/syntax/constants.ts";
import { ENTRIES } from "../../../semantics/types/contents.ts";
import type { Library, SchemaCall } from "./call.ts";
import { atMost, listedValues, UNMODELLED } from "./certainty.ts";
import { factsOf, weakest, withFacts, type Facts, type ObjectSchema } from "./facts.ts";
import { takesAbsentAsUndefined } from "./presence.ts";

type Parts = readonly Pattern[] | undefined;

function sharedFacts(parts: readonly Pattern[], library: Library): Facts {
  const facts = parts.map(factsOf);
  const objects = facts.map((each) => each.objects);
  return {
    key: library === "valibot" || facts.every(({ key }) => key === "required") ? "required" : undefined,
    output: weakest(facts.map(({ output }) => output)),
    objects: objects.every((each) => each !== undefined) ? objects.flat() : undefined,
  };
}

export function unionOf(options: Parts, library: Library): Pattern {
  if (!options) return UNMODELLED;
  const facts = sharedFacts(options, library);
  const key = facts.key ?? (options.some(takesAbsentAsUndefined) ? "optional" : undefined);
  return withFacts(or(options), { ...facts, key, options });
}

/** A union that tries only the option that a tag picks. That makes no difference if each has plain tags of its own. */
export function readTaggedUnion({ library, all: [first, second], reader }: SchemaCall): Pattern {
  const options = second && reader.itemsOf(second);
  if (!first || !options) return UNMODELLED;
  const key = reader.followed(first, (node) => constantValue(reader.compiler, node))?.value;
  const tags = options.map((option) => (typeof key === "string" ? tagsOf(option, key) : undefined));
  const isPlain =
    tags.every((each) => each !== undefined) && new Set(tags.flat()).size === tags.flat().length;
  return withFacts(isPlain ? or(options) : atMost(or(options)), {
    ...sharedFacts(options, library),
    options,
  });
}

function tagsOf(option: Pattern, key: Key): Value[] | undefined {
  const lists = factsOf(option).objects?.map(({ fields }) => {
    const tag = fields.get(key);
    return tag && factsOf(tag).output === "same" ? listedValues(tag) : undefined;
  });
  return lists?.every((each) => each !== undefined) ? [...new Set(lists.flat())] : undefined;
}

/** Takes what exactly one of the options takes. */
export function exclusiveUnionOf(options: Parts, library: Library): Pattern {
  if (!options) return UNMODELLED;
  const pattern = options.some((option) => holdsUncertain(option, () => true))
    ? atMost(or(options))
    : or(options.map((option, at) => and([option, not(or(options.toSpliced(at, 1)))])));
  return withFacts(pattern, sharedFacts(options, library));
}

/** An intersection also fails where the outputs of its parts cannot be merged. */
export function intersectionOf(parts: Parts, library: Library): Pattern {
  // Zod 4 forgives a key that one side refuses, if the other knows it.
  if (!parts || (library === "zod4" && parts.some(testsOtherKeys))) return UNMODELLED;
  const merges = parts.every((part, at) => parts.slice(0, at).every((other) => outputsMerge(part, other)));
  return withFacts(merges ? and(parts) : atMost(and(parts)), sharedFacts(parts, library));
}

function testsOtherKeys(schema: Pattern): boolean {
  return schema.kind === "object" ? schema.fields.has(ENTRIES) : operandsOf(schema).some(testsOtherKeys);
}

const isUnchanged = (schema: Pattern): boolean => factsOf(schema).output === "same";

function outputsMerge(a: Pattern, b: Pattern): boolean {
  if (isUnchanged(a) && isUnchanged(b)) return true;
  const [left, right] = [factsOf(a).objects, factsOf(b).objects];
  return !!left && !!right && left.every((one) => right.every((other) => objectsMerge(one, other)));
}

function objectsMerge(a: ObjectSchema, b: ObjectSchema): boolean {
  const agree = (one: Pattern | undefined, other: Pattern | undefined): boolean =>
    !one || !other || (isUnchanged(one) && isUnchanged(other));
  const keys = [...a.fields.keys(), ...b.fields.keys()];
  return (
    agree(a.others, b.others) &&
    keys.every((key) => agree(a.fields.get(key) ?? a.others, b.fields.get(key) ?? b.others))
  );
}
