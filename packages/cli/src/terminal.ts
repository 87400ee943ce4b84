import { printable } from "@casewise/analyzer";
import { Failure } from "@casewise/project";

/** Follows the `FORCE_COLOR` and `NO_COLOR` conventions; without them, only a terminal gets colour. */
export function wantsColor(stream: NodeJS.WriteStream): boolean {
  const { FORCE_COLOR, NO_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  if (FORCE_COLOR !== undefined) return !["0", "false"].includes(FORCE_COLOR);
  return stream.isTTY === true && TERM !== "dumb";
}

export interface Progress {
  readonly show: (status: string) => void;
  readonly clear: () => void;
}

export const NO_PROGRESS: Progress = { show: () => {}, clear: () => {} };

const ERASE_LINE = "\r\x1b[K";

/** Silent on a short run. On a long one, a terminal gets a line that is redrawn, and a log gets a line now and then. */
export function createProgress(
  stream: NodeJS.WriteStream,
  now = (): number => performance.now(),
  term = process.env.TERM,
): Progress {
  const canRedraw = stream.isTTY && term !== "dumb";
  const [firstDelay, interval] = canRedraw ? [1000, 100] : [10_000, 10_000];
  // The check never yields to the event loop, so a timer would not fire.
  let due = now() + firstDelay;
  let isDrawn = false;
  return {
    show(status) {
      if (now() < due) return;
      due = now() + interval;
      isDrawn = canRedraw;
      const text = printable(status);
      stream.write(canRedraw ? ERASE_LINE + text.slice(0, (stream.columns || 80) - 1) : `${text}\n`);
    },
    clear() {
      if (isDrawn) stream.write(ERASE_LINE);
      isDrawn = false;
    },
  };
}

export function print(text: string): Promise<void> {
  return new Promise((resolve, reject) =>
    process.stdout.write(text, (error?: NodeJS.ErrnoException | null) => {
      // A reader such as `head` may leave early. The exit code still gives the verdict.
      if (error && error.code !== "EPIPE")
        reject(new Failure(`Could not write the report: ${error.message}`));
      else resolve();
    }),
  );
}
