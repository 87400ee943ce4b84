import { MatchError } from "../match-error.js";
import { isSumValue, VARIANT, type SumValue, type VariantInfo } from "../protocol.js";
import { describe, describeTag, hasFields, notAFunction, type Fields } from "../values.js";

// Whatever is rare stands in a function of its own, so that engines can inline the rest where `match` is called.

export function matchValue(value: unknown, arms: unknown): unknown {
  // Each variant has its own prototype, which makes every read of a sum value slow, and that of a symbol slowest.
  const variant = typeof value === "object" && (value as Partial<SumValue> | null)?.["~info"];
  return variant && variant.self === variant
    ? matchVariant(value as SumValue, variant, arms)
    : matchOther(value, arms);
}

function matchOther(value: unknown, arms: unknown): unknown {
  if (isKey(value)) return dispatch(arms, value, value, value);
  if (!isSumValue(value)) throw wrongSubject(value, "a sum value, string, number or boolean");
  return matchVariant(value, value[VARIANT], arms);
}

export function matchField(value: unknown, key: PropertyKey, arms: unknown): unknown {
  if (!hasFields(value)) throw wrongSubject(value, "an object");
  return dispatch(arms, value[key], value, value);
}

function matchVariant(subject: SumValue, variant: VariantInfo, arms: unknown): unknown {
  const { tag, tags } = variant;
  const { value } = subject;
  let position = 0;
  let arm: unknown;
  for (const key in arms as Fields) {
    // Arms mostly follow the order of the declaration, which spares the look-up.
    if (key !== tags[position++]) checkKey(subject, variant, arms, key);
    if (key === tag && Object.prototype.hasOwnProperty.call(arms, key)) arm = (arms as Fields)[key];
  }
  return typeof arm === "function" ? arm.call(arms, value) : dispatch(arms, tag, value, subject);
}

/** Calls the arm named `tag` with `input`, or else `_` with `subject`. */
export function dispatch(arms: unknown, tag: unknown, input: unknown, subject: unknown): unknown {
  const arm = hasFields(arms) && isKey(tag) ? findArm(arms, tag) : undefined;
  return typeof arm === "function" ? arm.call(arms, input) : fallBack(arms, tag, arm, subject);
}

function fallBack(arms: unknown, tag: unknown, named: unknown, subject: unknown): unknown {
  if (!hasFields(arms)) throw new TypeError(`The arms must be an object, but are ${describe(arms)}.`);
  if (named !== undefined) throw notAFunction(`The arm ${describeTag(tag)}`, named);
  const arm = findArm(arms, "_");
  if (typeof arm === "function") return arm.call(arms, subject);
  if (arm !== undefined) throw notAFunction('The arm "_"', arm);
  throw new MatchError(subject, isSumValue(subject) ? undefined : `No arm matches ${describeTag(tag)}.`);
}

// Turning an object into a key would run its code, and `["on"]` would pass for "on".
const isKey = (value: unknown): value is PropertyKey =>
  typeof value !== "object" && typeof value !== "function" && value !== undefined;

/** Reads an own arm, or one from a class. Neither `Object.prototype` nor a class's constructor gives one. */
function findArm(arms: Fields, key: PropertyKey): unknown {
  const arm = arms[key];
  return arm === undefined || isBuiltIn(arms, key) ? undefined : arm;
}

const isBuiltIn = (arms: Fields, key: PropertyKey): boolean =>
  !Object.prototype.hasOwnProperty.call(arms, key) && key in Object.prototype;

function checkKey(subject: SumValue, { tags, tagSet }: VariantInfo, arms: unknown, key: string): void {
  // The loop over keys also sees whatever a script has added to `Object.prototype`.
  if (key === "_" || tagSet.has(key) || !hasFields(arms) || isBuiltIn(arms, key)) return;
  throw new TypeError(`"${key}" is not a variant of ${subject["~sumType"]}: use ${tags.join(", ")} or _.`);
}

const wrongSubject = (value: unknown, expected: string): MatchError =>
  new MatchError(value, `Cannot match ${describe(value)}: expected ${expected}.`);
