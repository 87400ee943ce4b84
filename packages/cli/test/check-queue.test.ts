import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { CheckQueue } from "../src/lsp/check-queue.ts";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** Each check takes 10 ms. */
async function queueOf(...uris: string[]) {
  const events: string[] = [];
  const queue = new CheckQueue(
    (uri, token) =>
      new Promise((resolve) =>
        setTimeout(() => {
          if (token.isCancellationRequested) events.push(`cancelled ${uri}`);
          resolve(uri);
        }, 10),
      ),
    (uri) => events.push(uri),
  );
  const after = async (ms: number) => (await vi.advanceTimersByTimeAsync(ms), events.splice(0));
  for (const uri of uris) queue.want(uri);
  expect(await after(1000)).toEqual(uris);
  return { queue, after };
}

test("an edit cancels the running check, and the other files wait for a pause", async () => {
  const { queue, after } = await queueOf("a", "b", "c");
  for (let edit = 0; edit < 5; edit++) queue.edited("c");
  expect(await after(40)).toEqual(["cancelled c", "c"]);
  expect(queue.isCurrent("a")).toBe(false);
  expect(await after(1000)).toEqual(["a", "b"]);
  expect(queue.isCurrent("a")).toBe(true);
});

test("a disk that never rests starves no file", async () => {
  const { queue, after } = await queueOf("a", "b");
  setInterval(() => queue.outdateAll(), 3);
  expect(new Set(await after(100))).toEqual(new Set(["a", "b"]));
});

test("a file that is closed during its check is not reported", async () => {
  const { queue, after } = await queueOf("a", "b");
  queue.outdateAll();
  queue.forget("a");
  expect(await after(1000)).toEqual(["b"]);
});
