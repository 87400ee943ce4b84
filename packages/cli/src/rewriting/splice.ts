import type { Edit } from "@casewise/analyzer";
import { decode, type Decoded } from "@casewise/host";

const isAscii = (text: string): boolean => !/[\u0080-\uffff]/.test(text);

/**
 * Applies edits of a file's text to its bytes, so that whatever they do not touch stays as it is.
 * The edits are in order of position. Undefined if the file's code page would have to be known.
 */
export function splice(bytes: Buffer, text: string, edits: readonly Edit[]): Buffer | undefined {
  const decoded = { ...decode(bytes), text };
  const byteAt = byteOffsets(bytes, decoded);
  const parts: Buffer[] = [];
  let from = 0;
  for (const edit of edits) {
    const [start, end, added] = [byteAt(edit.start), byteAt(edit.end), encode(edit.text, decoded)];
    if (start === undefined || end === undefined || added === undefined) return undefined;
    parts.push(bytes.subarray(from, start), added);
    from = end;
  }
  return Buffer.concat([...parts, bytes.subarray(from)]);
}

function encode(text: string, { encoding }: Decoded): Buffer | undefined {
  if (encoding === "utf-16le") return Buffer.from(text, "utf16le");
  if (encoding === "utf-16be") return Buffer.from(text, "utf16le").swap16();
  return encoding === "utf-8" || isAscii(text) ? Buffer.from(text) : undefined;
}

function byteOffsets(bytes: Buffer, decoded: Decoded): (offset: number) => number | undefined {
  const { text, encoding, markLength } = decoded;
  if (encoding === "utf-8") return (offset) => markLength + Buffer.byteLength(text.slice(0, offset));
  if (encoding !== "legacy") return (offset) => markLength + 2 * offset;

  // Decoding turns a run of other bytes into any number of characters, but keeps each ASCII byte as one.
  const known = new Map<number, number>();
  let byte = markLength;
  for (let offset = 0; offset < text.length; offset++) {
    if (text.charCodeAt(offset) >= 0x80) continue;
    while (bytes.readUInt8(byte) >= 0x80) byte++;
    known.set(offset, byte).set(offset + 1, ++byte);
  }
  known.set(0, markLength).set(text.length, bytes.length);
  return (offset) => known.get(offset);
}
