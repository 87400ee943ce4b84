import diff from "@jest/diff-sequences";

/** The lines of a text. A diff compares them without their white space, so indentation and line ends do not count. */
export class Lines {
  readonly texts: readonly string[];
  readonly bare: readonly string[];
  readonly #starts: number[] = [];

  constructor(text: string) {
    this.texts = text.split("\n");
    this.bare = this.texts.map((line) => line.replace(/\s+/g, ""));
    let start = 0;
    for (const line of this.texts) {
      this.#starts.push(start);
      start += line.length + 1;
    }
  }

  /** From 0. */
  at(offset: number): number {
    return this.#starts.findLastIndex((start) => start <= offset);
  }
}

/** Tells whether a diff pairs two lines, or has them in the same hunk. */
export type Alignment = (before: number, after: number) => boolean;

export function align({ bare: before }: Lines, { bare: after }: Lines): Alignment {
  // Each kept line and each hunk gets a number, which is the same on both sides.
  const [ofBefore, ofAfter] = [new Int32Array(before.length), new Int32Array(after.length)];
  let [part, beforeEnd, afterEnd] = [0, 0, 0];
  const addHunk = (beforeStart: number, afterStart: number): void => {
    ofBefore.fill(++part, beforeEnd, beforeStart);
    ofAfter.fill(part, afterEnd, afterStart);
  };
  diff(
    before.length,
    after.length,
    (a, b) => before[a] === after[b],
    (count, beforeStart, afterStart) => {
      addHunk(beforeStart, afterStart);
      for (let at = 0; at < count; at++) ofBefore[beforeStart + at] = ofAfter[afterStart + at] = ++part;
      [beforeEnd, afterEnd] = [beforeStart + count, afterStart + count];
    },
  );
  addHunk(before.length, after.length);
  return (a, b) => ofBefore[a] === ofAfter[b];
}
