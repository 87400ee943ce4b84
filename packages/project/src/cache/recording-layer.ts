import type { Layer } from "../files/file-system.ts";
import { pathIn } from "../paths.ts";
import type { DiskReads, ReadKind } from "./disk-reads.ts";

/**
 * Records each request on its way to the disk. A result depends above all on what was looked for and not found, so
 * no list of kinds of input could be trusted to be whole.
 */
export function recordingLayer(reads: DiskReads): Layer {
  const recording =
    (kind: ReadKind) =>
    (path: string): undefined =>
      void reads.record(kind, pathIn(path));
  return {
    readFile: recording("content"),
    fileExists: recording("kind"),
    directoryExists: recording("kind"),
    entriesOf: recording("entries"),
    realPath: recording("target"),
  };
}
