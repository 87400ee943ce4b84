import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { NEW_VARIANT_RULES, printable } from "@casewise/analyzer";
import {
  allowanceFor,
  decode,
  errorsByRule,
  keyIn,
  OWN_SUPPRESSIONS,
  printAllowances,
  prunedAllowance,
  Suppressions,
  type Allowances,
  type SuppressionsFile,
} from "@casewise/host";
import { ancestorsOf, Failure, isWithin, shownPath } from "@casewise/project";
import { counted } from "./formats/summary.ts";
import { byPlace, isSyntaxError, type Report, type ReportedFinding } from "./report.ts";
import { isReadOnly, replaceFile } from "./rewriting/replace-file.ts";
import { splice } from "./rewriting/splice.ts";

const PROJECT_MARKS = ["tsconfig.json", "jsconfig.json", "package.json"];

/** A report beside the suppressions files that bear on it, as they are on the disk when it is made. */
export class Baseline {
  readonly #report: Report;
  readonly #suppressions = new Suppressions();
  /** Each file that was checked, by its absolute path. */
  readonly #findings = new Map<string, ReportedFinding[]>();
  /** Our own suppressions files. ESLint's is only read: its rules may be set otherwise. */
  readonly #own = new Map<string, Allowances>();

  /** @throws ConfigError if one of the files is broken. */
  constructor(report: Report) {
    this.#report = report;
    for (const file of report.files) this.#findings.set(resolve(file), []);
    for (const finding of report.findings) this.#findings.get(resolve(finding.file))?.push(finding);
    for (const folder of new Set([process.cwd(), ...[...this.#findings.keys()].map(dirname)]))
      for (const { path, allowances } of this.#ownFilesFor(folder)) this.#own.set(path, allowances);
  }

  /** The report without the findings that are suppressed. */
  apply(): Report {
    const { findings, suppressed, notes = [] } = this.#report;
    const left = findings.filter(({ file }) => !this.#findings.has(resolve(file)));
    const excesses: string[] = [];
    for (const [fileName, all] of this.#findings) {
      const { reported, exceeded } = this.#suppressions.apply(fileName, all);
      for (const finding of reported) left.push(finding);
      for (const { rule, found, allowed, path } of exceeded) {
        excesses.push(
          `${shown(fileName)} has ${found} errors of ${rule}, and ${shown(path)} allows ${allowed}, so all are shown.`,
        );
      }
    }
    const stale = this.#pruned()
      .filter(({ dropped }) => dropped > 0)
      .map(
        ({ path, dropped }) =>
          `${shown(path)} has ${counted(dropped, "unused suppression")}. Run with --prune-suppressions.`,
      );
    return {
      ...this.#report,
      findings: left.sort(byPlace),
      suppressed: suppressed + findings.length - left.length,
      notes: [...notes, ...excesses, ...stale],
    };
  }

  /** Writes down today's errors, and gives a note for each file written. As in ESLint, other entries stay. */
  suppressAll(): string[] {
    const changed = new Map<string, { allowances: Allowances; count: number }>();
    const open = (path: string): { allowances: Allowances; count: number } => {
      const entry = changed.get(path) ?? { allowances: new Map(this.#own.get(path)), count: 0 };
      changed.set(path, entry);
      return entry;
    };
    for (const [fileName, findings] of this.#findings) {
      for (const [rule, errors] of errorsByRule(findings)) {
        const path = this.#homeOf(dirname(fileName));
        const [entry, key] = [open(path), keyIn(path, fileName)];
        const rules = new Map(entry.allowances.get(key));
        entry.allowances.set(key, rules.set(rule, allowanceFor(errors, rules.get(rule))));
        entry.count += errors.length;
      }
    }
    if (changed.size === 0) open(this.#homeOf(process.cwd()));
    save([...changed].map(([path, { allowances }]) => ({ path, allowances })));
    return [...changed].map(
      ([path, { count }]) => `Suppressed ${counted(count, "error")} in ${shown(path)}.`,
    );
  }

  /** Lowers the counts and the missing cases to what is left, and gives a note for each file written. */
  prune(): string[] {
    const pruned = this.#pruned();
    save(pruned);
    return pruned.map(({ path, dropped }) =>
      dropped > 0
        ? `Dropped ${counted(dropped, "suppression")} from ${shown(path)}.`
        : `Updated the missing cases in ${shown(path)}.`,
    );
  }

  #pruned(): (SuppressionsFile & { readonly dropped: number })[] {
    // A finding that a syntax error or a missing dependency hides has not been fixed.
    const { findings, skipped } = this.#report;
    const inDoubt = new Set(
      [...findings.filter(isSyntaxError), ...skipped.filter(({ reason }) => reason === "unresolved")].map(
        ({ file }) => resolve(file),
      ),
    );
    return [...this.#own].flatMap(([path, before]) => {
      const allowances: Allowances = new Map();
      let dropped = 0;
      for (const [key, rules] of before) {
        const fileName = resolve(dirname(path), key);
        const left = this.#findings.get(fileName) ?? (existsSync(fileName) ? undefined : []);
        const errors = left && !inDoubt.has(fileName) ? errorsByRule(left) : undefined;
        const kept = [...rules].flatMap(([rule, entry]) => {
          if (!errors || !this.#couldFind(rule)) return [[rule, entry] as const];
          const pruned = prunedAllowance(errors.get(rule) ?? [], entry);
          dropped += entry.count - pruned.count;
          return pruned.count > 0 ? [[rule, pruned] as const] : [];
        });
        allowances.set(key, new Map(kept));
      }
      return isDeepStrictEqual(allowances, before) ? [] : { path, allowances, dropped };
    });
  }

  /** Without a base, nothing shows whether a variant is still new. */
  #couldFind(rule: string): boolean {
    const needsBase = NEW_VARIANT_RULES.some((each) => rule === `casewise/${each}`);
    return needsBase ? this.#report.toCompare !== undefined : rule.startsWith("casewise/");
  }

  #ownFilesFor(folder: string): SuppressionsFile[] {
    return this.#suppressions.filesFor(folder).filter(({ path }) => path.endsWith(OWN_SUPPRESSIONS));
  }

  /** Where the errors of a folder are written. That must be above them, or they would not be found again. */
  #homeOf(folder: string): string {
    const [nearest] = this.#ownFilesFor(folder);
    if (nearest) return nearest.path;
    const ancestors = ancestorsOf(folder);
    const repository = ancestors.find((each) => existsSync(join(each, ".git")));
    const inReach = ancestors.filter((each) => !repository || isWithin(repository, each));
    const home =
      inReach.find((each) => each === process.cwd()) ??
      inReach.find((each) => PROJECT_MARKS.some((name) => existsSync(join(each, name))));
    return join(home ?? folder, OWN_SUPPRESSIONS);
  }
}

const shown = (path: string): string => printable(shownPath(path));

/** A file that is there keeps its encoding, indentation and line ends. */
function save(files: readonly SuppressionsFile[]): void {
  const locked = files.find(({ path }) => isReadOnly(path));
  if (locked) throw new Failure(`Cannot write ${shownPath(locked.path)}: it is read-only.`);
  for (const { path, allowances } of files) {
    const bytes = existsSync(path) ? readFileSync(path) : Buffer.alloc(0);
    const { text: before } = decode(bytes);
    const text = printAllowances(allowances, /^[ \t]+/m.exec(before)?.[0]).replaceAll(
      "\n",
      /\r\n/.exec(before)?.[0] ?? "\n",
    );
    if (text !== before)
      replaceFile(path, splice(bytes, before, [{ start: 0, end: before.length, text }]) ?? text);
  }
}
