import { lazy, type Expression, type Node } from "@casewise/compiler";
import type { IntervalCase } from "../../../model/case.ts";
import type { Arm, Match, Purpose, Subject } from "../../../model/match.ts";
import type { Source } from "../../../model/source.ts";
import { GUARD, isDoubt } from "../../../semantics/conditions/patterns.ts";
import { methodCalledOn, spanOf, type MethodCall } from "../../../semantics/syntax/expressions.ts";
import { valueText } from "../../../wording/escape.ts";
import {
  catchAllArm,
  chainMatch,
  patternArm,
  spellExport,
  type ChainCall,
  type ChainDialect,
} from "../../forms/chain/chain-match.ts";
import { insertMethodCalls, removeMethodCall } from "../../forms/chain/method-steps.ts";
import { pathsFrom, type ChainSyntax } from "../../forms/chain/paths.ts";
import type { Vocabulary } from "../../forms/chain/pattern-text.ts";
import { coverOfUnreadSchema } from "../../forms/schemas/declared.ts";
import { PatternReader } from "../../patterns/reader.ts";
import { casewiseGrammar } from "./grammar.ts";

function interval({ above, below }: IntervalCase): ReturnType<Vocabulary["interval"]> {
  if (above === undefined)
    return below === undefined ? undefined : { text: `$.lt(${valueText(below)})`, exact: true };
  if (below === undefined) return { text: `$.gt(${valueText(above)})`, exact: true };
  if (typeof above === "bigint" && typeof below === "bigint")
    return { text: `$.range(${above + 1n}n, ${below - 1n}n)`, exact: true };
  return { text: `$.range(${valueText(above)}, ${valueText(below)})`, exact: false };
}

const vocabulary: Vocabulary = {
  any: "$._",
  rest: "$.rest",
  or: "$.or",
  needsWholePrimitives: false,
  interval,
};

export const LINKS = ["case", "default", "returnType"];

export function readChain(source: Source, start: Expression, subject: Subject): Match[] {
  const dialect: ChainDialect = {
    vocabulary,
    variants: {
      constructorOf: (variant, writer) =>
        writer.variant(variant) ??
        (variant.isBuiltIn ? spellExport(writer, start, variant.tag, "casewise") : undefined),
      // The two came in one release.
      canNest: lazy(
        () => source.compiler.propertyOf(source.compiler.typeAt(start), "returnType") !== undefined,
      ),
    },
    grammar: casewiseGrammar,
    namespace: "P",
    spellNamespace: (writer) => spellExport(writer, start, "P", "casewise"),
    unclosed: {
      runsArms: false,
      isLazy: true,
      whenComplete: { calls: [".parse()", ".safeParse()"], closer: ".parse()" },
      whenPartial: { calls: [".safeParse()"], closer: ".safeParse()" },
    },
  };
  const syntax: ChainSyntax<ChainCall> = {
    marker: "parse",
    methods: [...LINKS, "parse", "safeParse"],
    extend(chain) {
      const method = methodCalledOn(source.compiler, chain);
      if (!method) return undefined;
      const name = method.name.text;
      const isCloser = name === "parse" || name === "safeParse";
      if (name === "returnType") return { steps: [], result: method.call };
      if (!isCloser && name !== "case" && name !== "default")
        return { steps: [], result: method.call, end: "escapes" };
      const step: ChainCall = {
        arms: (purpose) => (isCloser ? [] : [armOf(source, method, purpose, subject.node)]),
        mustCover: name === "parse",
        insertAbove: insertMethodCalls("case", method),
      };
      return { steps: [step], result: method.call, end: isCloser ? "closed" : undefined };
    },
  };
  return pathsFrom(source.compiler, syntax, start).map((path) => chainMatch(source, dialect, subject, path));
}

function armOf(source: Source, method: MethodCall, purpose: Purpose, subject: Node): Arm {
  const { arguments: all } = method.call;
  const remove = (): ReturnType<typeof removeMethodCall> => removeMethodCall(source, method);
  if (method.name.text === "default")
    return catchAllArm(source, "`.default`", { span: spanOf(method.name), handler: all[0], subject, remove });
  const reader = new PatternReader(source, casewiseGrammar, purpose);
  const read = reader.read(all[0]);
  const isUnread = purpose === "coverage" && isDoubt(read, "unread");
  const pattern = (isUnread && all[0] && coverOfUnreadSchema(all[0], reader)) || read;
  // With a selection, the guard is about that and not about the subject.
  const guard = all.length <= 2 ? undefined : reader.hasSelection ? GUARD : reader.readGuard(all[1]);
  return patternArm(reader, pattern, guard, {
    span: spanOf(all[0] ?? method.name),
    handler: all[all.length > 2 ? 2 : 1],
    subject,
    remove,
  });
}
