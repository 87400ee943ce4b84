import { append, type Compiler, type Node } from "@casewise/compiler";
import { sameValue, typeOfValue, type Member, type ObjectMember } from "@casewise/engine";
import type { Problem } from "../../model/rule.ts";
import { spanOf } from "../../semantics/syntax/expressions.ts";
import { realMembers, typeInfoOf } from "../../semantics/types/members.ts";
import { keysOf, literalsAt } from "../../semantics/types/tags.ts";
import { nameOfType } from "../../semantics/types/units.ts";
import { valueText } from "../../wording/escape.ts";
import { duplicateMember, MOST_NAMED, NOTES } from "../../wording/messages.ts";
import type { TaggedMember, TaggedUnion } from "./declarations.ts";
import { isDerived } from "./derived.ts";
import { areFormsOfOneThing, areValuesOfOneScope, refines, sharersOnPurpose } from "./on-purpose.ts";
import { declarationOfTag, factoryArgumentOf, isOneTag } from "./tag-source.ts";

/** Members of one union that share a tag while nothing else tells them apart. */
export function checkUnion(compiler: Compiler, union: TaggedUnion, allowed: ReadonlySet<string>): Problem[] {
  const { alias, key, otherKeys } = union;
  // Grouping by the other discriminants too keeps a large union from being compared pair by pair.
  const singles = otherKeys.filter((other) =>
    union.members.every(({ member }) => literalsAt(member, other)?.length === 1),
  );
  const groups = new Map<string, TaggedMember[]>();
  for (const each of union.members) {
    if (allowed.has(String(each.tag))) continue;
    const signature = [each.tag, ...singles.flatMap((other) => literalsAt(each.member, other) ?? [])]
      .map((value) => valueText(value))
      .join();
    append(groups, signature, each);
  }

  return [...groups]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flatMap(([, group]): Problem[] => {
      const sharers = group.length > 1 ? group.filter((each) => !sharersOnPurpose(union).has(each)) : [];
      const candidates = sharers.filter(
        (a) =>
          !sharers.some(
            (b) =>
              a !== b && !areToldApart(compiler, a.member, b.member, 2) && refines(compiler, a.type, b.type),
          ),
      );
      const clashing = candidates.filter((a) =>
        candidates.some((b) => a !== b && clash(compiler, union, a, b)),
      );
      const [first] = clashing;
      if (!first) return [];
      const names = clashing.map(({ type }) => nameOfType(compiler, type));
      const distinct = names.every((name) => name !== undefined) ? [...new Set(names)].sort() : [];
      const places = clashing.map(
        (each) =>
          factoryArgumentOf(compiler, each) ??
          declarationOfTag(compiler, each, key) ??
          each.written()[0] ??
          alias,
      );
      return [
        {
          ...spanOf(alias.name),
          message: duplicateMember(alias.name.text, key, valueText(first.tag), distinct),
          related: [...new Set(places)].slice(0, MOST_NAMED).map((node) => ({
            ...spanOf(node),
            fileName: node.getSourceFile().fileName,
            message: NOTES.tagDeclaration,
          })),
        },
      ];
    });
}

function clash(compiler: Compiler, union: TaggedUnion, a: TaggedMember, b: TaggedMember): boolean {
  const { key } = union;
  if (isOneTag(compiler, key, a, b) || areToldApart(compiler, a.member, b.member, 2)) return false;
  const [fromA, fromB] = [a.written(), b.written()];
  const shared = fromA.filter((part) => fromB.includes(part));
  if (shared.length === 0) return fromA.length > 0 && fromB.length > 0;
  // Two members that come in through one name are that declaration's business.
  if (!shared.every((part) => isFirstNamedBy(compiler, union, part))) return false;
  if (!factoryArgumentOf(compiler, a) && areFormsOfOneThing(compiler, union, a, b)) return false;
  const [tagA, tagB] = [a, b].map(
    (each) => factoryArgumentOf(compiler, each) ?? declarationOfTag(compiler, each, key),
  );
  if (!tagA || !tagB || tagA === tagB) return true;
  // Nobody can rename the tags of a library.
  return !(isInLibrary(tagA) && isInLibrary(tagB)) && !areValuesOfOneScope(compiler, tagA, tagB);
}

const isInLibrary = (node: Node): boolean => node.getSourceFile().fileName.includes("/node_modules/");

/** Whether a part works out a union that has no other alias. */
function isFirstNamedBy(compiler: Compiler, { alias }: TaggedUnion, part: Node): boolean {
  if (!isDerived(compiler, alias, part)) return false;
  const type = compiler.typeAt(part);
  const name = compiler.aliasOf(type);
  const [declaration] = name ? compiler.declarationsOf(name) : [];
  return (
    declaration === alias ||
    !compiler.is(declaration, "TypeAliasDeclaration") ||
    !compiler.is(declaration.type, "UnionType")
  );
}

/** A second discriminant: a field whose types have no value in common, one of them with a literal in it. */
function areToldApart(compiler: Compiler, a: ObjectMember, b: ObjectMember, depth: number): boolean {
  const inB = new Set(keysOf(compiler, b));
  return keysOf(compiler, a)
    .filter((key) => inB.has(key))
    .some((key) => {
      const [left, right] = [realMembers(a.field(key)), realMembers(b.field(key))];
      const [x, y] = [left[0], right[0]];
      if (left.length === 1 && right.length === 1 && x?.kind === "object" && y?.kind === "object") {
        return (
          depth > 1 && typeInfoOf(x)?.type !== typeInfoOf(y)?.type && areToldApart(compiler, x, y, depth - 1)
        );
      }
      const hasLiteral = [...left, ...right].some(
        (each) => each.kind === "unit" || each.kind === "absent" || isTemplate(each),
      );
      return hasLiteral && !left.some((one) => right.some((other) => overlap(one, other)));
    });
}

const isTemplate = (member: Member): boolean => member.kind === "open" && member.admits !== undefined;

function overlap(a: Member, b: Member): boolean {
  if (a.kind === "unit" && b.kind === "open") return overlap(b, a);
  if (a.kind === "open" && b.kind === "unit" && a.admits?.(b.value) === false) return false;
  // Two template literal types are taken to differ on purpose.
  if (isTemplate(a) && isTemplate(b)) return typeInfoOf(a)?.type === typeInfoOf(b)?.type;
  const kindOf = (member: Member): string =>
    member.kind === "absent"
      ? "undefined"
      : member.kind === "unit"
        ? typeOfValue(member.value)
        : member.kind === "open"
          ? member.typeOf
          : "object";
  return a.kind === "unit" && b.kind === "unit" ? sameValue(a.value, b.value) : kindOf(a) === kindOf(b);
}
