import { parseArguments } from "./arguments.ts";
import { CacheFile } from "./cache-file.ts";
import { printReport } from "./print-report.ts";

/**
 * Prints the cached report if nothing has changed, and gives the exit code. Most of such a run would go to loading
 * the analyzer and a compiler's client, so this is a bundle of its own, without them.
 */
export async function replay(argv: readonly string[]): Promise<number | undefined> {
  try {
    const options = parseArguments(argv);
    if (typeof options !== "object") return undefined;
    const { cache, watch, fix, addMissingArms, acceptGaps, suppressAll, pruneSuppressions } = options;
    if (!cache || watch || fix || addMissingArms || acceptGaps || suppressAll || pruneSuppressions)
      return undefined;
    const file = new CacheFile(options);
    const { current } = file.cache;
    // A commit moves the base, and no file that the cache knows shows that.
    if (current?.toCompare) return undefined;
    return current && (await printReport(file.save(current), options));
  } catch {
    // The full run meets the same fault, and reports it.
    return undefined;
  }
}
