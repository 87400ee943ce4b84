export const DIALECTS = [
  "casewise",
  "switch",
  "if",
  "ts-pattern",
  "effect",
  "unionize",
  "hand-written",
  "lists",
] as const;
export type Dialect = (typeof DIALECTS)[number];

/** A matcher function that is not recognised by its shape. */
export interface MatcherSetting {
  /** The function's or method's name, or a dotted name such as `Color.fold`. */
  readonly name: string;
  /** The key of its fallback. The default is `_`. */
  readonly wildcard?: string;
}

export interface Settings {
  readonly dialects?: Partial<Record<Dialect, boolean>>;
  readonly matchers?: readonly MatcherSetting[];
}

export function isDialectOn(settings: Settings, dialect: Dialect): boolean {
  return settings.dialects?.[dialect] !== false;
}
