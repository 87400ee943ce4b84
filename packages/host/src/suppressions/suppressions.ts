import { existsSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { newSinceSuppressed, RULE_NAMES, type Finding, type Severity } from "@casewise/analyzer";
import { append } from "@casewise/compiler";
import { decode } from "../encoding.ts";
import { ConfigError } from "../options.ts";
import { gapsOf } from "./entries.ts";
import { parseAllowances, type Allowances } from "./format.ts";
import { compareGaps } from "./gaps.ts";

export const OWN_SUPPRESSIONS = "casewise-suppressions.json";
export const SUPPRESSION_FILES = [OWN_SUPPRESSIONS, "eslint-suppressions.json"] as const;

export interface SuppressionsFile {
  readonly path: string;
  readonly allowances: Allowances;
}

interface Rated extends Pick<Finding, "message" | "missing"> {
  readonly rule: string;
  readonly severity: Severity;
}

/** A rule with more errors in a file than are allowed. Nothing tells which are new, so all are reported. */
export interface Excess {
  readonly rule: string;
  readonly found: number;
  readonly allowed: number;
  /** The suppressions file. */
  readonly path: string;
}

export interface Applied<Each> {
  /** One that lacks more than was suppressed says so in its message. */
  readonly reported: readonly Each[];
  readonly exceeded: readonly Excess[];
}

export function keyIn(suppressionsPath: string, fileName: string): string {
  return relative(dirname(suppressionsPath), fileName).replaceAll(sep, "/");
}

/** What a suppressions file counts, by its name for the rule. As in ESLint, that leaves out warnings. */
export function errorsByRule<Each extends Rated>(findings: readonly Each[]): Map<string, Each[]> {
  const errors = new Map<string, Each[]>();
  for (const finding of findings) {
    if (finding.severity === "error" && RULE_NAMES.some((rule) => rule === finding.rule))
      append(errors, `casewise/${finding.rule}`, finding);
  }
  return errors;
}

/**
 * The suppressions files on the disk, each read once. They are found from the file being checked, up to the root of
 * its repository, so that an editor and a command that is run in any folder agree.
 */
export class Suppressions {
  readonly #byFolder = new Map<string, readonly SuppressionsFile[]>();

  /**
   * The nearest first.
   * @throws ConfigError
   */
  filesFor(folder: string): readonly SuppressionsFile[] {
    let files = this.#byFolder.get(folder);
    if (!files) {
      const isTop = dirname(folder) === folder || existsSync(join(folder, ".git"));
      files = [
        ...SUPPRESSION_FILES.flatMap((name) => read(join(folder, name)) ?? []),
        ...(isTop ? [] : this.filesFor(dirname(folder))),
      ];
      this.#byFolder.set(folder, files);
    }
    return files;
  }

  /**
   * Takes all the findings of one file, by its absolute path.
   * @throws ConfigError
   */
  apply<Each extends Rated>(fileName: string, findings: readonly Each[]): Applied<Each> {
    const files = this.filesFor(dirname(fileName));
    const replaced = new Map<Each, Each[]>();
    const exceeded: Excess[] = [];
    for (const [rule, errors] of errorsByRule(findings)) {
      const entries = files.flatMap(({ path, allowances }) => {
        const entry = allowances.get(keyIn(path, fileName))?.get(rule);
        return entry ? { path, allowed: entry.count, missing: entry.missing } : [];
      });
      // Two files that list a rule speak of the same findings, so their counts do not add up.
      const [most] = [...entries].sort((a, b) => b.allowed - a.allowed);
      if (!most?.allowed) continue;
      if (errors.length > most.allowed) {
        exceeded.push({ path: most.path, allowed: most.allowed, rule, found: errors.length });
        continue;
      }
      const gaps = gapsOf(errors);
      const compared = gaps && compareGaps(gaps, entries.find(({ missing }) => missing)?.missing ?? []);
      for (const [at, error] of errors.entries()) {
        const { added = [] } = compared?.[at] ?? {};
        const isHidden = added?.length === 0;
        replaced.set(
          error,
          isHidden ? [] : [{ ...error, message: `${error.message} ${newSinceSuppressed(added)}` }],
        );
      }
    }
    return { reported: findings.flatMap((finding) => replaced.get(finding) ?? [finding]), exceeded };
  }
}

function read(path: string): SuppressionsFile | undefined {
  if (!existsSync(path)) return undefined;
  try {
    return { path, allowances: parseAllowances(decode(readFileSync(path)).text) };
  } catch (cause) {
    throw new ConfigError(`Cannot use ${path}: ${(cause as Error).message}`, { cause });
  }
}
