import type { FileVersion } from "@casewise/analyzer";
import { Failure, failureOf } from "../failure.ts";
import { Workspace, type WorkspaceOptions } from "../workspace.ts";
import type { Base } from "./base.ts";
import { readSites, type ReadOptions, type SiteRequest } from "./read-sites.ts";

/** Reads the sites of a base, each file once. No compiler starts until one is needed. */
export class BaseReader {
  readonly base: Base;
  readonly #options: WorkspaceOptions;
  readonly #known = new Map<string, FileVersion | undefined>();
  #workspace: Workspace | undefined;

  constructor(base: Base, { compiler, fallback, trusted }: WorkspaceOptions) {
    this.base = base;
    this.#options = { compiler, fallback, trusted };
  }

  /**
   * Takes and gives the paths of the work tree.
   * @throws Failure
   */
  read(requests: readonly SiteRequest[], options: ReadOptions): FileVersion[] {
    const { locate, changes } = this.base;
    const unknown = requests.filter(({ path }) => !this.#known.has(path) && changes.get(path) !== null);
    const located = unknown.map((each) => ({
      ...each,
      path: locate(each.path),
      tsconfig: each.tsconfig && locate(each.tsconfig),
    }));
    const found = located.length > 0 ? this.#load(located, options) : undefined;
    for (const { path } of unknown) {
      const version = found?.get(locate(path));
      this.#known.set(path, version && { ...version, fileName: path });
    }
    return requests.flatMap(({ path }) => this.#known.get(path) ?? []);
  }

  /** Ends its compiler. What it has read stays known. */
  close(): void {
    this.#workspace?.close();
    this.#workspace = undefined;
  }

  #load(requests: readonly SiteRequest[], options: ReadOptions): Map<string, FileVersion> {
    try {
      this.#workspace ??= new Workspace({ ...this.#options, layers: this.base.layers() });
      return readSites(this.#workspace, requests, options);
    } catch (cause) {
      const { lines } = failureOf("read it", cause);
      const advice = "Compare with another base, or check without one.";
      throw new Failure([`The base, ${this.base.name}, does not load.`, ...lines, advice], { cause });
    }
  }
}
