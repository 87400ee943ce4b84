import { append, lazy } from "@casewise/compiler";
import type { Site } from "../../model/site.ts";
import { bestPairs, fingerprintOf, likeness, type Candidate } from "./likeness.ts";
import { align, Lines, type Alignment } from "./lines.ts";
import { namedKeys, type FileVersion, type FollowedSite, type SiteInFile } from "./sites.ts";

/** How alike the fingerprints of one site must be where a diff has it in place, and where it has moved. */
const LEAST_LIKENESS = { inPlace: 0.3, moved: 0.65 };
/** As in git, a file was renamed if half of it is the same. */
const LEAST_FOR_RENAME = 0.5;
/** A diff readily pairs the first line of a new `switch` with that of an old one, so it only settles close calls. */
const WEIGHTS = { inPlace: 0.1, sameFile: 0.05, names: 0.2 };

interface EditedFile {
  readonly version: FileVersion;
  readonly lines: Lines;
}

interface EditedSite {
  readonly file: EditedFile;
  readonly site: Site;
  readonly line: number;
  readonly names: ReadonlySet<string>;
  fingerprint(): ReadonlySet<string>;
}

/** What a file of the work tree was at the base. */
interface Past {
  readonly file: EditedFile;
  alignment(): Alignment;
}

export interface Following {
  readonly followed: readonly FollowedSite[];
  /** Sites in the place of a match whose types did not resolve at the base. Any that are in neither list are new. */
  readonly unresolved: readonly SiteInFile[];
}

/** Finds what each site was at the base. No two sites were the same one, so a copy is new. */
export function followSites(before: readonly FileVersion[], after: readonly FileVersion[]): Following {
  const byName = new Map(before.map((file) => [file.fileName, file]));
  const same = new Map(
    after.flatMap((file) => {
      const old = byName.get(file.fileName);
      return old?.text === file.text ? [[file.fileName, { old, file }] as const] : [];
    }),
  );
  const edited = (files: readonly FileVersion[]): EditedFile[] =>
    files.flatMap((version) =>
      same.has(version.fileName) ? [] : { version, lines: new Lines(version.text) },
    );
  const parts = [
    ...[...same.values()].map(({ old, file }) => followInSameText(old, file)),
    followThroughEdits(edited(before), edited(after)),
  ];
  return {
    followed: parts.flatMap(({ followed }) => followed),
    unresolved: parts.flatMap(({ unresolved }) => unresolved),
  };
}

/** One place can have several sites, as a match on a tuple does. */
function followInSameText(old: FileVersion, file: FileVersion): Following {
  const byStart = new Map<number, Site[]>();
  for (const site of old.sites) append(byStart, site.start, site);
  const candidates = file.sites.flatMap((after) =>
    (byStart.get(after.start) ?? []).flatMap((before) => {
      const score = likeness(new Set(namedKeys(before)), new Set(namedKeys(after)));
      const isSame = before.kind === after.kind && before.path === after.path && score > 0;
      return isSame ? { before, after, score } : [];
    }),
  );
  return {
    followed: bestPairs(candidates).map(({ before, after }) => ({ file, site: after, before })),
    unresolved: file.sites
      .filter((site) => !byStart.has(site.start) && old.unresolved?.some(({ start }) => start === site.start))
      .map((site) => ({ file, site })),
  };
}

function followThroughEdits(before: readonly EditedFile[], after: readonly EditedFile[]): Following {
  const pasts = pastsOf(before, after);
  const byName = new Map<string, EditedSite[]>();
  for (const old of before.flatMap(sitesIn)) for (const name of old.names) append(byName, name, old);
  const sites = after.flatMap(sitesIn);
  const pairs = bestPairs(
    sites.flatMap((site) =>
      [...new Set([...site.names].flatMap((name) => byName.get(name) ?? []))].flatMap(
        (old) => candidateOf(old, site, pasts.get(site.file)) ?? [],
      ),
    ),
  );
  const paired = new Set(pairs.map((pair) => pair.after));
  const wasUnresolved = ({ file, line }: EditedSite): boolean => {
    const past = pasts.get(file);
    const spans = past?.file.version.unresolved ?? [];
    return spans.some(({ start }) => past?.alignment()(past.file.lines.at(start), line));
  };
  const inFile = ({ file, site }: EditedSite): SiteInFile => ({ file: file.version, site });
  return {
    followed: pairs.map((pair) => ({ ...inFile(pair.after), before: pair.before.site })),
    unresolved: sites.filter((site) => !paired.has(site) && wasUnresolved(site)).map(inFile),
  };
}

function sitesIn(file: EditedFile): EditedSite[] {
  return file.version.sites.map((site) => {
    const line = file.lines.at(site.start);
    const fingerprint = lazy(() => fingerprintOf(file.lines, line, site));
    return { file, site, line, names: new Set(namedKeys(site)), fingerprint };
  });
}

function candidateOf(
  before: EditedSite,
  after: EditedSite,
  past: Past | undefined,
): Candidate<EditedSite> | undefined {
  const shared = [...before.names].filter((name) => after.names.has(name)).length;
  if (2 * shared < Math.min(before.names.size, after.names.size)) return undefined;
  const isSameFile = past?.file === before.file;
  const isInPlace = isSameFile && past.alignment()(before.line, after.line);
  if (!isInPlace && before.site.kind !== after.site.kind) return undefined;
  const alike = likeness(before.fingerprint(), after.fingerprint());
  // Two short files on one union can pass for a rename, so a site in those must be known by its own words.
  const hasStayed = isInPlace && before.file.version.fileName === after.file.version.fileName;
  if (alike < LEAST_LIKENESS[hasStayed ? "inPlace" : "moved"]) return undefined;
  const score =
    alike +
    WEIGHTS.names * (likeness(before.names, after.names) + Number(before.site.path === after.site.path)) +
    WEIGHTS.inPlace * Number(isInPlace) +
    WEIGHTS.sameFile * Number(isSameFile);
  return { before, after, score };
}

/** Renames are found by content, since git knows nothing of a file that was moved and not yet added. */
function pastsOf(before: readonly EditedFile[], after: readonly EditedFile[]): Map<EditedFile, Past> {
  const byName = new Map(before.map((file) => [file.version.fileName, file]));
  const names = new Set(after.map(({ version }) => version.fileName));
  const contentsOf = (files: readonly EditedFile[]): [EditedFile, Set<string>][] =>
    files.flatMap((file) => (file.version.sites.length > 0 ? [[file, new Set(file.lines.bare)]] : []));
  const deleted = contentsOf(before.filter(({ version }) => !names.has(version.fileName)));
  const added = contentsOf(after.filter(({ version }) => !byName.has(version.fileName)));
  const renames = bestPairs(
    added
      .flatMap(([file, lines]) =>
        deleted.map(([old, oldLines]) => ({ before: old, after: file, score: likeness(oldLines, lines) })),
      )
      .filter(({ score }) => score >= LEAST_FOR_RENAME),
  );
  const renamed = new Map(renames.map((pair) => [pair.after, pair.before]));
  return new Map(
    after.flatMap((file) => {
      const old = byName.get(file.version.fileName) ?? renamed.get(file);
      return old ? [[file, { file: old, alignment: lazy(() => align(old.lines, file.lines)) }] as const] : [];
    }),
  );
}
