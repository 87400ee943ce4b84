import {
  append,
  lazy,
  memoizePer,
  type Compiler,
  type Expression,
  type Node,
  type Nodes,
  type SourceFile,
  type Type,
} from "@casewise/compiler";
import type { ObjectMember, Value } from "@casewise/engine";
import { entriesOf } from "../../readers/forms/keyed/entries.ts";
import { libraryCalls } from "../../readers/forms/library-calls.ts";
import { constantValue } from "../../semantics/syntax/constants.ts";
import { isStringLiteral, lastName, unwrap } from "../../semantics/syntax/expressions.ts";
import { outlineOf } from "../../semantics/syntax/outline.ts";
import { variantOf } from "../../semantics/types/classes.ts";
import { typeInfoOf } from "../../semantics/types/members.ts";
import { declaredSpaces } from "../../semantics/types/spaces.ts";
import { customaryRank, discriminantsOf, literalsAt, objectMembers } from "../../semantics/types/tags.ts";
import { partsOf } from "../../semantics/types/units.ts";
import { declaredIn, type Declaration } from "./declared-types.ts";
import { isDerived } from "./derived.ts";
import { areWrittenDistinct } from "./prefilter.ts";

export interface SumType {
  readonly name: string | undefined;
  readonly nameNode: Node;
  readonly tags: readonly { readonly tag: string; readonly node: Node }[];
}

export const sumTypesIn = memoizePer((compiler: Compiler, file: SourceFile): SumType[] => {
  const source = { compiler, file, outline: outlineOf(compiler, file), settings: {} };
  const isWrittenOrNamed = (node: Expression | undefined, isLiteral: (node: Node) => boolean): boolean =>
    node !== undefined && (isLiteral(unwrap(compiler, node)) || lastName(compiler, node) !== undefined);
  const calls = libraryCalls(
    source,
    "casewise",
    ["sumType"],
    ({ arguments: [name, variants] }) =>
      isWrittenOrNamed(name, (node) => isStringLiteral(compiler, node)) &&
      isWrittenOrNamed(variants, (node) => compiler.is(node, "ObjectLiteralExpression")),
  );
  return calls.flatMap(
    ({
      call: {
        arguments: [nameNode, variants],
      },
    }) => {
      if (!nameNode || !variants) return [];
      const name = constantValue(compiler, nameNode)?.value;
      const tags = entriesOf(source, variants).flatMap(({ key, node }) =>
        key === undefined ? [] : { tag: key, node },
      );
      return { name: typeof name === "string" ? name : undefined, nameNode, tags };
    },
  );
});

export interface TaggedMember {
  readonly member: ObjectMember;
  readonly type: Type;
  readonly tag: Value;
  /** The parts of the union, as written, that bring the member in. */
  written(): readonly Node[];
  /** Whether one of those is the member itself, and not a union that holds it. */
  isDirect(): boolean;
}

export interface TaggedUnion {
  readonly alias: Nodes["TypeAliasDeclaration"];
  readonly key: string;
  /** The other keys at which every member holds literals. */
  readonly otherKeys: readonly string[];
  readonly members: readonly TaggedMember[];
}

/** Written this way, a part of a union is no object. */
const PRIMITIVE_TYPE = /^(["'`\d-]|(string|number|boolean|bigint|symbol|null|undefined|void|true|false)$)/;

export interface WrittenUnion {
  readonly alias: Nodes["TypeAliasDeclaration"];
  /** Those that may be objects. */
  readonly parts: readonly Node[];
}

/** The aliases of a file, each with the alternatives that it is written as. */
function aliasesIn(compiler: Compiler, file: SourceFile): WrittenUnion[] {
  return outlineOf(compiler, file)
    .ofKind("TypeAliasDeclaration")
    .map((alias) => {
      const type = fieldNamedBy(compiler, alias) ?? alias.type;
      const parts = compiler.is(type, "UnionType")
        ? type.types.filter((part) => !PRIMITIVE_TYPE.test(part.getText()))
        : [alias.type];
      return { alias, parts };
    });
}

/** The annotation of the field that `Owner["field"]` names, if the owner is declared beside the alias. */
function fieldNamedBy(compiler: Compiler, { type, parent }: Nodes["TypeAliasDeclaration"]): Node | undefined {
  if (!compiler.is(type, "IndexedAccessType") || !compiler.is(type.objectType, "TypeReference"))
    return undefined;
  const key = /^["'](.*)["']$/.exec(type.indexType.getText())?.[1];
  const fields: readonly Declaration[] = declaredIn(parent).get(type.objectType.getText())?.members ?? [];
  return key === undefined ? undefined : fields.find(({ name }) => name?.getText() === key)?.type;
}

export const taggedUnionsIn = memoizePer((compiler: Compiler, file: SourceFile): TaggedUnion[] => {
  const unions = aliasesIn(compiler, file).filter(
    ({ alias, parts }) => parts.length > 1 && compiler.is(alias.type, "UnionType"),
  );
  compiler.prefetchTypes(unions.map(({ alias }) => alias.type));
  return unions.flatMap((union) => taggedUnion(compiler, union) ?? []);
});

/** The unions in which two members may share a tag, going by their text. */
export function doubtfulUnionsIn(compiler: Compiler, file: SourceFile): WrittenUnion[] {
  const unions = aliasesIn(compiler, file).filter(({ alias, parts }) =>
    parts.length > 1
      ? !areWrittenDistinct(compiler, alias, parts)
      : parts.some((part) => isDerived(compiler, alias, part)),
  );
  compiler.prefetchTypes(unions.map(({ alias }) => alias.type));
  return unions;
}

export function taggedUnion(compiler: Compiler, { alias, parts }: WrittenUnion): TaggedUnion | undefined {
  const space = declaredSpaces(compiler).of(compiler.typeAt(alias.type));
  const objects = objectMembers(space);
  const discriminants = objects.length > 1 ? discriminantsOf(compiler, space) : [];
  const [tagged] = discriminants
    .filter(
      ({ key, values }) =>
        [...values].every((value) => typeof value !== "boolean") &&
        (values.size > 1 || customaryRank(key) < Infinity),
    )
    .sort((a, b) => customaryRank(a.key) - customaryRank(b.key) || 0);
  if (!tagged) return undefined;

  const { key } = tagged;
  // Where each member is written matters only for those that end up in a finding.
  const writtenAs = lazy(() => {
    compiler.prefetchTypes(parts);
    const found = new Map<Type, Node[]>();
    for (const part of parts) {
      const type = compiler.typeAt(part);
      // A type parameter is no member of its own, though its constraint looks like one.
      for (const each of compiler.shapeOf(type).kind === "generic" ? [] : partsOf(compiler, type))
        append(found, each, part);
    }
    return found;
  });
  const members = objects.flatMap((member): TaggedMember[] => {
    const type = typeInfoOf(member)?.type;
    const [tag, ...more] = literalsAt(member, key) ?? [];
    if (!type || more.length > 0) return [];
    const written = (): Node[] => writtenAs().get(type) ?? [];
    return [
      {
        member,
        type,
        tag,
        written,
        isDirect: () =>
          written().some((part) => compiler.typeAt(part) === type) && !variantOf(compiler, type),
      },
    ];
  });
  return {
    alias,
    key,
    otherKeys: discriminants.map((each) => each.key).filter((each) => each !== key),
    members,
  };
}
