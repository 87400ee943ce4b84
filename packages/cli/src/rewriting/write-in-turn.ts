import { setImmediate } from "node:timers/promises";
import { Failure, messageOf, shownPath } from "@casewise/project";
import { counted } from "../formats/summary.ts";

const SIGNALS = ["SIGINT", "SIGTERM"] as const;

/**
 * Writes files one by one, and gives those for which `write` says that it did.
 * @throws Failure that names the files written so far, after a signal or a write that failed
 */
export async function writeInTurn<File extends { readonly path: string }>(
  files: readonly File[],
  write: (file: File) => boolean,
): Promise<File[]> {
  const written: File[] = [];
  let received: NodeJS.Signals | undefined;
  const note = (signal: NodeJS.Signals): void => void (received ??= signal);
  const heedSignals = async (): Promise<void> => {
    // Signals are heard when the event loop polls, which only the second turn is sure to follow.
    await setImmediate();
    await setImmediate();
    if (received) throw new Error(`Stopped by ${received}.`);
  };

  for (const signal of SIGNALS) process.on(signal, note);
  try {
    for (const file of files) {
      if (write(file)) written.push(file);
      await heedSignals();
    }
    return written;
  } catch (cause) {
    const tally = `Wrote ${written.length} of ${counted(files.length, "file")}${written.length > 0 ? ":" : "."}`;
    const names = written.map(({ path }) => `  ${shownPath(path)}`);
    throw new Failure([...messageOf(cause).split("\n"), tally, ...names], { cause });
  } finally {
    for (const signal of SIGNALS) process.off(signal, note);
  }
}
