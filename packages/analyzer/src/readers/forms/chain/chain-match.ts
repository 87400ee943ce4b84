import { lazy, type Expression, type Node, type TsSymbol } from "@casewise/compiler";
import { and, ANY, type Pattern } from "@casewise/engine";
import { insertion } from "../../../fixes/lists.ts";
import type { Writer } from "../../../fixes/writer.ts";
import type { Case } from "../../../model/case.ts";
import type { Edit, Span } from "../../../model/finding.ts";
import type { Arm, KeyOrder, Match, Purpose, Subject, Unclosed } from "../../../model/match.ts";
import type { Source } from "../../../model/source.ts";
import { holdsMaybe } from "../../../semantics/conditions/patterns.ts";
import { holdsGenericPredicate } from "../../../semantics/conditions/predicates.ts";
import { neverAssertionOf } from "../../../semantics/references/asserted-subject.ts";
import { importDeclarations } from "../../../semantics/syntax/imports.ts";
import { libraryNameOf } from "../../../semantics/syntax/library.ts";
import { PHRASES } from "../../../wording/phrases.ts";
import type { Grammar } from "../../patterns/grammar.ts";
import type { PatternReader } from "../../patterns/reader.ts";
import { holdsACount, isCount } from "./counts.ts";
import type { Path } from "./paths.ts";
import { patternText, type VariantSpelling, type Vocabulary } from "./pattern-text.ts";
import { casesToWrite, isWrittenExactly } from "./writable.ts";

/** One call of a chain, or one function of a pipeline. */
export interface ChainCall {
  arms(purpose: Purpose, subject: Node): readonly Arm[];
  /** Set on the step that ends the match: whether anything left over is a failure. */
  readonly mustCover?: boolean;
  /** Writes new arms just above this step. */
  insertAbove(arms: readonly NewArm[], writer: Writer): readonly Edit[] | undefined;
  keyOrder?(): KeyOrder;
}

export interface NewArm {
  readonly missing: Case;
  /** Written on demand, since writing can add an import. */
  pattern(): string;
  handler(indent: string | undefined): string;
}

export interface ChainDialect {
  readonly vocabulary: Vocabulary;
  readonly variants?: VariantSpelling;
  readonly grammar: Grammar;
  /** What messages call the library's namespace of patterns. */
  readonly namespace: string;
  /** That namespace as it can be written at the match. */
  spellNamespace(writer: Writer): string | undefined;
  readonly unclosed: Omit<Unclosed, "use" | "append">;
  doubtsUnread?(closer: ChainCall): boolean;
}

/** The compiler runs out of stack on a chain not much longer than this. */
const MOST_ADDED_ARMS = 300;

