import type { Compiler, Expression, Node, TsSymbol, Type } from "@casewise/compiler";
import {
  and,
  marked,
  NESTING_LIMIT,
  NOTHING,
  or,
  TooComplexError,
  TRUSTED,
  type MarkedPattern,
  type Pattern,
  type Slot,
} from "@casewise/engine";
import { removeItem } from "../../fixes/lists.ts";
import type { ForeignKind, KeySpelling, Part, Purpose, Spelling } from "../../model/match.ts";
import type { Source } from "../../model/source.ts";
import { holdsUncertain, identified, type UncertainTest } from "../../semantics/conditions/identified.ts";
import { GUARD, isDoubt, UNREAD } from "../../semantics/conditions/patterns.ts";
import { guardPattern } from "../../semantics/conditions/predicates.ts";
import { follow, literalValue } from "../../semantics/syntax/constants.ts";
import {
  hasCast,
  isFunctionLiteral,
  isStringLiteral,
  lastName,
  spanOf,
  unwrap,
} from "../../semantics/syntax/expressions.ts";
import { identityOf, isPureFunction } from "../../semantics/syntax/identity.ts";
import { joinedValues, type Joined } from "../../semantics/syntax/joined.ts";
import { stableTypeAt } from "../../semantics/syntax/mutation.ts";
import { foreignKindOf, isSumType } from "./foreign.ts";
import { patternOfType } from "./from-type.ts";
import type { Fields, Grammar, GrammarContext } from "./grammar.ts";
import { inlinableHelper, isBuilt } from "./helpers.ts";
import { readArrayPattern, readFields, readItems, readSpreadAlternatives } from "./literals.ts";
import { spellingOfKey, spellingOfLiteral } from "./spelling.ts";
import { blamingUnresolved } from "./unresolved.ts";

/** Where the expression being read stands. */
interface Scope {
  /** Whether it is written in the arm itself, so that a finding may point at it and a fix may change it. */
  readonly isInline: boolean;
  /** The arguments of the helper function whose body it is in. */
  readonly bindings?: ReadonlyMap<TsSymbol, { readonly node: Expression; readonly scope: Scope }>;
}

interface NonPattern {
  readonly kind: ForeignKind;
  node: Expression;
}

const ELSEWHERE: Scope = { isInline: false };

/** Helpers that call helpers can describe a pattern of exponential size. */
const MOST_EXPRESSIONS = 100_000;

/** Reads the patterns of one arm, and notes the alternatives and words in them. */
export class PatternReader implements GrammarContext {
  readonly source: Source;
  readonly compiler: Compiler;
  readonly purpose: Purpose;
  readonly grammar: Grammar;
  readonly alternatives = new Map<MarkedPattern, Part>();
  readonly spellings: Spelling[] = [];
  /** Whether the author has overruled the compiler about a pattern's type. */
  hasCast = false;
  readonly keys: KeySpelling[] = [];
  hasSelection = false;
  /** The values that were met where a pattern belongs. */
  readonly #nonPatterns: NonPattern[] = [];
  #scope: Scope = { isInline: true };
  readonly #path: Slot[] = [];
  readonly #open = new Set<Node>();
  #expressions = 0;

  constructor(source: Source, grammar: Grammar, purpose: Purpose) {
    this.source = source;
    this.compiler = source.compiler;
    this.grammar = grammar;
    this.purpose = purpose;
  }

