import type { Span } from "../../model/finding.ts";
import type { Site, SiteVariant } from "../../model/site.ts";

/** One version of a file. Both versions go by the name that it has, or would have, in the work tree. */
export interface FileVersion {
  readonly fileName: string;
  readonly text: string;
  readonly sites: readonly Site[];
  /** Matches that gave no site because their types did not resolve. */
  readonly unresolved?: readonly Span[];
}

export interface SiteInFile {
  readonly file: FileVersion;
  readonly site: Site;
}

/** A site of the work tree, and what it was at the base. */
export interface FollowedSite extends SiteInFile {
  readonly before: Site;
}

export const isNamed = ({ use }: SiteVariant): boolean => use !== "leaves";

export const namedKeys = (site: Site): string[] => site.variants.filter(isNamed).map(({ key }) => key);

/** Whether a site could get a finding, whatever it was at the base. */
export function mayLackNewVariant(site: Site): boolean {
  return !site.isDemanded && !site.isBorrowed && !site.variants.every(isNamed);
}

export const wordsIn = (text: string): string[] => text.match(/[\p{ID_Continue}$]+/gu) ?? [];
