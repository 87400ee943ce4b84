// Lists and tables as sites. Only a check that wants sites, or a file with a marker, reads them.
import { lazy, type Compiler, type Expression, type Node } from "@casewise/compiler";
import type { Match, ReadStep } from "../../../model/match.ts";
import type { Source } from "../../../model/source.ts";
import { literalValue } from "../../../semantics/syntax/constants.ts";
import { lastName, methodCalledOn, spanOf, unwrap } from "../../../semantics/syntax/expressions.ts";
import { looksConstant } from "../../../semantics/syntax/looks-constant.ts";
import { markersIn, type Marker } from "../../../semantics/syntax/markers.ts";
import { nameOfType } from "../../../semantics/types/units.ts";
import { annotatedType, contextsOf, type Annotated, type Context } from "./annotated.ts";
import {
  collectionOf,
  contentsOf,
  fieldsOf,
  headOf,
  isTable,
  type Collection,
  type Contents,
} from "./collections.ts";
import { addToCollection } from "./edits.ts";
import { enumOf, holderOf, ownerOfMember, searchedTypes, searchesOf, TESTS_MEMBERSHIP } from "./inferred.ts";
import { membersMatch, namedIn, patternOf } from "./members-match.ts";
import { isPartOfSchema } from "./schemas.ts";
import { subjectOfVariants, typeOfMarker, type VariantType } from "./variant-type.ts";

/** A collection that may be a site, going by syntax alone. */
interface Candidate {
  readonly collection: Collection;
  /** Where its elements hold the variant, if they are objects or pairs. */
  readonly field: string | undefined;
  readonly contexts: readonly Context[];
  readonly markers: readonly Marker[];
}

export function readCollections(source: Source): ReadStep[] {
  const { compiler, outline } = source;
  return [...outline.ofKind("ArrayLiteralExpression"), ...outline.ofKind("ObjectLiteralExpression")]
    .flatMap((literal) => candidatesOf(source, collectionOf(compiler, literal)))
    .map((candidate) => () => [readCandidate(source, candidate) ?? []].flat());
}

function candidatesOf(source: Source, collection: Collection): Candidate[] {
  const { compiler, file } = source;
  const { form, literal, whole } = collection;
  const markers = markersIn(compiler, file).filter((marker) => marker.holds(spanOf(literal)));
  const parts: readonly Node[] = compiler.is(literal, "ArrayLiteralExpression")
    ? literal.elements
    : literal.properties;
  const own = [...parts].filter(
    (each) => !compiler.is(each, "SpreadElement") && !compiler.is(each, "SpreadAssignment"),
  );
  const isMarked = markers.length > 0;
  if (!isMarked && parts.length < 2 && own.length === parts.length) return [];
  if (belongsToAnother(compiler, collection)) return [];

  const fields =
    form === "object" ? [undefined] : fieldsOfVariants(compiler, collection, own as Expression[], isMarked);
  if (fields.length === 0) return [];
  // The type of an argument costs the inference of its call, which most objects and numbers are not worth.
  const isWorthInferring =
    form !== "object" &&
    own.some((each) => typeof literalValue(compiler, each as Expression)?.value !== "number");
  const contexts = contextsOf(compiler, collection).filter(
    ({ annotation }) => annotation ?? (isWorthInferring || isMarked),
  );
  const mayHaveType =
    isMarked ||
    contexts.length > 0 ||
    searchesOf(source, collection).length > 0 ||
    (form === "object"
      ? own.every((each) => ownerOfMember(compiler, (each as { name?: Node }).name ?? whole)) &&
        own.length > 0
      : true);
  return mayHaveType ? fields.map((field) => ({ collection, field, contexts, markers })) : [];
}

/** Whether it is read as a part of a test or a schema, or is taken apart at once. */
function belongsToAnother(compiler: Compiler, collection: Collection): boolean {
  const { whole } = collection;
  const { parent } = whole;
  return (
    TESTS_MEMBERSHIP.test(methodCalledOn(compiler, whole)?.name.text ?? "") ||
    isPartOfSchema(compiler, whole) ||
    (compiler.is(parent, "VariableDeclaration") && !compiler.is(parent.name, "Identifier"))
  );
}

