import { posix } from "node:path";
import {
  append,
  lazy,
  memoize,
  type Compiler,
  type Node,
  type SourceFile,
  type Type,
} from "@casewise/compiler";
import type { Problem } from "../../model/rule.ts";
import { componentName } from "../../origin/names.ts";
import { spanOf } from "../../semantics/syntax/expressions.ts";
import { lineOf } from "../../semantics/syntax/lines.ts";
import { printable } from "../../wording/escape.ts";
import { duplicateTag, duplicateTypeName, MOST_NAMED, NOTES, type Listing } from "../../wording/messages.ts";
import { PHRASES, place } from "../../wording/phrases.ts";
import { sumTypesIn, taggedUnionsIn } from "./declarations.ts";

/** One use of a word that should be unique in a program. */
export interface Claim {
  readonly kind: "tag" | "name";
  readonly word: string;
  readonly owner: string;
  /** Claims of one declaration do not clash, nor do those that reuse one member. */
  readonly declaration: object;
  readonly member?: Type;
  readonly node: Node;
}

export function claimsIn(compiler: Compiler, file: SourceFile, plainUnions: boolean): Claim[] {
  const ofSumTypes = sumTypesIn(compiler, file).flatMap((declaration): Claim[] => {
    const { name, nameNode, tags } = declaration;
    const owner = name ?? PHRASES.unnamedSumType;
    const claims = tags.map(({ tag, node }): Claim => ({ kind: "tag", word: tag, owner, declaration, node }));
    return name === undefined
      ? claims
      : [{ kind: "name", word: name, owner: PHRASES.namedSumType, declaration, node: nameNode }, ...claims];
  });
  const ofUnions = (plainUnions ? taggedUnionsIn(compiler, file) : []).flatMap(({ alias, members }) =>
    members
      .filter((each) => typeof each.tag === "string" && each.isDirect())
      .map((each): Claim => ({
        kind: "tag",
        word: String(each.tag),
        owner: alias.name.text,
        declaration: alias,
        member: each.type,
        node: alias.name,
      })),
  );
  return [...ofSumTypes, ...ofUnions];
}

function buildIndex(compiler: Compiler, plainUnions: boolean): ReadonlyMap<string, readonly Claim[]> {
  const index = new Map<string, Claim[]>();
  const files = compiler.ownFiles().toSorted((a, b) => (a.fileName < b.fileName ? -1 : 1));
  for (const claim of files.flatMap((file) =>
    claimsIn(compiler, file, plainUnions).sort((a, b) => a.node.pos - b.node.pos),
  )) {
    append(index, keyOf(claim), claim);
  }
  return index;
}

const keyOf = ({ kind, word }: Claim): string => `${kind} ${word}`;

/** Built on first use, once for each program. */
const indexesOf = memoize((compiler: Compiler) => ({
  sumTypes: lazy(() => buildIndex(compiler, false)),
  withPlainUnions: lazy(() => buildIndex(compiler, true)),
}));

/** The tags and type names among these that something else in the program uses too. */
export function checkAcrossProgram(
  compiler: Compiler,
  claims: readonly Claim[],
  plainUnions: boolean,
  allowed: ReadonlySet<string>,
): Problem[] {
  return claims.flatMap((claim): Problem[] => {
    if (allowed.has(claim.word)) return [];
    const all = indexesOf(compiler)[plainUnions ? "withPlainUnions" : "sumTypes"]().get(keyOf(claim)) ?? [];
    const others: Claim[] = [];
    let own = 0;
    // Only the first few are named, so a tag that thousands share costs each of them a few steps.
    for (const other of all) {
      if (others.length === MOST_NAMED) break;
      const isOwn =
        other.declaration === claim.declaration ||
        (claim.member !== undefined && other.member === claim.member);
      if (isOwn) own++;
      else others.push(other);
    }
    if (others.length === 0) return [];
    const more = all.length - others.length - Math.max(own, 1);
    const listing: Listing = {
      shown: others.map(
        (other) => `${printable(other.owner)} (${placeOf(other.node, claim.node.getSourceFile())})`,
      ),
      more,
      complete: true,
    };
    return [
      {
        ...spanOf(claim.node),
        message:
          claim.kind === "tag"
            ? duplicateTag(claim.word, claim.owner, listing)
            : duplicateTypeName(claim.word, listing),
        related: others.map(({ node }) => ({
          ...spanOf(node),
          fileName: node.getSourceFile().fileName,
          message: NOTES.otherDeclaration,
        })),
      },
    ];
  });
}

/** Relative to the file of the finding, so that every host words it alike. */
function placeOf(node: Node, from: SourceFile): string {
  const file = node.getSourceFile();
  const line = lineOf(file, node.getStart());
  const path = posix.relative(posix.dirname(from.fileName), componentName(file.fileName) ?? file.fileName);
  return place(file === from ? undefined : path, line);
}
