import { isUtf8 } from "node:buffer";

/** `legacy` is any code page. Which one it is cannot be told, so only its ASCII is understood. */
export type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "legacy";

export interface Decoded {
  /** As the compiler reads it, without the byte-order mark. */
  readonly text: string;
  readonly encoding: Encoding;
  readonly markLength: number;
}

export function decode(bytes: Buffer): Decoded {
  const head = bytes.toString("hex", 0, 3);
  if (head.startsWith("fffe"))
    return { text: bytes.toString("utf16le", 2), encoding: "utf-16le", markLength: 2 };
  if (head.startsWith("feff")) {
    const swapped = Buffer.from(bytes.subarray(2, bytes.length & ~1)).swap16();
    return { text: swapped.toString("utf16le"), encoding: "utf-16be", markLength: 2 };
  }
  const markLength = head === "efbbbf" ? 3 : 0;
  return {
    text: bytes.toString("utf8", markLength),
    encoding: isUtf8(bytes) ? "utf-8" : "legacy",
    markLength,
  };
}
