import { expectCopy, folderBase, gitBase, Repository, type Base, type Project } from "@casewise/project";
import type { CheckArguments } from "../arguments.ts";
import type { BaseName } from "./to-compare.ts";

/** The bases of one run. The flags win over `since` in a project's plugin entry. Its methods throw a `Failure`. */
export class Bases {
  readonly #options: CheckArguments;
  readonly #known = new Map<string, Base>();

  constructor(options: CheckArguments) {
    this.#options = options;
  }

  nameFor({ config, folder }: Project): BaseName | undefined {
    const { since = config.since, sinceDir } = this.#options;
    if (sinceDir !== undefined) return { copy: expectCopy(sinceDir) };
    return since === undefined ? undefined : { ref: since, root: new Repository(folder).root };
  }

  /** Whether the check has to give sites. A wrong ref shows here, before any program is loaded. */
  needsSites(name: BaseName): boolean {
    // A copy may differ in its dependencies alone. What is cached must serve whatever the base is by then.
    return "copy" in name || this.open(name, []).changes.size > 0 || this.#options.cache;
  }

  /** @param checked The real paths of the configs and files that were checked. */
  open(name: BaseName, checked: readonly string[]): Base {
    const key = JSON.stringify(name);
    let base = this.#known.get(key);
    if (!base) {
      base = "copy" in name ? folderBase(name.copy, checked) : gitBase(new Repository(name.root), name.ref);
      this.#known.set(key, base);
    }
    return base;
  }
}