  /** Why what has been read cannot work, whatever the subject is. */
  get flaw(): Part["flaw"] {
    return flawOf(this.#nonPatterns[0]);
  }

  read(expression: Expression | undefined): Pattern {
    if (!expression || this.compiler.is(expression, "SpreadElement")) return UNREAD;
    // A schema that holds itself is taken to fit a type that holds itself, once it has fitted one level.
    if (this.#open.has(expression) && !this.#scope.bindings) return TRUSTED;
    if (this.#open.size >= NESTING_LIMIT || this.#path.length >= NESTING_LIMIT)
      throw new TooComplexError("nesting");
    if (++this.#expressions > MOST_EXPRESSIONS) throw new TooComplexError("steps");
    this.hasCast ||= hasCast(this.compiler, expression);
    this.#open.add(expression);
    const node = unwrap(this.compiler, expression);
    const pattern = this.#read(node);
    this.#open.delete(expression);
    return this.purpose === "proof"
      ? this.#identified(node, pattern)
      : blamingUnresolved(this.compiler, node, pattern);
  }

  readGuard(expression: Expression | undefined): Pattern {
    const pattern = guardPattern(this.compiler, expression, this.purpose);
    return expression && this.purpose === "proof" ? this.#identified(expression, pattern) : pattern;
  }

  /** Lets the engine tell that the unknown tests of `node` are those of another arm. */
  #identified(node: Expression, pattern: Pattern): Pattern {
    const { compiler } = this;
    // In a helper's body, one expression is another pattern for each call.
    if (this.#scope.bindings) return pattern;
    // A guard may do anything, unless its code or its type says otherwise.
    const isPureGuard = pattern === GUARD && isPureFunction(compiler, node);
    const isNameless = (test: UncertainTest): boolean =>
      test.id === undefined && (isPureGuard || !isDoubt(test, "guard"));
    if (!holdsUncertain(pattern, isNameless)) return pattern;
    return identified(
      pattern,
      identityOf(compiler, node, (call) => isBuilt(this, call)),
      isNameless,
    );
  }

  readAt(slot: Slot, expression: Expression | undefined): Pattern {
    return this.at(slot, () => this.read(expression));
  }

  at(slot: Slot, read: () => Pattern): Pattern {
    this.#path.push(slot);
    const pattern = read();
    this.#path.pop();
    return pattern;
  }

  readAlternatives(nodes: readonly Expression[], list: readonly Node[] = nodes): Pattern {
    const isTracked = this.#scope.isInline && nodes.length > 1;
    return or(
      nodes.map((node) => {
        if (this.compiler.is(node, "SpreadElement")) return readSpreadAlternatives(this, node);
        const [firstSpelling, firstNonPattern] = [this.spellings.length, this.#nonPatterns.length];
        const pattern = this.read(node);
        if (!isTracked) return pattern;
        const alternative = marked(pattern);
        this.alternatives.set(alternative, {
          span: spanOf(node),
          text: () => node.getText(),
          spellings: this.spellings.slice(firstSpelling),
          overrulesType: hasCast(this.compiler, node),
          flaw: flawOf(this.#nonPatterns[firstNonPattern]),
          remove: () => removeItem(this.source.file.text, list, node),
        });
        return alternative;
      }),
    );
  }

  followed<Result>(expression: Expression, read: (node: Expression) => Result): Result {
    const node = unwrap(this.compiler, expression);
    const symbol =
      this.#scope.bindings && this.compiler.is(node, "Identifier") ? this.compiler.symbolAt(node) : undefined;
    const bound = symbol && this.#scope.bindings?.get(symbol);
    if (bound) return this.#within(bound.scope, () => this.followed(bound.node, read));
    const target = follow(this.compiler, node);
    return target === node ? read(node) : this.#within(ELSEWHERE, () => read(target));
  }

  fieldsOf(expression: Expression): Fields | undefined {
    return readFields(this, expression);
  }

  itemsOf(expression: Expression): readonly Pattern[] | undefined {
    return readItems(this, expression);
  }

  ofType(type: Type): Pattern {
    return patternOfType(this, type);
  }

  #within<Result>(scope: Scope, read: () => Result): Result {
    const outer = this.#scope;
    this.#scope = scope;
    const result = read();
    this.#scope = outer;
    return result;
  }

  #read(node: Expression): Pattern {
    const { compiler, grammar } = this;
    const { is } = compiler;
    const written = literalValue(compiler, node);
    if (written) {
      if (this.#scope.isInline && isStringLiteral(compiler, node))
        this.spellings.push(spellingOfLiteral(node, [...this.#path]));
      return grammar.literal(written.value);
    }
    if (is(node, "ObjectLiteralExpression")) {
      const fields = this.fieldsOf(node);
      if (fields && this.#scope.isInline)
        this.keys.push(
          ...node.properties.flatMap((each) => spellingOfKey(compiler, each, fields, [...this.#path]) ?? []),
        );
      return fields ? grammar.object(fields) : and([grammar.object(new Map()), UNREAD]);
    }
    if (is(node, "ArrayLiteralExpression")) return readArrayPattern(this, node);
    const joined = this.#scope.isInline && joinedValues(compiler, node);
    if (joined) return this.#readJoined(joined);
    const provided = grammar.provided(node, this);
    if (provided) return provided;
    if (isFunctionLiteral(compiler, node)) return this.#foreign("function", node) ?? UNREAD;

    const followed =
      lastName(compiler, node) &&
      this.followed(node, (target) => (target === node ? undefined : this.#readAs(node, target)));
    if (followed && !saysLittle(followed)) return followed;
    const helper = inlinableHelper(compiler, node);
    if (helper && !this.#open.has(helper.result)) {
      const scope = this.#scope;
      const bindings = new Map(
        [...helper.arguments].map(([symbol, argument]) => [symbol, { node: argument, scope }]),
      );
      const inlined = this.#within({ isInline: false, bindings }, () => this.read(helper.result));
      if (!saysLittle(inlined)) return inlined;
    }
    const type = stableTypeAt(compiler, node);
    const pattern = this.ofType(type);
    if (pattern.kind !== "literal" && isSumType(compiler, type))
      return this.#foreign("sum type", node) ?? UNREAD;
    if (followed && isDoubt(followed, "guard") && saysLittle(pattern)) return followed;
    const kind =
      pattern === UNREAD && !grammar.providedByType(type, this) && foreignKindOf(compiler, node, type);
    return (kind ? this.#foreign(kind, node) : undefined) ?? pattern;
  }

  /** The operands that take no part become an alternative that fits nothing, so that they are reported. */
  #readJoined({ operator, value, idle }: Joined): Pattern {
    const alternative = marked(NOTHING);
    const others = idle.map((each) => each.getText());
    this.alternatives.set(alternative, {
      span: spanOf(idle[0]),
      text: () => idle[0].getText(),
      flaw: { kind: "joined", noun: "pattern", operator, value: value.getText(), others },
    });
    return or([this.read(value), alternative]);
  }

  /** Reads what a name stands for. If that is no pattern, a message gives the name. */
  #readAs(name: Expression, target: Expression): Pattern {
    const pattern = this.read(target);
    const last = this.#nonPatterns.at(-1);
    if (last?.node === target) last.node = name;
    return pattern;
  }

  #foreign(kind: ForeignKind, node: Expression): Pattern | undefined {
    const pattern = this.grammar.foreign?.(kind);
    if (pattern) this.#nonPatterns.push({ kind, node });
    return pattern;
  }
}

function flawOf(value: NonPattern | undefined): Part["flaw"] {
  return value && { kind: "foreign", foreign: value.kind, text: value.node.getText() };
}

/** A declared type may say more than such a reading of the expression behind it. */
function saysLittle(pattern: Pattern): boolean {
  return (
    isDoubt(pattern, "unread", "guard", "variable") ||
    (pattern.kind === "and" && pattern.parts.some((part) => isDoubt(part, "variable")))
  );
}
