/** Offsets into the text of a source file, in UTF-16 units. */
export interface Span {
  readonly start: number;
  readonly end: number;
}
