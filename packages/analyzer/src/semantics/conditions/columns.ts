import type { Compiler } from "@casewise/compiler";
import { spaceOf, type Space } from "@casewise/engine";
import type { Purpose } from "../../model/match.ts";
import { holdsSameValue } from "../references/effects.ts";
import { contentsOf, isSameReference, spellingOf, type Reference } from "../references/reference.ts";
import { stableTypeAt } from "../syntax/mutation.ts";
import { declaredSpaces } from "../types/spaces.ts";
import { partsOf, primitiveOf } from "../types/units.ts";
import type { Term } from "./terms.ts";

/** The reads of a reference between which it does not change. */
interface Version {
  readonly id: number;
  /** The last in the text. */
  last: Reference;
}

export interface ColumnSource {
  readonly size: number;
  of(term: Term): string;
  /** The values that the types announce for a column. */
  declaredIn(column: string): Space;
  /** Whether `<` may have to convert the term to this type. */
  mayConvert(term: Term, typeOf: "number" | "bigint"): boolean;
}

/** Gives each term a column, and a new one wherever its value may have changed. */
export class Columns implements ColumnSource {
  readonly #compiler: Compiler;
  readonly #purpose: Purpose;
  readonly #versions = new Map<string, Version[]>();
  readonly #terms = new Map<string, Term>();
  #count = 0;

  constructor(compiler: Compiler, purpose: Purpose) {
    this.#compiler = compiler;
    this.#purpose = purpose;
  }

  get size(): number {
    return this.#terms.size;
  }

  of(term: Term): string {
    const reads = term.reads.map((read) =>
      term.readsContents && !this.#isPrimitive(read) ? contentsOf(read) : read,
    );
    const column = `${term.spelling} ${reads.map((read) => this.#versionOf(read)).join()}`;
    if (!this.#terms.has(column)) this.#terms.set(column, term);
    return column;
  }

  mayConvert({ node }: Term, typeOf: "number" | "bigint"): boolean {
    const compiler = this.#compiler;
    const parts = partsOf(
      compiler,
      this.#purpose === "proof" ? stableTypeAt(compiler, node) : compiler.typeAt(node),
    );
    return (
      parts.length === 0 ||
      parts.some((part) => ![typeOf, "undefined"].includes(primitiveOf(compiler, part) ?? ""))
    );
  }

  declaredIn(column: string): Space {
    const { node, outcomes } = this.#terms.get(column) as Term;
    return outcomes
      ? spaceOf(outcomes.map((value) => ({ kind: "unit", value })))
      : declaredSpaces(this.#compiler).of(this.#compiler.typeAt(node));
  }

  #isPrimitive({ node }: Reference): boolean {
    const compiler = this.#compiler;
    const parts = partsOf(compiler, stableTypeAt(compiler, node));
    return parts.length > 0 && parts.every((part) => primitiveOf(compiler, part));
  }

  #versionOf(read: Reference): number {
    const spelling = spellingOf(read);
    const versions = this.#versions.get(spelling) ?? [];
    this.#versions.set(spelling, versions);
    // Reads mostly come in order, but that of a saved condition is from further up.
    const above = versions.findLastIndex(({ last }) => last.node.pos <= read.node.pos);
    const same = [versions[above], versions[above + 1]].find(
      (version) =>
        version &&
        isSameReference(this.#compiler, version.last, read) &&
        holdsSameValue(this.#compiler, version.last, read, this.#purpose),
    );
    if (same && same === versions[above]) same.last = read;
    if (same) return same.id;
    versions.splice(above + 1, 0, { id: ++this.#count, last: read });
    return this.#count;
  }
}
