import { MatchError } from "../match-error.js";
import { isSumValue, TAGS, type SumValue } from "../protocol.js";
import { describe, describeTag, hasFields, notAFunction, type Fields } from "../values.js";

export function matchValue(value: unknown, arms: unknown): unknown {
  if (isSumValue(value)) return matchVariant(value, arms);
  if (value === null || value === undefined || hasFields(value)) {
    throw wrongSubject(value, "a sum value, string, number or boolean");
  }
  return dispatch(arms, value, value, value);
}

export function matchField(value: unknown, key: PropertyKey, arms: unknown): unknown {
  if (!hasFields(value)) throw wrongSubject(value, "an object");
  return dispatch(arms, value[key], value, value);
}

export function matchVariant(subject: SumValue, arms: unknown): unknown {
  const { list, set } = subject[TAGS];
  let position = 0;
  let arm: unknown;
  for (const key in arms as Fields) {
    // Arms mostly follow the order of the declaration, which spares the look-up.
    if (key !== list[position++] && key !== "_" && !set.has(key)) refuseKey(subject, arms, key);
    if (key === subject.tag && Object.prototype.hasOwnProperty.call(arms, key)) arm = (arms as Fields)[key];
  }
  return typeof arm === "function"
    ? arm.call(arms, subject.value)
    : dispatch(arms, subject.tag, subject.value, subject);
}

/** Calls the arm named `tag` with `input`, or else `_` with `subject`. */
export function dispatch(arms: unknown, tag: unknown, input: unknown, subject: unknown): unknown {
  if (!hasFields(arms)) throw new TypeError(`The arms must be an object, but are ${describe(arms)}.`);
  // Turning an object into a key would run its code, and `["on"]` would pass for "on".
  let arm =
    tag === null || tag === undefined || hasFields(tag) ? undefined : findArm(arms, tag as PropertyKey);
  if (arm === undefined) {
    arm = findArm(arms, "_");
    if (arm === undefined) {
      throw new MatchError(subject, isSumValue(subject) ? undefined : `No arm matches ${describeTag(tag)}.`);
    }
    tag = "_";
    input = subject;
  }
  if (typeof arm !== "function") throw notAFunction(`The arm ${describeTag(tag)}`, arm);
  return arm.call(arms, input);
}

/** Reads an own arm, or one from a class. Neither `Object.prototype` nor a class's constructor gives one. */
function findArm(arms: Fields, key: PropertyKey): unknown {
  if (Object.hasOwn(arms, key)) return arms[key];
  const arm = arms[key];
  return arm === undefined || key in Object.prototype ? undefined : arm;
}

function refuseKey(subject: SumValue, arms: unknown, key: string): void {
  // The loop over keys also sees whatever a script has added to `Object.prototype`.
  if (!hasFields(arms) || (key in Object.prototype && !Object.hasOwn(arms, key))) return;
  throw new TypeError(
    `"${key}" is not a variant of ${subject["~sumType"]}: use ${subject[TAGS].list.join(", ")} or _.`,
  );
}

const wrongSubject = (value: unknown, expected: string): MatchError =>
  new MatchError(value, `Cannot match ${describe(value)}: expected ${expected}.`);
