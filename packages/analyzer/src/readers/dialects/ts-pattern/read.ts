import type { Expression, Node } from "@casewise/compiler";
import { ANY } from "@casewise/engine";
import type { IntervalCase } from "../../../model/case.ts";
import type { Edit } from "../../../model/finding.ts";
import type { Arm, Match, Purpose, ReadStep, Subject } from "../../../model/match.ts";
import type { Source } from "../../../model/source.ts";
import { literalValue } from "../../../semantics/syntax/constants.ts";
import {
  hasSpread,
  isFunctionLiteral,
  methodCalledOn,
  spanOf,
  unwrap,
  type MethodCall,
} from "../../../semantics/syntax/expressions.ts";
import { resolveIn, type LibraryName } from "../../../semantics/syntax/library.ts";
import { isCallable, propertyType } from "../../../semantics/types/units.ts";
import { isDialectOn } from "../../../settings.ts";
import { valueText } from "../../../wording/escape.ts";
import {
  catchAllArm,
  chainMatch,
  patternArm,
  spellExport,
  type ChainCall,
  type ChainDialect,
} from "../../forms/chain/chain-match.ts";
import { readHandedIn, type ChainLibrary } from "../../forms/chain/handed-in.ts";
import { insertMethodCalls, removeMethodCall } from "../../forms/chain/method-steps.ts";
import { pathsFrom, type ChainSyntax } from "../../forms/chain/paths.ts";
import type { Vocabulary } from "../../forms/chain/pattern-text.ts";
import { libraryCalls } from "../../forms/library-calls.ts";
import { subjectOfCall } from "../../forms/subject.ts";
import { PatternReader } from "../../patterns/reader.ts";
import { tsPatternGrammar } from "./grammar.ts";

function interval({ typeOf, above, below }: IntervalCase): ReturnType<Vocabulary["interval"]> {
  const tests = [
    above === undefined ? "" : `.gt(${valueText(above)})`,
    below === undefined ? "" : `.lt(${valueText(below)})`,
  ];
  return { text: `$.${typeOf}${tests.join("")}`, exact: true };
}

const vocabulary: Vocabulary = {
  any: "$._",
  rest: "...$.array()",
  anyArray: "$.array($._)",
  or: "$.union",
  interval,
  needsWholePrimitives: true,
};

/** Before version 5 there are no variadic tuples, and no methods on `P.number`. */
const olderVocabulary: Vocabulary = {
  ...vocabulary,
  rest: undefined,
  anyArray: "$.array($._)",
  interval: () => undefined,
};

const CLOSERS = ["exhaustive", "run", "otherwise"];
const LINKS = ["with", "when", "returnType", "narrow"];

export function readTsPattern(source: Source): ReadStep[] {
  if (!isDialectOn(source.settings, "ts-pattern")) return [];
  const calls = libraryCalls(source, "ts-pattern", ["match"], (call) => call.arguments.length === 1);
  const library: ChainLibrary = {
    packageName: "ts-pattern",
    armMethods: ["with", "when"],
    links: LINKS,
    read: (start, subject, method) => readChain(source, start, subject, method),
  };
  return [
    ...calls.map(
      ({ call, callee }) =>
        () =>
          readChain(
            source,
            call,
            subjectOfCall(source.compiler, call, call.arguments[0] as Expression),
            callee,
          ),
    ),
    ...readHandedIn(source, library, calls),
  ];
}

function readChain(source: Source, start: Expression, subject: Subject, callee: LibraryName): Match[] {
  const { compiler } = source;
  const receivers = new Map<ChainCall, Expression>();
  const syntax: ChainSyntax<ChainCall> = {
    marker: "otherwise",
    methods: [...LINKS, ...CLOSERS],
    extend(chain) {
      const method = methodCalledOn(compiler, chain);
      if (!method) return undefined;
      const name = method.name.text;
      const isCloser = CLOSERS.includes(name);
      if (!isCloser && !LINKS.includes(name)) return { steps: [], result: method.call, end: "escapes" };
      // The fallback of `.exhaustive(fallback)` is for values outside the type, so it covers nothing.
      const step: ChainCall = {
        arms: (purpose) => armsOf(source, method, purpose, subject.node),
        mustCover: isCloser,
        insertAbove: insertMethodCalls("with", method),
      };
      receivers.set(step, method.receiver);
      return { steps: [step], result: method.call, end: isCloser ? "closed" : undefined };
    },
  };

  const dialect: ChainDialect = {
    vocabulary: callee.package.major < 5 ? olderVocabulary : vocabulary,
    grammar: tsPatternGrammar,
    namespace: "P",
    spellNamespace: (writer) => spellExport(writer, start, "P", "ts-pattern"),
    unclosed: {
      runsArms: true,
      servesAsIf: true,
      isLazy: false,
      whenComplete: { calls: [".exhaustive()"], closer: ".exhaustive()" },
      whenPartial: {
        calls: [".otherwise(…)"],
        closer: ".otherwise(() => undefined)",
      },
    },
    // The chain's own types are slow, so they are asked only here, as a last resort.
    doubtsUnread(closer) {
      const exhaustive = propertyType(
        compiler,
        compiler.typeAt(receivers.get(closer) ?? start),
        "exhaustive",
      );
      return (
        exhaustive !== undefined &&
        compiler.shapeOf(exhaustive).kind === "object" &&
        !isCallable(compiler, exhaustive)
      );
    },
  };
  return pathsFrom(compiler, syntax, start).map((path) => chainMatch(source, dialect, subject, path));
}

function armsOf(source: Source, method: MethodCall, purpose: Purpose, subject: Node): Arm[] {
  const { compiler } = source;
  const name = method.name.text;
  const all = method.call.arguments;
  const handler = all.at(-1);
  if (name === "otherwise")
    return [
      catchAllArm(source, "`.otherwise`", {
        span: spanOf(method.name),
        handler,
        subject,
        replacement: "`.exhaustive()`",
      }),
    ];
  if (name !== "with" && name !== "when") return [];

  const reader = new PatternReader(source, tsPatternGrammar, purpose);
  const remove = (): Edit[] => removeMethodCall(source, method);
  const first = all[0] ?? method.name;
  if (name === "when")
    return [
      patternArm(reader, ANY, reader.readGuard(all[0]), {
        span: spanOf(first),
        handler,
        subject,
        remove,
      }),
    ];

  const guard =
    all.length === 3 && !hasSpread(compiler, all) && isFunction(source, all[1] as Expression)
      ? all[1]
      : undefined;
  const patterns = all.slice(0, guard || all.length < 2 ? 1 : -1);
  const span = { start: first.getStart(), end: (patterns.at(-1) ?? first).end };
  const pattern =
    patterns.length > 0 && all.length > 1 ? reader.readAlternatives(patterns, all) : reader.read(all[0]);
  return [patternArm(reader, pattern, guard && reader.readGuard(guard), { span, handler, subject, remove })];
}

/** The second of three arguments is a guard if it is a function, and otherwise a second pattern. */
function isFunction({ compiler }: Source, argument: Expression): boolean {
  const node = unwrap(compiler, argument);
  if (isFunctionLiteral(compiler, node)) return true;
  if (
    literalValue(compiler, node) ||
    compiler.is(node, "ObjectLiteralExpression") ||
    compiler.is(node, "ArrayLiteralExpression")
  )
    return false;
  if (compiler.is(node, "CallExpression")) {
    const callee = resolveIn(compiler, "ts-pattern", node.expression);
    if (callee) return callee.name === "isMatching";
  }
  return isCallable(compiler, compiler.typeAt(node));
}
