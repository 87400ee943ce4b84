import type { Compiler } from "@casewise/compiler";
import {
  and,
  literal,
  mapChildren,
  not,
  object,
  operandsOf,
  or,
  spaceOf,
  typeOf,
  UNTYPED,
  type Member,
  type Pattern,
  type RangePattern,
  type Space,
} from "@casewise/engine";
import type { Purpose } from "../../model/match.ts";
import { Columns, type ColumnSource } from "./columns.ts";
import type { Condition, Leaf } from "./condition.ts";
import { isCovered, isProvedGone } from "./narrow.ts";
import { GUARD, UNDEFINED, UNREAD } from "./patterns.ts";
import { mayBeKnown, MOST_SAVED, spellingsIn, testedTwice } from "./spellings.ts";
import type { Term } from "./terms.ts";
import type { Test } from "./test.ts";

/** Reads the tests of the one reference whose gaps or values are wanted. */
export interface SubjectReader {
  /** Undefined for a test of something else, or of another value than the subject now has. */
  read(test: Test, isSaved: boolean): Pattern | undefined;
  /** What stands for a leaf that is about the subject, and that could not be read. */
  unread?(leaf: Leaf): Pattern | undefined;
}

const SUBJECT = "subject";

const inColumn = (column: string, pattern: Pattern): Pattern => object([[column, pattern]]);

/**
 * Lowers some conditions to patterns for one object, which has a field for each term that they test: its column.
 * Gaps, dead arms and the narrowing of `flow` all read conditions through this.
 */
export class Lowering {
  /** One for each condition. */
  readonly patterns: readonly Pattern[];
  readonly #compiler: Compiler;
  readonly #purpose: Purpose;
  readonly #subject: SubjectReader | undefined;
  readonly #columns: ColumnSource;
  /** A term that is tested once gets no column, since its test is as good as a maybe. */
  readonly #testedTwice: ReadonlySet<string>;
  readonly #saved = new Map<Condition, Pattern>();

