import { statSync } from "node:fs";
import { attempt, shownPath } from "@casewise/project";
import writeFileAtomic from "write-file-atomic";

/** Whole or not at all. A link stays a link, and the file keeps its mode and, where that is allowed, its owner. */
export function replaceFile(path: string, content: Buffer | string): void {
  attempt(`write ${shownPath(path)}`, () => writeFileAtomic.sync(path, content));
}

/** Replacing needs only the right to write to the folder, so the system would not stop it. */
export function isReadOnly(path: string): boolean {
  const stats = statSync(path, { throwIfNoEntry: false });
  return stats !== undefined && (stats.mode & 0o222) === 0;
}
