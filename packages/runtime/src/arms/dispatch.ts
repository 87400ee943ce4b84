import { MatchError } from "../match-error.js";
import { isSumValue, VARIANT, type SumValue, type VariantInfo } from "../protocol.js";
import { describe, describeTag, hasFields, notAFunction, type Fields } from "../values.js";

export function matchValue(value: unknown, arms: unknown): unknown {
  if (isKey(value)) return dispatch(arms, value, value, value);
  const variant = (value as Partial<SumValue> | null | undefined)?.[VARIANT];
  if (variant === undefined) throw wrongSubject(value, "a sum value, string, number or boolean");
  return matchVariant(value as SumValue, variant, arms);
}

export function matchField(value: unknown, key: PropertyKey, arms: unknown): unknown {
  if (!hasFields(value)) throw wrongSubject(value, "an object");
  return dispatch(arms, value[key], value, value);
}

// Each variant has its own prototype, which makes reading `subject` slow: `variant` saves reads.
function matchVariant(subject: SumValue, variant: VariantInfo, arms: unknown): unknown {
  const { tag, tags } = variant;
  const { value } = subject;
  let position = 0;
  let arm: unknown;
  for (const key in arms as Fields) {
    // Arms mostly follow the order of the declaration, which spares the look-up.
    if (key !== tags[position++] && key !== "_" && !variant.tagSet.has(key)) refuseKey(subject, arms, key);
    if (key === tag && Object.prototype.hasOwnProperty.call(arms, key)) arm = (arms as Fields)[key];
  }
  return typeof arm === "function" ? arm.call(arms, value) : dispatch(arms, tag, value, subject);
}

/** Calls the arm named `tag` with `input`, or else `_` with `subject`. */
export function dispatch(arms: unknown, tag: unknown, input: unknown, subject: unknown): unknown {
  if (!hasFields(arms)) throw new TypeError(`The arms must be an object, but are ${describe(arms)}.`);
  const arm = isKey(tag) ? findArm(arms, tag) : undefined;
  if (arm !== undefined) return callArm(arms, tag, arm, input);
  const fallback = findArm(arms, "_");
  if (fallback !== undefined) return callArm(arms, "_", fallback, subject);
  throw new MatchError(subject, isSumValue(subject) ? undefined : `No arm matches ${describeTag(tag)}.`);
}

// Turning an object into a key would run its code, and `["on"]` would pass for "on".
const isKey = (value: unknown): value is PropertyKey =>
  typeof value !== "object" && typeof value !== "function" && value !== undefined;

function callArm(arms: Fields, key: unknown, arm: unknown, input: unknown): unknown {
  if (typeof arm !== "function") throw notAFunction(`The arm ${describeTag(key)}`, arm);
  return arm.call(arms, input);
}

/** Reads an own arm, or one from a class. Neither `Object.prototype` nor a class's constructor gives one. */
function findArm(arms: Fields, key: PropertyKey): unknown {
  if (Object.prototype.hasOwnProperty.call(arms, key)) return arms[key];
  const arm = arms[key];
  return arm === undefined || key in Object.prototype ? undefined : arm;
}

function refuseKey(subject: SumValue, arms: unknown, key: string): void {
  // The loop over keys also sees whatever a script has added to `Object.prototype`.
  if (!hasFields(arms) || (key in Object.prototype && !Object.hasOwn(arms, key))) return;
  throw new TypeError(
    `"${key}" is not a variant of ${subject["~sumType"]}: use ${subject[VARIANT].tags.join(", ")} or _.`,
  );
}

const wrongSubject = (value: unknown, expected: string): MatchError =>
  new MatchError(value, `Cannot match ${describe(value)}: expected ${expected}.`);