/** `undefined` stands for the elements themselves. Data that repeats a value is no list of variants, unless it is marked. */
function fieldsOfVariants(
  compiler: Compiler,
  { form }: Collection,
  elements: readonly Expression[],
  isMarked: boolean,
): (string | undefined)[] {
  const areVariants = (nodes: readonly (Expression | undefined)[]): boolean =>
    isMarked ||
    (nodes.every((node) => node && mayBeVariant(compiler, node)) &&
      (form === "Map" || new Set(nodes.map((node) => node?.getText())).size === nodes.length));
  const first = elements[0] && fieldsOf(compiler, elements[0]);
  if (!first?.size) return areVariants(elements) ? [undefined] : [];
  const isPair = first.has("0");
  const keys = [...first].flatMap(([key, node]) =>
    (isPair ? key === "0" : mayBeVariant(compiler, node)) ? key : [],
  );
  const rows = keys.length > 0 ? elements.map((element) => fieldsOf(compiler, element)) : [];
  const fields = keys.filter((key) => areVariants(rows.map((row) => row.get(key))));
  return form === "Map" ? fields.map(() => undefined) : fields;
}

function mayBeVariant(compiler: Compiler, node: Expression): boolean {
  const constant = literalValue(compiler, node);
  return constant
    ? typeof constant.value !== "boolean"
    : lastName(compiler, unwrap(compiler, node)) !== undefined && looksConstant(compiler, node);
}

function readCandidate(source: Source, candidate: Candidate): Match | undefined {
  const { compiler } = source;
  const { collection, field, markers } = candidate;
  const contents = lazy(() => contentsOf(compiler, collection, field));
  const found = typeOf(source, candidate, contents);
  // What a list leaves is known only if all of it could be read.
  if (!found || (!contents().isComplete && markers.length === 0)) return undefined;
  const named = namedIn(collection, contents(), found.units);
  const start = collection.layers.at(-1) as Expression;
  const subject = subjectOfVariants(compiler, found, start, holderOf(compiler, collection));
  return {
    ...membersMatch(
      isTable(collection) ? "Table" : "List",
      { ...subject, span: headOf(collection) },
      patternOf(named, contents().isComplete),
      (missing, writer) => (field === undefined ? addToCollection(collection, missing, writer) : undefined),
    ),
    site: { kind: isTable(collection) ? "table" : "list", isDemanded: found.isDemanded ?? false },
    firstItem: contents().items.flatMap(({ node }) =>
      node.getSourceFile() === source.file ? spanOf(node) : [],
    )[0],
  };
}

function typeOf(source: Source, candidate: Candidate, contents: () => Contents): Annotated | undefined {
  const { compiler, file } = source;
  const { collection, field, contexts, markers } = candidate;
  const countNamed = ({ units }: VariantType): number => namedIn(collection, contents(), units).length;
  for (const marker of markers) {
    const marked = typeOfMarker(compiler, file, marker);
    if (
      marked &&
      (countNamed(marked) > 0 ||
        (contents().items.length === 0 && field === undefined && holderOf(compiler, collection)))
    )
      return marked;
  }
  for (const context of contexts) {
    const found = annotatedType(compiler, collection, context, field);
    if (found === "tuple") return undefined;
    // A type parameter is inferred from the very list, and is then no union of the author's.
    if (
      found &&
      (context.annotation ?? nameOfType(compiler, found.type) ?? countNamed(found) < found.units.length)
    )
      return found;
  }
  const searched =
    field === undefined ? searchedTypes(source, collection).filter((each) => countNamed(each) > 0) : [];
  const [widest] = searched.sort((a, b) => b.units.length - a.units.length);
  return (mayGoByEnum(compiler, candidate) ? enumOf(compiler, contents()) : undefined) ?? widest;
}

/** With nothing to say otherwise, an array of an enum's members is a pair or a row if it is an argument or an element. */
function mayGoByEnum(compiler: Compiler, { collection, field }: Candidate): boolean {
  const { form, literal, whole } = collection;
  if (!literal.getText().includes(".")) return false;
  const isTuple =
    compiler.is(whole.parent, "ArrayLiteralExpression") || compiler.is(whole.parent, "CallExpression");
  return form !== "array" || field !== undefined || !isTuple;
}