  constructor(
    compiler: Compiler,
    purpose: Purpose,
    conditions: readonly Condition[],
    subject?: SubjectReader,
    columns: ColumnSource = new Columns(compiler, purpose),
  ) {
    this.#compiler = compiler;
    this.#purpose = purpose;
    this.#subject = subject;
    this.#columns = columns;
    this.#testedTwice = testedTwice(compiler, conditions);
    this.patterns = conditions.map((condition) => this.#lower(condition, 0));
  }

  /** The space of that object. In a proof the other columns may hold anything, since callers can break the types. */
  spaceWith(subject: () => Space): Space {
    const field = (key: unknown): Space => {
      if (key === SUBJECT) return subject();
      return this.#purpose === "proof" ? UNTYPED : this.#columns.declaredIn(key as string);
    };
    const phantom = this.#purpose === "proof";
    return spaceOf([{ kind: "object", typeOf: "object", field, relationTo: () => "none", phantom }]);
  }

  /** Tells whether some of these patterns take all of a member of the subject, whatever the other columns hold. */
  takerOf(patterns: readonly Pattern[]): (member: Member) => boolean {
    const takes = this.#purpose === "proof" ? isProvedGone : isCovered;
    const rows = this.hasOtherColumns ? [...patterns, ...this.#ignored(patterns)] : patterns.map(onSubject);
    const withOthers = (member: Member): Member =>
      this.spaceWith(() => spaceOf([member])).members()[0] as Member;
    return (member) => takes(this.hasOtherColumns ? withOthers(member) : member, rows);
  }

  get hasOtherColumns(): boolean {
    return this.#columns.size > 0;
  }

  /** Nobody who writes both `n > 0` and `n <= 0` wants to hear of `NaN`. */
  #ignored(patterns: readonly Pattern[]): Pattern[] {
    const columns = this.#purpose === "proof" ? [] : new Set(patterns.flatMap(columnsIn));
    return [...columns].flatMap((column) => (column === SUBJECT ? [] : inColumn(column, literal(NaN))));
  }

  #lower(condition: Condition, savedDepth: number): Pattern {
    switch (condition.kind) {
      case "too deep":
        return UNREAD;
      case "not":
        return negation(this.#lower(condition.part, savedDepth));
      case "leaf":
        return this.#lowerLeaf(condition, savedDepth);
      case "and":
      case "or":
        return joined(
          condition.kind,
          condition.parts.map((part) => this.#lower(part, savedDepth)),
        );
    }
  }

  #lowerLeaf(leaf: Leaf, savedDepth: number): Pattern {
    for (const test of leaf.tests) {
      const pattern = this.#subject?.read(test, savedDepth > 0);
      if (pattern) return inColumn(SUBJECT, pattern);
    }
    const saved = this.#lowerSaved(leaf, savedDepth);
    if (saved) return saved;
    const unread = this.#subject?.unread?.(leaf);
    if (unread) return inColumn(SUBJECT, unread);
    for (const test of leaf.tests) {
      const pattern = this.#lowerOther(test);
      if (pattern) return pattern;
    }
    // A saved condition was tested once, so it has one outcome however often its constant is read.
    const { node } = leaf;
    const once: Term = { node, spelling: `@${node.pos}-${node.end}`, reads: [], outcomes: [true, false] };
    return savedDepth > 0 ? inColumn(this.#columns.of(once), literal(true)) : GUARD;
  }

  #lowerSaved({ saved }: Leaf, depth: number): Pattern | undefined {
    if (!saved) return undefined;
    const { condition } = saved;
    const isRelated = spellingsIn(this.#compiler, condition).some((each) => this.#testedTwice.has(each));
    if ((!isRelated && !this.#subject) || !saved.isConstant()) return undefined;
    if (depth >= MOST_SAVED) return UNREAD;
    const pattern = this.#saved.get(condition) ?? this.#lower(condition, depth + 1);
    this.#saved.set(condition, pattern);
    return isRelated || testsSubject(pattern) ? pattern : undefined;
  }

  #lowerOther(test: Test): Pattern | undefined {
    const { term, form, mayBeConstant } = test;
    const isWanted =
      (mayBeConstant || this.#testedTwice.has(term.spelling)) && mayBeKnown(this.#compiler, test);
    const pattern = isWanted ? test.pattern(this.#purpose) : undefined;
    if (!pattern) return undefined;
    return form === "order"
      ? this.#lowerOrder(term, pattern as RangePattern)
      : inColumn(this.#columns.of(term), pattern);
  }

  /** `<` first turns `null`, a string or a date into a number, which gets a column of its own. */
  #lowerOrder(term: Term, range: RangePattern): Pattern {
    const own = this.#columns.of(term);
    if (!this.#columns.mayConvert(term, range.typeOf)) return inColumn(own, range);
    const converted = this.#columns.of({
      ...term,
      spelling: `${range.typeOf}(${term.spelling})`,
      readsContents: true,
      outcomes: undefined,
    });
    const isOther = not(or([typeOf(range.typeOf), UNDEFINED]));
    return or([inColumn(own, range), and([inColumn(own, isOther), inColumn(converted, range)])]);
  }
}

function negation(pattern: Pattern): Pattern {
  return pattern.kind === "object" ? mapChildren(pattern, not) : not(pattern);
}

/** Tests of one column are joined inside it, where the engine can index them. */
function joined(kind: "and" | "or", all: readonly Pattern[]): Pattern {
  const parts = [...new Set(all)];
  const join = kind === "and" ? and : or;
  const [column] = parts[0]?.kind === "object" ? parts[0].fields.keys() : [];
  const fields = parts.flatMap((part) => (part.kind === "object" && column && part.fields.get(column)) || []);
  return parts.length > 1 && fields.length === parts.length
    ? inColumn(column as string, join(fields))
    : join(parts);
}

function columnsIn(pattern: Pattern): string[] {
  return pattern.kind === "object"
    ? ([...pattern.fields.keys()] as string[])
    : operandsOf(pattern).flatMap(columnsIn);
}

export function testsSubject(pattern: Pattern): boolean {
  return columnsIn(pattern).includes(SUBJECT);
}

/** What a lowered pattern says of the subject alone. A test of any other column is a guard. */
export function onSubject(pattern: Pattern): Pattern {
  return pattern.kind === "object" ? (pattern.fields.get(SUBJECT) ?? GUARD) : mapChildren(pattern, onSubject);
}
