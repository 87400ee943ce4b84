// Every call of git. All are plumbing commands that only read: `git diff` and `git status` would refresh the index.
import { spawnSync, type SpawnSyncReturns } from "node:child_process";
import { posix } from "node:path";
import { decode } from "@casewise/host";
import { Failure } from "../failure.ts";
import { kindOfPath, realPath, stampOf, statsOf } from "../files/disk.ts";
import { ancestorsOf, pathIn } from "../paths.ts";

/** A hook has these set for the folder in which it starts, which need not be ours. */
const HOOK_VARIABLES = ["GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE", "GIT_COMMON_DIR", "GIT_PREFIX"];

const USE_A_COPY = "To compare with a copy of the project instead, use --since-dir.";
const FETCH_HISTORY =
  "This clone is shallow. Run `git fetch --unshallow`, or give actions/checkout `fetch-depth: 0`.";

/** A path that may differ from a commit. */
export interface TreeEntry {
  readonly path: string;
  /** What the commit has there. */
  readonly kind: "nothing" | "file" | "link" | "submodule";
  readonly id: string;
}

const KINDS: Record<string, TreeEntry["kind"]> = { "000000": "nothing", 120000: "link", 160000: "submodule" };

/** The top of the work tree that holds a folder. */
export function workTreeOf(folder: string): string | undefined {
  return ancestorsOf(realPath(folder)).find((each) => kindOfPath(pathIn(each, ".git")));
}

/** Its methods throw a `Failure` that says what to do. */
export class Repository {
  readonly root: string;

  constructor(folder: string) {
    const root = workTreeOf(folder);
    if (root === undefined)
      throw new Failure([`Cannot look for new variants: ${folder} is not in a git repository.`, USE_A_COPY]);
    this.root = root;
  }

  /** The last commit that a ref shares with `HEAD`. */
  mergeBase(ref: string): string {
    const fail = (problem: string, advice: string): never => {
      const isShallow = this.#text(["rev-parse", "--is-shallow-repository"]).trim() === "true";
      throw new Failure([`Cannot compare with ${ref}: ${problem}.`, isShallow ? FETCH_HISTORY : advice]);
    };
    const head = this.#commitOf("HEAD") ?? fail("this branch has no commit yet", "Commit first.");
    if (ref === "HEAD") return head;
    const commit =
      this.#commitOf(ref) ??
      fail(
        "git knows no such commit",
        "Check its spelling, or fetch it. A remote's branch is named as in origin/main.",
      );
    return (
      this.#answer(["merge-base", commit, head]) ??
      fail("it has no commit in common with HEAD", "Name a branch that this one started from.")
    );
  }

  /** Gives a test of whether `HEAD` or a ref may have moved since this call. It only looks at files. */
  watch(ref: string): () => boolean {
    const [own = "", shared = ""] = this.#text(["rev-parse", "--git-dir", "--git-common-dir"]).split(/\r?\n/);
    const branch = this.#answer(["symbolic-ref", "--quiet", "HEAD"]) ?? "HEAD";
    const name = ref.replace(/[~^].*/, "");
    const refs = ["", "refs/heads/", "refs/remotes/", "refs/tags/"].map((prefix) => prefix + name);
    const paths = [
      ...["HEAD", "FETCH_HEAD", "reftable/tables.list"].map((each) => pathIn(this.root, own, each)),
      ...[branch, ...refs, "packed-refs", "reftable/tables.list"].map((each) =>
        pathIn(this.root, shared, each),
      ),
    ];
    const stamp = (): string => paths.map((path) => stampOf(statsOf(path))).join();
    const before = stamp();
    return () => stamp() !== before;
  }