export function chainMatch(
  source: Source,
  dialect: ChainDialect,
  subject: Subject,
  { steps, end, last }: Path<ChainCall>,
): Match {
  const { vocabulary, variants } = dialect;
  const closer = end === "closed" ? steps.at(-1) : undefined;
  const armsOfSteps = {
    proof: lazy(() => steps.map((step) => step.arms("proof", subject.node))),
    coverage: lazy(() => steps.map((step) => step.arms("coverage", subject.node))),
  };
  const arms = (purpose: Purpose): Arm[] => armsOfSteps[purpose]().flat();
  const show = (missing: Case, writer: Writer): string =>
    missing.kind === "other"
      ? PHRASES.anyOtherValue
      : patternText(missing, {
          vocabulary,
          writer,
          variants,
          namespace: () => dialect.namespace,
          asCode: false,
        });

  const append = (closer: string): Edit[] | undefined =>
    source.compiler.is(last.parent, "PropertyAccessExpression") ? undefined : [insertion(last.end, closer)];

  return {
    noun: "Match",
    subject,
    arms,
    mustCover: closer !== undefined && (closer.mustCover ?? false),
    expects: (missing) => holdsACount(missing) || !isCount(source.compiler, subject.node as Expression),
    doubtsUnread: () => closer !== undefined && (dialect.doubtsUnread?.(closer) ?? false),
    keyOrders: () => steps.flatMap((step) => step.keyOrder?.() ?? []),
    unclosed: end === "statement" || end === "result" ? { ...dialect.unclosed, use: end, append } : undefined,
    notation: {
      show,
      addArms(missing, writer) {
        if (missing.length > MOST_ADDED_ARMS) return undefined;
        const namespace = lazy(() => dialect.spellNamespace(writer) ?? writer.giveUp());
        const forLabels = writer.forMessages();
        const catchAllAt = armsOfSteps.proof().findIndex((own) => own.some((arm) => arm.catchAll));
        const above = armsOfSteps
          .proof()
          .slice(0, catchAllAt < 0 ? undefined : catchAllAt)
          .flat()
          .map((arm) => arm.pattern);
        const { compiler } = source;
        const space = subject.assumed();
        const added = casesToWrite(missing, {
          compiler,
          vocabulary,
          grammar: dialect.grammar,
          space,
          above,
        }).map((each): NewArm => ({
          missing: each,
          pattern: () => patternText(each, { vocabulary, writer, variants, namespace, asCode: true }),
          handler: (indent) => writer.handler(show(each, forLabels), indent),
        }));
        // Below a generic predicate, the library's types may have no value left for a new arm.
        const genericAt = missing.every(isWrittenExactly)
          ? armsOfSteps.coverage().findIndex((own) => own.some((arm) => holdsGenericPredicate(arm.pattern)))
          : -1;
        const mayGoAbove =
          genericAt >= 0 &&
          armsOfSteps
            .coverage()
            .slice(genericAt)
            .flat()
            .every((arm) => !holdsMaybe(arm.pattern));
        return (steps[mayGoAbove ? genericAt : catchAllAt] ?? closer)?.insertAbove(added, writer);
      },
    },
  };
}

export interface ArmSyntax {
  /** What findings underline. */
  readonly span: Span;
  readonly handler: Node | undefined;
  /** What the handler of a catch-all may assert to be `never`. */
  readonly subject: Node;
  /** For a catch-all that ends its chain: what would end it instead. */
  readonly replacement?: string;
  readonly remove?: () => readonly Edit[] | undefined;
}

/** The arm for a pattern that `reader` has just read. A bare wildcard makes it a catch-all. */
export function patternArm(
  reader: PatternReader,
  pattern: Pattern,
  guard: Pattern | undefined,
  syntax: ArmSyntax,
): Arm {
  const { source, alternatives, spellings, keys, flaw, hasCast } = reader;
  const { span, remove } = syntax;
  if (pattern.kind === "any" && !guard) return catchAllArm(source, PHRASES.wildcard, syntax);
  return {
    span,
    text: () => source.file.text.slice(span.start, span.end),
    pattern: guard ? and([pattern, guard]) : pattern,
    alternatives,
    spellings,
    keys,
    flaw,
    overrulesType: hasCast,
    remove,
  };
}

export function catchAllArm(
  source: Source,
  name: string,
  { span, handler, subject, replacement, remove }: ArmSyntax,
): Arm {
  const neverAssertion = lazy(() => neverAssertionOf(source.compiler, handler, subject));
  return { span, text: () => name, pattern: ANY, catchAll: { name, replacement, neverAssertion }, remove };
}

/** The namespace `name` of the package that the chain comes from. */
export function spellExport(
  writer: Writer,
  spot: Expression,
  name: string,
  packageName: string,
): string | undefined {
  const { compiler, file } = writer.source;
  const isOurs = (symbol: TsSymbol | undefined): symbol is TsSymbol =>
    symbol !== undefined && libraryNameOf(compiler, symbol)?.package.name === packageName;
  const local = compiler.valueInScope(name, spot);
  const exported = importDeclarations(compiler, file).map(({ moduleSpecifier }) => {
    const module = compiler.symbolAt(moduleSpecifier);
    return module && compiler.exportsOf(module).get(name);
  });
  const symbol = [local, ...exported].find(isOurs);
  return symbol ? writer.symbol(symbol, name) : writer.importFrom(packageName, name);
}
