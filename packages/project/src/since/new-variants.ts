import {
  compareSites,
  lacksNoNewVariant,
  mayLackNewVariant,
  wordsIn,
  type FileVersion,
  type NewVariantFinding,
  type Place,
  type Settings,
  type Site,
} from "@casewise/analyzer";
import { commentedSource, rateSites, type RatedFinding, type SiteRating } from "@casewise/host";
import type { CheckedFile } from "../check-file.ts";
import { isDeclaration } from "../files/kinds.ts";
import { isInstalled } from "../paths.ts";
import type { BaseReader } from "./base-reader.ts";
import { isSource } from "./base.ts";
import type { ReadOptions, SiteRequest } from "./read-sites.ts";

/** What the comparison needs of a file that was checked, as plain data. */
export interface CheckedSites {
  /** Its real path. */
  readonly path: string;
  readonly tsconfig: string | undefined;
  readonly settings: Settings;
  readonly sites: readonly Site[];
  readonly ratings: readonly SiteRating[];
}

/** The code as it is now. */
export interface WorkTree {
  /** Files that may differ from the base though the disk does not show it. */
  readonly unsaved: readonly string[];
  textOf(path: string): string | undefined;
  read(requests: readonly SiteRequest[]): Iterable<FileVersion>;
  /** Whether the user is shown a finding of `exhaustive` for this place. */
  showsGap(place: Place): boolean;
}

export interface NewVariants {
  readonly findings: readonly (NewVariantFinding & RatedFinding)[];
  /** How many more findings comments have silenced. */
  readonly silenced: number;
  /** Sites that could not be compared, since their types did not resolve at the base. */
  readonly unresolved: readonly Place[];
}

const NONE: NewVariants = { findings: [], silenced: 0, unresolved: [] };

export function checkedSites(fileName: string, { project, file, sites }: CheckedFile): CheckedSites {
  const { config, files, isInferred, tsconfig } = project;
  return {
    path: files.realPath(fileName),
    tsconfig: isInferred ? undefined : tsconfig.path,
    settings: config.settings,
    sites,
    ratings: rateSites(commentedSource(project.program().compiler, file), config, sites),
  };
}

/**
 * Compares the files that were checked with a base.
 * @throws Failure
 */
export function findNewVariants(
  checked: readonly CheckedSites[],
  workTree: WorkTree,
  reader: BaseReader,
  options: ReadOptions,
): NewVariants {
  const byPath = new Map(checked.map((file) => [file.path, file]));
  const open = checked.filter(({ ratings }) => ratings.length > 0);
  const [first] = open;
  if (!first) return NONE;
  const requestFor = (path: string): SiteRequest => {
    const { tsconfig, settings } = byPath.get(path) ?? first;
    return { path, tsconfig, settings, isOptional: !byPath.has(path) && workTree.textOf(path) !== undefined };
  };
  const versionOf = ({ path, sites }: CheckedSites): FileVersion => ({
    fileName: path,
    text: workTree.textOf(path) ?? "",
    sites,
  });
  const own = open.map(({ path }) => requestFor(path));
  // An editor asks at every keystroke, and mostly this spares it all other files.
  if (options.keepsPrograms && lacksNoNewVariant(reader.read(own, options), open.map(versionOf))) return NONE;

  // A site may have come from any file that changed, and a twin may be in one, whether or not it was to be checked.
  const { changes } = reader.base;
  const mayHoldSite = textFilter(open.flatMap(({ sites }) => sites.filter(mayLackNewVariant)));
  const changed = [...changes.keys(), ...workTree.unsaved]
    .filter((path) => isSource(path) && !isDeclaration(path) && !isInstalled(path))
    .filter(
      (path) =>
        byPath.get(path)?.sites.length || [changes.get(path), workTree.textOf(path)].some(mayHoldSite),
    );
  const paths = [...new Set([...open.map(({ path }) => path), ...changed])].sort();
  const others = paths.filter((path) => !byPath.has(path) && workTree.textOf(path) !== undefined);
  const after = [
    ...paths.flatMap((path) => byPath.get(path) ?? []).map(versionOf),
    ...(others.length > 0 ? workTree.read(others.map(requestFor)) : []),
  ].sort((a, b) => (a.fileName < b.fileName ? -1 : 1));
  const { findings, unresolved } = compareSites(reader.read(paths.map(requestFor), options), after);

  const rated = findings.flatMap((finding) => {
    const { fileName, rule, start } = finding;
    const rating = byPath.get(fileName)?.ratings.find((each) => each.rule === rule && each.start === start);
    return rating && !workTree.showsGap(finding) ? { finding, ...rating } : [];
  });
  const shown = rated.flatMap(({ finding, severity, notes }) =>
    severity === "silenced" ? [] : { ...finding, severity, related: [...finding.related, ...notes] },
  );
  return {
    findings: shown,
    silenced: rated.length - shown.length,
    unresolved: unresolved.filter(({ fileName }) => byPath.has(fileName)),
  };
}

/** Tells whether a text spells two of the variants that one of the sites names. A constant may differ in case. */
function textFilter(sites: readonly Site[]): (text: string | null | undefined) => boolean {
  const names = sites.map(({ variants }) =>
    variants.flatMap(({ use, label }) =>
      use === "leaves" ? [] : (wordsIn(label.toLowerCase()).at(-1) ?? ""),
    ),
  );
  return (text) => {
    if (!text) return false;
    const words = new Set(["", ...wordsIn(text.toLowerCase())]);
    return names.some((each) => each.filter((name) => words.has(name)).length >= 2);
  };
}
