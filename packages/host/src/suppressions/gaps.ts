// A suppressions file does not say where a finding is, so findings are paired with stored gaps by what they lack.
import { isCaseWithin } from "@casewise/analyzer";

/** The cases that one match lacks. It is null if there were too many to list. */
export type Gap = readonly string[] | null;

export interface Comparison {
  /** What was suppressed, and is still missing. */
  readonly known: Gap;
  /** What was not suppressed. It is empty if the finding stays hidden, and null if it cannot be listed. */
  readonly added: Gap;
}

/**
 * Compares the gaps of a file with those that were stored, both in order of position. A stored gap hides one finding,
 * which lacks no more than it does. Findings beyond the stored ones have only a count to go by, and any gap will do.
 */
export function compareGaps(found: readonly Gap[], stored: readonly Gap[]): Comparison[] {
  const slots = [...stored, ...found.slice(stored.length).map(() => null)].map(slotOf);
  const findings = found.map((gap, at) => ({
    gap,
    // While no finding has come or gone, the order says best which is which.
    own: found.length === slots.length ? slots[at] : undefined,
  }));
  type Finding = (typeof findings)[number];
  const fits = ({ gap }: Finding, slot: Slot): boolean => (gap ? gap.every(slot.covers) : slot.isOpen);

  const holders = new Map<Slot, Finding>();
  for (const each of findings) if (each.own && fits(each, each.own)) holders.set(each.own, each);
  // Bipartite matching: a finding may take the slot of another that fits elsewhere too.
  const place = (finding: Finding, tried: Set<Slot>): boolean =>
    slots.some((slot) => {
      if (tried.has(slot) || !fits(finding, slot)) return false;
      tried.add(slot);
      const holder = holders.get(slot);
      if (holder && !place(holder, tried)) return false;
      holders.set(slot, finding);
      return true;
    });
  const seated = new Set(holders.values());
  const grown = new Set(findings.filter((each) => !seated.has(each) && !place(each, new Set())));

  return findings.map((finding) => {
    const { gap, own } = finding;
    if (!grown.has(finding)) return { known: gap, added: [] };
    const overlap = (slot: Slot): number => gap?.filter(slot.covers).length ?? 0;
    const [slot] = slots
      .filter((each) => !holders.has(each))
      .sort((a, b) => Number(b === own) - Number(a === own) || overlap(b) - overlap(a));
    if (slot) holders.set(slot, finding);
    return {
      known: gap?.filter((key) => slot?.covers(key)) ?? [],
      added: gap && gap.filter((key) => !slot?.covers(key)),
    };
  });
}

interface Slot {
  readonly isOpen: boolean;
  readonly covers: (key: string) => boolean;
}

function slotOf(gap: Gap): Slot {
  const keys = new Set(gap);
  return {
    isOpen: gap === null,
    covers: (key) =>
      gap === null || keys.has(key) || (key.includes(", ") && gap.some((wider) => isCaseWithin(key, wider))),
  };
}
