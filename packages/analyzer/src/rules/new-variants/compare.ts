// The two rules that need a second version of the code. They see only plain data, so they have no `RuleChecks`.
import { append } from "@casewise/compiler";
import type { Finding, Related } from "../../model/finding.ts";
import type { Place, SiteVariant } from "../../model/site.ts";
import { MOST_NAMED } from "../../wording/messages.ts";
import {
  declaredHere,
  forgottenVariants,
  twinGained,
  variantsOfTwin,
  variantsToReview,
} from "../../wording/new-variants.ts";
import { newVariantsLeft } from "./added.ts";
import { followSites } from "./follow.ts";
import {
  mayLackNewVariant,
  namedKeys,
  type FileVersion,
  type FollowedSite,
  type SiteInFile,
} from "./sites.ts";

/** A site that named this share of the variants probably wants the next one too. */
const MOST = 3 / 4;

export type NewVariantFinding = Finding & Place;

export interface Comparison {
  readonly findings: readonly NewVariantFinding[];
  /** The sites that might have had a finding, had their types resolved at the base. */
  readonly unresolved: readonly Place[];
}

/** The sites that named each set of variants at the base. */
type Twins = ReadonlyMap<string, readonly FollowedSite[]>;

const twinKeyOf = ({ before }: FollowedSite): string => JSON.stringify(namedKeys(before));

const placeOf = ({ file: { fileName }, site: { start, end } }: SiteInFile): Place => ({
  fileName,
  start,
  end,
});

/** Whether it is certain, from the two versions of these files alone, that they have no finding. */
export function lacksNoNewVariant(before: readonly FileVersion[], after: readonly FileVersion[]): boolean {
  const pasts = new Map(followSites(before, after).followed.map((each) => [each.site, each.before]));
  return after
    .flatMap(({ sites }) => sites.filter(mayLackNewVariant))
    .every((site) => {
      const past = pasts.get(site);
      return past && newVariantsLeft(past, site).length === 0;
    });
}

/** A file that only one side has was added or deleted. */
export function compareSites(before: readonly FileVersion[], after: readonly FileVersion[]): Comparison {
  const { followed, unresolved } = followSites(before, after);
  const twins = new Map<string, FollowedSite[]>();
  for (const each of followed) if (!each.site.isBorrowed) append(twins, twinKeyOf(each), each);
  return {
    findings: followed.flatMap((each) => (mayLackNewVariant(each.site) && findingAt(each, twins)) || []),
    unresolved: unresolved.filter(({ site }) => mayLackNewVariant(site)).map(placeOf),
  };
}

function findingAt(followed: FollowedSite, twins: Twins): NewVariantFinding | undefined {
  const { site, before } = followed;
  const left = newVariantsLeft(before, site);
  if (left.length === 0) return undefined;
  const gains = gainsOfTwins(followed, left, twins);
  const finding = (
    rule: Finding["rule"],
    message: string,
    variants: readonly SiteVariant[],
  ): NewVariantFinding => {
    const related = variants
      .slice(0, MOST_NAMED)
      .flatMap(({ label, declaredAt }): Related[] =>
        declaredAt ? [{ ...declaredAt, message: declaredHere(label) }] : [],
      );
    for (const [twin, gained] of rule === "review-new-variant" ? gains : [])
      related.push({ ...placeOf(twin), message: twinGained(twin.site, gained) });
    return { ...placeOf(followed), rule, message, related, fixes: () => [] };
  };

  const [named, all] = [namedKeys(before).length, before.variants.length];
  if (named === all) return finding("no-forgotten-variant", forgottenVariants(site, left), left);
  if (named >= MOST * all || named === all - 1)
    return finding("review-new-variant", variantsToReview(site, left, named, all), left);
  const gained = [...gains.values()].flat();
  return gained.length > 0 ? finding("review-new-variant", variantsOfTwin(site, gained), gained) : undefined;
}

/** For each variant, one twin that names it now. One in the same file is the easiest to compare with. */
function gainsOfTwins(
  followed: FollowedSite,
  left: readonly SiteVariant[],
  twins: Twins,
): Map<FollowedSite, SiteVariant[]> {
  const gains = new Map<FollowedSite, SiteVariant[]>();
  for (const variant of left) {
    const gainers = twins
      .get(twinKeyOf(followed))
      ?.filter(({ site }) => namedKeys(site).includes(variant.key));
    const twin = gainers?.find(({ file }) => file === followed.file) ?? gainers?.[0];
    if (twin) append(gains, twin, variant);
  }
  return gains;
}