  /** The tracked paths that differ from a commit, and those that were merely touched. */
  changedSince(commit: string): TreeEntry[] {
    const raw = this.#text([
      "diff-index",
      "--raw",
      "-z",
      "--no-renames",
      "--ignore-submodules=untracked",
      commit,
      "--",
    ]);
    return Array.from(
      raw.matchAll(/:(\d+) \d+ (\w+) [^\0]*\0([^\0]*)\0/g),
      ([, mode = "", id = "", name = ""]) => ({
        path: pathIn(this.root, name),
        kind: KINDS[mode] ?? "file",
        id,
      }),
    );
  }

  /** The files that git neither tracks nor ignores, less dependencies. */
  untracked(): string[] {
    return this.#pathsIn(
      this.#text(["ls-files", "-z", "--others", "--exclude-standard", "--exclude=node_modules"]),
    );
  }

  /** Those of the paths that git ignores. */
  ignored(paths: readonly string[]): string[] {
    const names = paths.map((path) => `./${posix.relative(this.root, path)}\0`);
    return this.#pathsIn(this.#answer(["check-ignore", "-z", "--stdin"], names.join("")) ?? "");
  }

  /** The texts of blobs, in their order. */
  read(ids: readonly string[]): string[] {
    if (ids.length === 0) return [];
    const output = this.#output(["cat-file", "--batch"], `${ids.join("\n")}\n`);
    let at = 0;
    return ids.map((id) => {
      const start = output.indexOf("\n", at) + 1;
      const size = / blob (\d+)\n$/.exec(output.toString("latin1", at, start))?.[1];
      if (size === undefined)
        throw new Failure(`This clone lacks the object ${id} of the base. Fetch it again.`);
      at = start + Number(size) + 1;
      return decode(output.subarray(start, at - 1)).text;
    });
  }

  /** No ref starts with a dash, and git would take one that did for an option. */
  #commitOf(ref: string): string | undefined {
    if (ref.startsWith("-") || ref.includes("\0")) return undefined;
    const id = this.#answer(["rev-parse", "--verify", "--quiet", ref]);
    // In two steps, since a suffix would become part of a search such as `:/text`.
    return id && /^\w+$/.test(id)
      ? this.#answer(["rev-parse", "--verify", "--quiet", `${id}^{commit}`])
      : undefined;
  }

  /** For commands that say "there is none" with exit code 1. */
  #answer(args: readonly string[], input?: string): string | undefined {
    const result = this.#run(args, input);
    return result.status === 1 ? undefined : this.#outputOf(args, result).toString().trim();
  }

  #pathsIn(list: string): string[] {
    return list.split("\0").flatMap((name) => (name === "" ? [] : pathIn(this.root, name)));
  }

  #text(args: readonly string[]): string {
    return this.#output(args).toString();
  }

  #output(args: readonly string[], input?: string): Buffer {
    return this.#outputOf(args, this.#run(args, input));
  }

  #outputOf([command]: readonly string[], { status, stdout, stderr }: SpawnSyncReturns<Buffer>): Buffer {
    if (status === 0) return stdout;
    throw new Failure([`git ${command} failed in ${this.root}:`, ...stderr.toString().trim().split(/\r?\n/)]);
  }

  #run(args: readonly string[], input = ""): SpawnSyncReturns<Buffer> {
    const env = Object.fromEntries(
      Object.entries(process.env).filter(([name]) => !HOOK_VARIABLES.includes(name)),
    );
    // A file-system monitor is a hook.
    const result = spawnSync("git", ["-C", this.root, "-c", "core.fsmonitor=", ...args], {
      input,
      env: { ...env, GIT_OPTIONAL_LOCKS: "0", GIT_TERMINAL_PROMPT: "0" },
      maxBuffer: Infinity,
      windowsHide: true,
    });
    // A git that fails may leave its input unread, which is an error too, but not the one to report.
    if (!result.error || result.status !== null) return result;
    const isMissing = (result.error as NodeJS.ErrnoException).code === "ENOENT";
    const problem = isMissing
      ? "git is not on the PATH. Install it"
      : `git did not run (${result.error.message})`;
    throw new Failure([`Cannot look for new variants: ${problem}.`, USE_A_COPY]);
  }
}
