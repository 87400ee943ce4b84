// Fixes are taken in all fixtures at once, since each state of the project costs a new type checker.
import type { Finding, Fix } from "@casewise/analyzer";
import { beforeAll, expect, test } from "vitest";
import { Draft } from "../../packages/host/src/draft.ts";
import { CASE_FILES, readCase } from "../support/cases.ts";
import { fixAll } from "./checker.ts";
import { KNOWN_ERRORS } from "./known-errors.ts";
import { lineAt, openCases, SELECTED } from "./open-cases.ts";

const MOST_ROUNDS = 20;

type Drafts = Map<string, Draft>;

const cases = openCases("7.1");
const draftsOf = (names: string[]): Drafts => new Map(names.map((name) => [name, new Draft(readCase(name))]));

/** Takes the chosen fix of every finding until none is offered, and gives the findings that outlived their fix. */
function takeFixes(drafts: Drafts, choose: (finding: Finding) => Fix | undefined) {
  const offered = new Set<string>();
  const left: string[] = [];
  const pending = new Map(drafts);
  for (let round = 0; round < MOST_ROUNDS && pending.size > 0; round++) {
    for (const [name, draft] of pending) cases.setText(name, draft.text);
    for (const [name, draft] of pending) {
      const keyOf = ({ start, message }: Finding) => `${name} at ${draft.originOf(start)}: ${message}`;
      const { findings } = cases.check(name);
      const fixable = findings.filter(choose);
      for (const finding of fixable) offered.add(keyOf(finding));
      // Fixes that clash wait for the next round.
      draft.apply(fixAll(draft.text, fixable, choose, () => undefined).edits);
      if (fixable.length > 0) continue;
      pending.delete(name);
      left.push(...findings.map(keyOf).filter((key) => offered.has(key)));
    }
  }
  return [...left, ...[...pending].map(([name, { text }]) => `The fixes in ${name} never settle:\n${text}`)];
}

/** Each compile error with its line in the fixture. Text that a fix wrote counts to the line where it went in. */
function errorsIn(drafts: Drafts) {
  const texts = [...drafts].map(([name, { text }]): [string, string] => [name, text]);
  return cases.compileErrors(texts).map(({ name, start, code, message }) => {
    const [draft, original] = [drafts.get(name), readCase(name)];
    let offset = start;
    while (offset > 0 && draft.originOf(offset) === undefined) offset--;
    const line = lineAt(original, draft.originOf(offset) ?? 0);
    const source = original.split("\n")[line - 1];
    const fixed = draft.text.split("\n")[lineAt(draft.text, start) - 1];
    return { name, code, source, key: `${name}:${line} TS${code}`, message, fixed };
  });
}

/** The fixtures that offer each kind of fix. */
const offering = new Map<string, Set<string>>();
let before: ReturnType<typeof errorsIn>;

beforeAll(() => {
  for (const name of SELECTED)
    for (const finding of cases.check(name).findings)
      for (const { kind } of finding.fixes()) offering.set(kind, new Set(offering.get(kind)).add(name));
  before = errorsIn(draftsOf(SELECTED));
});

/** Each error from before accounts for one at most. Gives the known errors that it met. */
function expectSoundFixes(taken: string, names: string[], choose: (finding: Finding) => Fix | undefined) {
  for (const name of SELECTED) cases.setText(name, readCase(name));
  const drafts = draftsOf(names);
  expect.soft(takeFixes(drafts, choose), `findings left by ${taken}`).toEqual([]);

  const unclaimed = new Set(before);
  const added = errorsIn(drafts).filter(
    ({ key }) => !unclaimed.delete([...unclaimed].find((old) => old.key === key)),
  );
  const knownAs = ({ name, code, source }) =>
    KNOWN_ERRORS.find((known) => known.fixture === name && known.code === code && source.includes(known.on));
  expect
    .soft(
      added
        .filter((error) => !knownAs(error))
        .map(({ key, fixed, message }) => `${key} ${fixed.trim()} ${message}`),
      `errors added by ${taken}`,
    )
    .toEqual([]);
  return added.map(knownAs);
}

test.runIf(SELECTED.length === CASE_FILES.length)("the fixtures offer fixes of many kinds", () => {
  expect(offering.size).toBeGreaterThanOrEqual(6);
});

test("a fix of any kind clears its finding, and adds no compile error", () => {
  // One fix can bring on a finding that needs another kind.
  const met = expectSoundFixes("first fixes", SELECTED, (finding) => finding.fixes()[0]);
  // For a fixture that offers one kind, that was all.
  const isMixed = (name: string) => [...offering.values()].filter((names) => names.has(name)).length > 1;
  for (const [kind, names] of offering) {
    const mixed = [...names].filter(isMixed);
    if (mixed.length > 0)
      met.push(
        ...expectSoundFixes(kind, mixed, (finding) => finding.fixes().find((fix) => fix.kind === kind)),
      );
  }
  const gone = KNOWN_ERRORS.filter((known) => SELECTED.includes(known.fixture) && !met.includes(known));
  expect(gone, "known errors that are gone").toEqual([]);
});
