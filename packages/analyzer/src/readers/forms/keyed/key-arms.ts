import { findAll, lazy, type Expression, type Node, type Nodes } from "@casewise/compiler";
import { and, TRUSTED, type Pattern, type Slot } from "@casewise/engine";
import { removeItem } from "../../../fixes/lists.ts";
import type { Edit } from "../../../model/finding.ts";
import type { Arm, KeyOrder, ReplacedKey, Spelling } from "../../../model/match.ts";
import type { Source } from "../../../model/source.ts";
import { UNREAD, VARIABLE } from "../../../semantics/conditions/patterns.ts";
import { neverAssertionOf } from "../../../semantics/references/asserted-subject.ts";
import { follow } from "../../../semantics/syntax/constants.ts";
import { isStringLiteral, spanOf } from "../../../semantics/syntax/expressions.ts";
import { keyText, printable, quoted } from "../../../wording/escape.ts";
import { spellingOfLiteral } from "../../patterns/spelling.ts";
import { earlyWildcard } from "./early-wildcard.ts";
import { entriesOf, type Entry } from "./entries.ts";

export interface KeyMeaning {
  /** The values that go to a key. */
  patternOf(key: string): Pattern;
  /** Where in the subject the keys are looked up. */
  readonly path: readonly Slot[];
  /** Whether a key is enough even if it holds `undefined`. A hand-written matcher may well allow that. */
  readonly undefinedCounts?: boolean | undefined;
  readonly wildcard?: Wildcard | undefined;
}

interface Wildcard {
  readonly key: string;
  readonly pattern: Pattern;
  readonly isRequired?: boolean;
  /** What its handler may assert to be `never`. */
  readonly subject: Node;
}

export interface KeyArms {
  /** One for each key. The wildcard is last, since it is the fallback wherever it stands. */
  readonly arms: readonly Arm[];
  readonly entries: readonly Entry[];
  order(): KeyOrder;
}

export function keyArms(source: Source, expression: Expression, meaning: KeyMeaning): KeyArms {
  const { wildcard } = meaning;
  const entries = entriesOf(source, expression);
  const lastByKey = new Map(
    entries.flatMap((entry) =>
      entry.isCertain && entry.key !== undefined ? [[entry.key, entry] as const] : [],
    ),
  );
  const winnerOver = (entry: Entry): Entry | undefined => {
    const last = entry.key === undefined ? undefined : lastByKey.get(entry.key);
    return last === entry ? undefined : last;
  };
  const inForce = entries.filter((entry) => !winnerOver(entry));
  const isWildcard = (entry: Entry): boolean => wildcard !== undefined && entry.key === wildcard.key;
  // What is uncertain goes after the known keys, where it cannot seem to be shadowed by the wildcard.
  const rank = (entry: Entry): number =>
    entry.key === undefined || !entry.isCertain ? 1 : isWildcard(entry) ? 2 : 0;

  const armOf = (entry: Entry): Arm => {
    const { key, node, isShared } = entry;
    const part = { span: spanOf(node), text: () => quoted(key ?? "") };
    if (key === undefined) return { ...part, pattern: UNREAD, isShared: true };
    const pattern = wildcard && isWildcard(entry) ? wildcard.pattern : meaning.patternOf(key);
    if (!entry.isCertain || entry.mayBeUndefined?.()) {
      const isEnough = entry.isCertain && meaning.undefinedCounts;
      return { ...part, pattern: and([pattern, isEnough ? TRUSTED : VARIABLE]), isShared: true };
    }
    if (wildcard && isWildcard(entry)) {
      const neverAssertion = lazy(() => neverAssertionOf(source.compiler, entry.handler, wildcard.subject));
      const catchAll = { name: `\`${printable(key)}\``, neverAssertion };
      return { ...part, pattern, catchAll, isShared, isRequired: () => wildcard.isRequired === true };
    }
    return {
      ...part,
      pattern,
      spellings: [spellingOfKey(source, entry, key, meaning.path)],
      isShared,
      isRequired: () => servesOtherArms(source, entry, key),
      remove: () => removeEntry(source, entry),
    };
  };

  const replaced = (entry: Entry): ReplacedKey[] => {
    const winner = winnerOver(entry);
    const owner = entry.property?.parent;
    // To override what a spread brings in is the point of spreading.
    if (!winner || !owner || entry.isShared || entry.key === undefined) return [];
    const isOverride = owner !== winner.property?.parent && owner !== follow(source.compiler, expression);
    if (isOverride || entries.indexOf(winner) < entries.indexOf(entry)) return [];
    return [
      {
        label: quoted(entry.key),
        span: spanOf(entry.node),
        winner: spanOf(winner.node),
        remove: () => removeEntry(source, entry),
      },
    ];
  };

  return {
    arms: inForce.toSorted((a, b) => rank(a) - rank(b)).map(armOf),
    entries: inForce,
    order: () => ({
      replaced: entries.flatMap(replaced),
      earlyWildcards: inForce.filter(isWildcard).flatMap((entry) => earlyWildcard(source, entry) ?? []),
    }),
  };
}

/** An object of handlers may hold state or a helper, which they reach through `this`. */
function servesOtherArms({ compiler }: Source, { handler }: Entry, key: string): boolean {
  const { is } = compiler;
  let owner = handler?.parent;
  while (owner && !is(owner, "ObjectLiteralExpression")) owner = owner.parent;
  if (!owner?.getText().includes("this")) return false;
  return findAll(owner, (node) => is(node, "PropertyAccessExpression")).some(
    ({ expression, name }) => is(expression, "ThisKeyword") && name.text === key,
  );
}

function removeEntry({ file }: Source, { property, isShared }: Entry): Edit[] | undefined {
  return property && !isShared
    ? removeItem(file.text, (property.parent as Nodes["ObjectLiteralExpression"]).properties, property)
    : undefined;
}

function spellingOfKey(
  { compiler }: Source,
  { property }: Entry,
  word: string,
  path: readonly Slot[],
): Spelling {
  const name = property?.name;
  if (isStringLiteral(compiler, name)) return spellingOfLiteral(name, path);
  return {
    word,
    path,
    replace(guess, { quote }) {
      if (!compiler.is(name, "Identifier")) return undefined;
      const handler = compiler.is(property, "ShorthandPropertyAssignment") ? `: ${name.getText()}` : "";
      return { ...spanOf(name), text: keyText(guess, quote) + handler };
    },
  };
}
