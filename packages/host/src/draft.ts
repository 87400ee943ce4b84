import type { Edit } from "@casewise/analyzer";

/** A text that takes several rounds of edits, and gives them back as one round against the original. */
export class Draft {
  #text: string;
  readonly #originalLength: number;
  /** For each character, its offset in the original, if it was there. */
  #origins: (number | undefined)[];

  constructor(original: string) {
    this.#text = original;
    this.#originalLength = original.length;
    this.#origins = Array.from({ length: original.length }, (_, offset) => offset);
  }

  get text(): string {
    return this.#text;
  }

  originOf(offset: number): number | undefined {
    return this.#origins[offset];
  }

  /** The edits must not overlap. Insertions at one offset keep their order. */
  apply(edits: readonly Edit[]): void {
    let text = "";
    const origins: (number | undefined)[][] = [];
    let from = 0;
    for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
      text += this.#text.slice(from, edit.start) + edit.text;
      origins.push(this.#origins.slice(from, edit.start), Array.from({ length: edit.text.length }));
      from = edit.end;
    }
    this.#text = text + this.#text.slice(from);
    this.#origins = [...origins, this.#origins.slice(from)].flat();
  }

  /** In order of position, and no two touch. */
  edits(): Edit[] {
    const edits: Edit[] = [];
    let start = 0;
    let text = "";
    for (const [offset, origin] of [...this.#origins, this.#originalLength].entries()) {
      if (origin === undefined) {
        text += this.#text.charAt(offset);
        continue;
      }
      if (text !== "" || origin > start) edits.push({ start, end: origin, text });
      start = origin + 1;
      text = "";
    }
    return edits;
  }
}
