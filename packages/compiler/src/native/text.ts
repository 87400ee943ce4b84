import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import type { SourceFile } from "../nodes.ts";

/**
 * In a file that is not UTF-8, the native compiler counts each stray byte as one character, while its client
 * decodes some runs of them as one. Every position below would be off, so the text is decoded again to fit.
 */
export function withAlignedText(file: SourceFile): SourceFile {
  if (file.text.length >= file.end) return file;
  const text = decodeByteByByte(readFileSync(file.fileName)).replace(/^\ufeff/, "");
  return text.length === file.end ? Object.defineProperty(file, "text", { value: text }) : file;
}

/** What the native client's source file has beyond its declared type. */
interface DecodedFile {
  _decoder?: InstanceType<typeof TextDecoder>;
}

/** The client decodes each string of an AST as if it were a file, and so drops a U+FEFF from the start of a literal. */
export function keepByteOrderMarks(file: SourceFile): void {
  const decoded = file as DecodedFile;
  if (!decoded._decoder || decoded._decoder.ignoreBOM) return;
  const Decoder = decoded._decoder.constructor as typeof TextDecoder;
  decoded._decoder = new Decoder("utf-8", { ignoreBOM: true });
}

function decodeByteByByte(bytes: Buffer): string {
  const sequence = /[\xc0-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf7][\x80-\xbf]{3}|[\x80-\xff]/g;
  return bytes.toString("latin1").replace(sequence, (found) => {
    const part = Buffer.from(found, "latin1");
    return isUtf8(part) ? part.toString() : "\ufffd".repeat(part.length);
  });
}
