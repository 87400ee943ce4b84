import { lazy, type Expression } from "@casewise/compiler";
import { ANY, literal, type Pattern } from "@casewise/engine";
import { insertion, insertItems } from "../../../fixes/lists.ts";
import type { Writer } from "../../../fixes/writer.ts";
import type { Case, ValueCase } from "../../../model/case.ts";
import type { Edit } from "../../../model/finding.ts";
import type { Match, Subject } from "../../../model/match.ts";
import type { Source } from "../../../model/source.ts";
import { unwrap } from "../../../semantics/syntax/expressions.ts";
import { keyText } from "../../../wording/escape.ts";
import { PHRASES } from "../../../wording/phrases.ts";
import { keyArms } from "./key-arms.ts";

export interface KeyedOptions {
  readonly wildcard?: string | undefined;
  /** What the wildcard takes. The default is everything. */
  readonly wildcardPattern?: Pattern;
  /** Whether the matcher's type insists on the wildcard. */
  readonly wildcardIsRequired?: boolean;
  readonly mustCover?: boolean;
  readonly undefinedCounts?: boolean;
}

const isKey = (missing: Case): missing is ValueCase & { value: string } =>
  missing.kind === "value" && typeof missing.value === "string";

/** A matcher object. The space of `subject` holds the keys that it can be looked up by. */
export function keyedMatch(
  source: Source,
  subject: Subject,
  object: Expression,
  options: KeyedOptions,
): Match {
  const { wildcard, wildcardPattern = ANY, wildcardIsRequired: isRequired, mustCover = true } = options;
  const read = lazy(() =>
    keyArms(source, object, {
      patternOf: literal,
      path: [],
      undefinedCounts: options.undefinedCounts,
      wildcard:
        wildcard === undefined
          ? undefined
          : { key: wildcard, pattern: wildcardPattern, isRequired, subject: subject.node },
    }),
  );
  return {
    noun: "Match",
    subject,
    arms: () => read().arms,
    mustCover,
    keyOrders: () => [read().order()],
    notation: {
      show(missing, writer) {
        if (missing.kind !== "value") return PHRASES.anyOtherValue;
        if (!isKey(missing) || (missing.symbol && spellsEnums(source, object, wildcard)))
          return writer.value(missing);
        return keyText(missing.value) + (missing.symbol ? ` (${writer.value(missing)})` : "");
      },
      addArms(missing, writer) {
        // Writing a key that may be there already would replace its handler.
        const written = new Set(read().entries.map(({ key }) => key));
        const keys = missing.filter(isKey).filter(({ value }) => !written.has(value));
        const needsWildcard = missing.some(
          (each) => each.kind !== "value" || (!isKey(each) && wildcardPattern === ANY),
        );
        const hasWildcard = read().entries.some(({ key }) => key === wildcard);
        const addsWildcard = wildcard !== undefined && !hasWildcard && (needsWildcard || isRequired === true);
        const all = addsWildcard
          ? [...keys, { kind: "value", value: wildcard, listed: false } as const]
          : keys;
        return addKeys(object, all, wildcard, writer);
      },
    },
  };
}

/** Whether to write `[Format.Hex]` and not `hex`: yes, unless the arms so far all have plain keys. */
function spellsEnums({ compiler }: Source, object: Expression, wildcard: string | undefined): boolean {
  const node = unwrap(compiler, object);
  const properties = compiler.is(node, "ObjectLiteralExpression") ? node.properties : [];
  const names = properties.flatMap(({ name }) => (name && name.getText() !== wildcard ? name : []));
  return names.length === 0 || names.some((name) => compiler.is(name, "ComputedPropertyName"));
}

/** Adds an arm for each key, above the wildcard if that is last. */
export function addKeys(
  object: Expression,
  keys: readonly ValueCase[],
  wildcard: string | undefined,
  writer: Writer,
): Edit[] | undefined {
  const { source } = writer;
  const { compiler } = source;
  const node = unwrap(compiler, object);
  const properties = compiler.is(node, "ObjectLiteralExpression") ? node.properties : undefined;
  const computesKeys = spellsEnums(source, object, wildcard);
  const arms = new Map(
    keys.map(({ value, symbol }) => {
      const member = symbol && computesKeys ? writer.symbol(symbol) : undefined;
      return [
        String(value),
        {
          key: member === undefined ? keyText(String(value), writer.quote) : `[${member}]`,
          label: member ?? String(value),
        },
      ];
    }),
  );
  if (arms.size === 0) return undefined;
  const write = (indent: string | undefined): string[] =>
    [...arms.values()]
      // A variant can have the wildcard's name, and that key belongs last.
      .sort((a, b) => Number(a.label === wildcard) - Number(b.label === wildcard))
      .map(({ key, label }) => `${key}: ${writer.handler(label, indent)}`);

  // Arms that are held elsewhere may serve other matches, so they are spread and not changed.
  if (!properties)
    return [
      insertion(object.getStart(), "{ ..."),
      insertion(object.end, `, ${write(undefined).join(", ")} }`),
    ];
  const endsInWildcard = wildcard !== undefined && properties.at(-1)?.name?.getText() === wildcard;
  return insertItems(source, node, properties, properties.length - Number(endsInWildcard), write);
}
