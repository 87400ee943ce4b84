import { lazy, type Call, type Expression, type Node } from "@casewise/compiler";
import { and, literal, not, object, or, typeOf, type Pattern } from "@casewise/engine";
import type { Case, ValueCase } from "../../../model/case.ts";
import type { Edit } from "../../../model/finding.ts";
import type { Arm, Purpose } from "../../../model/match.ts";
import type { Source } from "../../../model/source.ts";
import { absentAsUndefined, UNREAD } from "../../../semantics/conditions/patterns.ts";
import { textTest } from "../../../semantics/conditions/text-patterns.ts";
import { constantValue, follow } from "../../../semantics/syntax/constants.ts";
import { spanOf, unwrap } from "../../../semantics/syntax/expressions.ts";
import { catchAllArm, patternArm, type ChainCall } from "../../forms/chain/chain-match.ts";
import { keyArms } from "../../forms/keyed/key-arms.ts";
import { addKeys } from "../../forms/keyed/keyed-match.ts";
import { PatternReader } from "../../patterns/reader.ts";
import { effectGrammar } from "./grammar.ts";
import { matchExport } from "./names.ts";

/** How a step sits in its pipeline. */
export interface Placement {
  readonly insertAbove: ChainCall["insertAbove"];
  readonly remove?: () => readonly Edit[];
}

/** The functions that end a pipeline, and whether each fails on a value that is left over. */
const CLOSERS: Partial<Record<string, boolean>> = {
  exhaustive: true,
  orElseAbsurd: true,
  option: false,
  either: false,
  result: false,
};

/** One function of a pipeline; undefined if it is none of Effect's. */
export function readStep(
  source: Source,
  expression: Expression,
  { insertAbove, remove }: Placement,
): ChainCall | undefined {
  const { compiler } = source;
  const node = unwrap(compiler, expression);
  if (!compiler.is(node, "CallExpression")) {
    const mustCover = CLOSERS[matchExport(compiler, node)?.name ?? ""];
    return mustCover === undefined ? undefined : { arms: () => [], mustCover, insertAbove };
  }
  // `discriminator("kind")(…)` is `tag(…)` for another field.
  const direct = matchExport(compiler, node.expression);
  const callee = direct ? undefined : follow(compiler, node.expression);
  const curried = compiler.is(callee, "CallExpression") ? callee : undefined;
  const found = curried ? matchExport(compiler, curried.expression) : direct;
  const field = curried
    ? curried.arguments[0] && constantValue(compiler, curried.arguments[0])?.value
    : "_tag";
  if (!found || typeof field !== "string") return undefined;
  const name = found.name.replace("discriminator", "tag");
  const handler = node.arguments.at(-1);

  if (name === "withReturnType") return { arms: () => [], insertAbove };
  if (name === "orElse") {
    return {
      arms: (_purpose, subject) => [
        catchAllArm(source, "`orElse`", {
          span: spanOf(node.expression),
          handler,
          subject,
          replacement: "`Match.exhaustive`",
        }),
      ],
      mustCover: true,
      insertAbove,
    };
  }
  if (/^(tags|literals)(Exhaustive)?$/.test(name)) {
    return (
      handler &&
      keyedStep(
        source,
        handler,
        name.startsWith("tags") ? field : undefined,
        name.endsWith("Exhaustive"),
        insertAbove,
      )
    );
  }
  const read = PATTERN_STEPS[name];
  if (!read) return undefined;
  const patterns = node.arguments.slice(0, Math.max(1, node.arguments.length - 1));
  const span = { start: (patterns[0] ?? node).getStart(), end: (patterns.at(-1) ?? node).end };
  const arms = (purpose: Purpose, subject: Node): Arm[] => {
    const reader = new PatternReader(source, effectGrammar(found.package.major), purpose);
    return [
      patternArm(
        reader,
        patterns.length > 0 ? read({ reader, patterns, call: node, field }) : UNREAD,
        undefined,
        { span, handler, subject, remove },
      ),
    ];
  };
  return { arms, insertAbove };
}

interface PatternStep {
  readonly reader: PatternReader;
  readonly patterns: readonly Expression[];
  readonly call: Call;
  readonly field: string;
}

const PATTERN_STEPS: Partial<Record<string, (step: PatternStep) => Pattern>> = {
  when: ({ reader, patterns }) => reader.read(patterns[0]),
  not: ({ reader, patterns }) => not(reader.read(patterns[0])),
  whenOr: ({ reader, patterns, call }) => reader.readAlternatives(patterns, call.arguments),
  whenAnd: ({ reader, patterns }) => and(patterns.map((each) => reader.read(each))),
  whenFilter: () => UNREAD,
  tag: ({ reader, patterns, call, field }) =>
    object([
      [field, absentAsUndefined(reader.at(field, () => reader.readAlternatives(patterns, call.arguments)))],
    ]),
  tagStartsWith({ reader: { compiler }, patterns: [prefix], field }) {
    const text = prefix && constantValue(compiler, prefix)?.value;
    return object([
      [
        field,
        and([typeOf("string"), typeof text === "string" ? textTest(compiler, "startsWith", text) : UNREAD]),
      ],
    ]);
  },
};

/** `tags({…})` looks a field up in an object of handlers, and `literals({…})` the value itself. */
function keyedStep(
  source: Source,
  handlers: Expression,
  field: string | undefined,
  closes: boolean,
  insertAbove: ChainCall["insertAbove"],
): ChainCall {
  const patternOf = (key: string): Pattern => {
    const values = or(String(Number(key)) === key ? [literal(key), literal(Number(key))] : [literal(key)]);
    return field === undefined ? values : object([[field, values]]);
  };
  const read = lazy(() => keyArms(source, handlers, { patternOf, path: field === undefined ? [] : [field] }));
  return {
    arms: () => read().arms,
    keyOrder: () => read().order(),
    ...(closes && { mustCover: true }),
    insertAbove(arms, writer) {
      const keys = arms.map(({ missing }) =>
        field === undefined ? (missing.kind === "value" ? missing : undefined) : soleTag(missing, field),
      );
      const areKeys = keys.every(
        (key): key is ValueCase => typeof key?.value === "string" || typeof key?.value === "number",
      );
      return areKeys ? addKeys(handlers, keys, undefined, writer) : insertAbove(arms, writer);
    },
  };
}

/** The tag of a case that says nothing else. */
export function soleTag(missing: Case, field: string): ValueCase | undefined {
  const [first, ...others] = missing.kind === "object" ? missing.fields : [];
  return first?.[0] === field && others.length === 0 && first[1].kind === "value" ? first[1] : undefined;
}
