import type { Span } from "./span.ts";

export type SiteKind = "match" | "test" | "list" | "table" | "schema";

export interface Place extends Span {
  readonly fileName: string;
}

export interface Variant {
  /** The same in any program and at any site: it names no file, and not the number of an enum's member. */
  readonly key: string;
  /** As messages spell it. */
  readonly label: string;
  readonly declaredAt?: Place | undefined;
}

export interface SiteVariant extends Variant {
  /** `leaves` means that the site does not name it, whether or not a catch-all takes it. */
  readonly use: "covers" | "guards" | "leaves";
}

/** The type that a site's subject is declared with, before any narrowing. For a tag, it is the type that has the tag. */
export interface Union {
  /** What messages call it. */
  readonly name: string;
  /** The name in the declaration of its alias, enum or sum type, if it has one. */
  readonly declaredAt?: Place | undefined;
}

/** What one place in the code does with one union, as plain data. Its span is the subject, or the start of a list or table. */
export interface Site extends Span {
  readonly kind: SiteKind;
  readonly union: Union;
  /** Where in the subject the union is, as in `[1]` or `.payment.method`. Empty for the subject itself. */
  readonly path: string;
  /** Those that can get there, less `null` and `undefined`, ordered by key. The site names two or more. */
  readonly variants: readonly SiteVariant[];
  /** Whether the code does not compile without each variant, as with the keys of a `Record`. */
  readonly isDemanded: boolean;
  /** Whether its variants are written elsewhere, in a list that is a site of its own. */
  readonly isBorrowed: boolean;
}
