import type { Node } from "@casewise/compiler";
import type { Member } from "@casewise/engine";
import { isListed } from "../../../coverage/case.ts";
import type { Writer } from "../../../fixes/writer.ts";
import type { Case } from "../../../model/case.ts";
import type { Edit } from "../../../model/finding.ts";
import type { Notation, Subject } from "../../../model/match.ts";
import type { Reference } from "../../../semantics/references/reference.ts";
import { realMembers, typeInfoOf, unitValues } from "../../../semantics/types/members.ts";
import { keyText, memberText, quoted } from "../../../wording/escape.ts";
import { MOST_NAMED } from "../../../wording/messages.ts";
import { PHRASES } from "../../../wording/phrases.ts";
import { bracketLeftoverReads } from "../leftover-reads.ts";

/** `add` makes arms of conditions, and `leftover` then runs only if none holds. */
interface ArmWriter {
  readonly leftover: () => readonly Node[];
  readonly add: (conditions: readonly string[], writer: Writer) => readonly Edit[] | undefined;
}

/** Writes missing cases as conditions on a reference. The arms of `accepting` keep behaviour as it is. */
export function conditionNotation(
  subject: Subject,
  { node }: Reference,
  leftover: ArmWriter["leftover"],
  add: ArmWriter["add"],
  accepting?: ArmWriter,
): Notation {
  const writtenBy =
    (arms: ArmWriter): Notation["addArms"] =>
    (missing, writer) => {
      const members = realMembers(subject.assumed());
      const conditions = missing.map((each) =>
        guardedCondition(byTagAlone(each, members), node.getText(), members, writer),
      );
      return arms
        .add([...new Set(conditions)], writer)
        ?.concat(bracketLeftoverReads(node, arms.leftover(), writer));
    };
  return {
    show: (missing, writer) =>
      describeCase(missing, node.getText(), writer) || unnamedObject(subject, writer),
    addArms: writtenBy({ leftover, add }),
    ...(accepting && { acceptGaps: writtenBy(accepting) }),
  };
}

/** What is left of a variant is tested by its tag: the compiler would not see from other fields that nothing remains. */
function byTagAlone(missing: Case, members: readonly Member[]): Case {
  if (missing.kind !== "object") return missing;
  const objects = members.filter((member) => member.kind === "object");
  const tags = missing.fields.filter(([key]) =>
    objects.every((member) => unitValues(member.field(key))?.length === 1),
  );
  return tags.length > 0 ? { ...missing, fields: tags } : missing;
}

/** A condition that compiles whichever of `members` the reference holds: earlier cases do not narrow a later one. */
function guardedCondition(
  missing: Case,
  reference: string,
  members: readonly Member[],
  writer: Writer,
): string {
  if (missing.kind !== "object" || missing.instanceOf || missing.isFunction)
    return conditionFor(missing, reference, writer);
  const { quote, source } = writer;
  const objects = members.filter(({ kind }) => kind === "object" || kind === "array");
  const isOnlyObject = missing.fields.length === 0 && objects.length === 1;
  const condition = isOnlyObject
    ? `typeof ${reference} === ${quoted("object", quote)}`
    : conditionFor(missing, reference, writer);
  const isInAll = (key: string): boolean =>
    objects.every((member) => {
      const type = typeInfoOf(member)?.type;
      return type && source.compiler.propertyOf(type, key);
    });
  const guards = [
    ...(objects.length < members.length ? [`typeof ${reference} === ${quoted("object", quote)}`] : []),
    ...(members.some((member) => member.kind === "unit" && member.value === null)
      ? [`${reference} !== null`]
      : []),
    ...missing.fields.flatMap(([key, field]) =>
      field.kind === "absent" || typeof key !== "string" || isInAll(key)
        ? []
        : `${quoted(key, quote)} in ${reference}`,
    ),
  ];
  return [...guards.filter((guard) => !condition.includes(guard)), condition].join(" && ");
}

function describeCase(missing: Case, reference: string, writer: Writer): string {
  if (missing.kind === "value") return writer.value(missing);
  if (missing.kind === "primitive") return missing.typeOf;
  if (missing.kind === "array") return PHRASES.anArray;
  const name = missing.kind === "object" && missing.fields.length === 0 ? missing.name : undefined;
  return name ?? conditionFor(missing, reference, writer);
}

/** No test tells it from other objects. If the subject has no other, its keys say which is meant. */
function unnamedObject(subject: Subject, { source }: Writer): string {
  const [only, ...others] = realMembers(subject.assumed()).filter(({ kind }) => kind === "object");
  const type = only && others.length === 0 ? typeInfoOf(only)?.type : undefined;
  const keys = type ? source.compiler.propertiesOf(type).map(({ name }) => keyText(name)) : [];
  const shown = [...keys.slice(0, MOST_NAMED), ...(keys.length > MOST_NAMED ? ["…"] : [])];
  return keys.length > 0 ? `the object { ${shown.join(", ")} }` : PHRASES.anObject;
}

function conditionFor(missing: Case, reference: string, writer: Writer): string {
  const { quote } = writer;
  if (missing.kind === "value") return `${reference} === ${writer.value(missing)}`;
  if (missing.kind === "primitive") return `typeof ${reference} === ${quoted(missing.typeOf, quote)}`;
  if (missing.kind === "array") return `Array.isArray(${reference})`;
  if (missing.kind === "oneOf")
    return `(${missing.options.map((each) => conditionFor(each, reference, writer)).join(" || ")})`;
  if (missing.kind !== "object") return writer.giveUp();
  if (missing.instanceOf)
    return `${reference} instanceof ${writer.symbol(missing.instanceOf) ?? writer.giveUp()}`;
  if (missing.isFunction) return `typeof ${reference} === ${quoted("function", quote)}`;
  const tests = missing.fields.flatMap(([key, field]) => {
    if (field.kind === "absent") return [];
    if (typeof key !== "string") return writer.giveUp();
    const isTestable =
      field.kind === "object"
        ? field.fields.length > 0 || field.instanceOf !== undefined
        : field.kind !== "any" && isListed(field);
    return isTestable
      ? conditionFor(field, memberText(reference, key, quote), writer)
      : `${quoted(key, quote)} in ${reference}`;
  });
  return tests.length > 0 ? tests.join(" && ") : writer.giveUp();
}
