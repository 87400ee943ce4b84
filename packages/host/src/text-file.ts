import { originOf } from "@casewise/analyzer";
import { lazy, type SourceFile } from "@casewise/compiler";

/** A file as the user wrote it: a source file, or a component, which no compiler holds. */
export type TextFile = Pick<
  SourceFile,
  "fileName" | "text" | "getLineStarts" | "getLineAndCharacterOfPosition"
>;

/** The file that the positions of a source file's findings are in. */
export function writtenFile(file: SourceFile): TextFile {
  const origin = originOf(file);
  return origin ? textFile(origin.fileName, origin.text) : file;
}

export function textFile(fileName: string, text: string): TextFile {
  const getLineStarts = lazy(() => [
    0,
    ...Array.from(text.matchAll(/\r\n|[\r\n\u2028\u2029]/g), (found) => found.index + found[0].length),
  ]);
  return {
    fileName,
    text,
    getLineStarts,
    getLineAndCharacterOfPosition(offset) {
      const starts = getLineStarts();
      let [line, beyond] = [0, starts.length];
      while (beyond - line > 1) {
        const middle = (line + beyond) >> 1;
        if ((starts[middle] ?? 0) <= offset) line = middle;
        else beyond = middle;
      }
      return { line, character: offset - (starts[line] ?? 0) };
    },
  };
}
