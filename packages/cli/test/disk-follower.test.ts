import { expect, test, vi } from "vitest";
import { DiskFollower } from "../src/watch/disk-follower.ts";

const watch = vi.hoisted(() => vi.fn());
vi.mock("node:fs", async (actual) => ({ ...(await actual()), watch }));

function follow({ onTestFinished }) {
  vi.useFakeTimers();
  const workspace = { watchedFolders: () => ["/app"], refresh: vi.fn(() => false) };
  const onChange = vi.fn();
  const follower = new DiskFollower(workspace as any, onChange);
  onTestFinished(() => {
    follower.close();
    vi.useRealTimers();
  });
  follower.follow();
  vi.advanceTimersByTime(10_000);
  workspace.refresh.mockClear();
  return { refresh: workspace.refresh, onChange, follower };
}

test("it leaves a quiet disk alone, and looks at a busy one about once a second", (context) => {
  watch.mockImplementation(() => ({ on() {}, close() {} }));
  const { refresh, onChange, follower } = follow(context);
  vi.advanceTimersByTime(60_000);
  expect(refresh).not.toHaveBeenCalled();

  setInterval(() => follower.notice("/app/build.log"), 10);
  vi.advanceTimersByTime(5500);
  expect(refresh).toHaveBeenCalledTimes(5);
  expect(onChange).not.toHaveBeenCalled();
});

test("it polls where the system has no watches left", (context) => {
  watch.mockImplementation(() => {
    throw Object.assign(new Error("System limit for number of file watchers reached"), { code: "ENOSPC" });
  });
  const { refresh, onChange } = follow(context);
  refresh.mockReturnValueOnce(true);
  vi.advanceTimersByTime(2000);
  expect(onChange).toHaveBeenCalledOnce();
});
