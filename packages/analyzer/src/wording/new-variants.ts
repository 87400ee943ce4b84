import type { Site, Variant } from "../model/site.ts";
import { fitted, listingOf, shortened } from "./messages.ts";

const LONGEST_NAME = 60;

function naming(variants: readonly Variant[], write: (labels: string) => string): string {
  return shortened(fitted(listingOf(variants.map(({ label }) => label)), write));
}

/** Says what the union gained, and goes on with a sentence about the site. */
function gained(site: Site, variants: readonly Variant[], rest: (pronoun: string) => string): string {
  const name = shortened(site.union.name, LONGEST_NAME);
  return naming(
    variants,
    (labels) => `${name} gained ${labels}. ${rest(variants.length > 1 ? "them" : "it")}`,
  );
}

export function forgottenVariants(site: Site, variants: readonly Variant[]): string {
  return gained(
    site,
    variants,
    (it) => `This ${site.kind} named every variant before, and now leaves ${it} out.`,
  );
}

export function variantsToReview(
  site: Site,
  variants: readonly Variant[],
  named: number,
  all: number,
): string {
  return gained(
    site,
    variants,
    (it) => `This ${site.kind} named ${named} of the ${all} variants before, and may need ${it} too.`,
  );
}

export function variantsOfTwin(site: Site, variants: readonly Variant[]): string {
  return gained(
    site,
    variants,
    (it) => `This ${site.kind} may need ${it} too: other code that named the same variants now names ${it}.`,
  );
}

export function declaredHere(label: string): string {
  return `${shortened(label, LONGEST_NAME)} is declared here.`;
}

export function twinGained(twin: Site, variants: readonly Variant[]): string {
  return naming(variants, (labels) => `This ${twin.kind} named the same variants, and has gained ${labels}.`);
}
