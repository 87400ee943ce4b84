import { resolve } from "node:path";
import { printable, type Place as SourcePlace } from "@casewise/analyzer";
import { append } from "@casewise/compiler";
import { textFile, type TextFile } from "@casewise/host";
import {
  BaseReader,
  findNewVariants,
  readSites,
  readText,
  realPath,
  Workspace,
  type Base,
  type CheckedSites,
  type WorkTree,
} from "@casewise/project";
import type { CheckArguments } from "../arguments.ts";
import { Baseline } from "../baseline.ts";
import { counted } from "../formats/summary.ts";
import { placeOf, sourceLineAt, type Place, type Report, type Result } from "../report.ts";
import { EMPTY_RESULT, merge } from "../results.ts";
import type { Progress } from "../terminal.ts";
import type { Bases } from "./bases.ts";
import type { ToCompare } from "./to-compare.ts";

const ONE_RUN = { keepsPrograms: false };

/**
 * Adds the findings on new variants. The programs of the check are closed by now, so the two never share memory.
 * @throws Failure
 */
export function withNewVariants(
  report: Report,
  bases: Bases,
  options: CheckArguments,
  progress: Progress,
): Report {
  const byBase = new Map<string, ToCompare[]>();
  for (const each of report.toCompare ?? []) append(byBase, JSON.stringify(each.base), each);
  if (byBase.size === 0) return report;

  const gaps = gapsShownIn(report, options);
  const results: Result[] = [];
  const notes = [...(report.notes ?? [])];
  for (const group of byBase.values()) {
    const name = (group[0] as ToCompare).base;
    const files = group.flatMap((each) => each.files);
    const base = bases.open(name, [
      ...new Set(files.flatMap(({ path, tsconfig }) => [path, tsconfig ?? path])),
    ]);
    if ("ref" in name && base.changes.size === 0) continue;
    progress.show(`Comparing with ${base.name}`);
    const result = compare(files, base, gaps, options);
    progress.clear();
    results.push(result);
    if (result.skipped.length > 0) {
      const places = counted(result.skipped.length, "match", "matches");
      notes.push(
        `${places} could not be compared with ${printable(base.name)}, where types did not resolve.`,
      );
    }
  }
  return { ...report, ...merge([report, ...results]), notes };
}

const keyOf = ({ file, line, column }: Place): string => `${realPath(resolve(file))}:${line}:${column}`;

/** The finding for a table is at a look-up, and has a note at the table. */
function gapsShownIn(report: Report, { suppressAll }: CheckArguments): Set<string> {
  const { findings } = new Baseline(report).apply();
  return new Set(
    findings
      .filter(({ rule, severity }) => rule === "exhaustive" && !(suppressAll && severity === "error"))
      .flatMap((finding) => [finding, ...finding.related].map(keyOf)),
  );
}

function compare(
  files: readonly CheckedSites[],
  base: Base,
  gaps: ReadonlySet<string>,
  options: CheckArguments,
): Result {
  const texts = new Map<string, TextFile>();
  const fileAt = (path: string): TextFile => {
    const file = texts.get(path) ?? textFile(path, readText(path) ?? "");
    texts.set(path, file);
    return file;
  };
  const located = (place: SourcePlace): Place => placeOf(fileAt(place.fileName), place);
  const workTree: WorkTree = {
    unsaved: [],
    textOf: readText,
    showsGap: (place) => gaps.has(keyOf(located(place))),
    read(requests) {
      const workspace = new Workspace(options);
      try {
        return readSites(workspace, requests, ONE_RUN).values();
      } finally {
        workspace.close();
      }
    },
  };
  const reader = new BaseReader(base, options);
  try {
    const { findings, silenced, unresolved } = findNewVariants(files, workTree, reader, ONE_RUN);
    return {
      ...EMPTY_RESULT,
      findings: findings.map(({ rule, severity, message, related, ...place }) => ({
        ...located(place),
        rule,
        severity,
        message,
        related: related
          .filter(({ fileName }) => fileAt(fileName).text !== "")
          .map((note) => ({ ...located(note), message: note.message })),
        sourceLine: sourceLineAt(fileAt(place.fileName), place.start),
      })),
      skipped: unresolved.map((place) => ({ ...located(place), reason: "unresolved" })),
      suppressed: silenced,
    };
  } finally {
    reader.close();
  }
}
