import { posix } from "node:path";
import { Failure } from "../failure.ts";
import { isWithin, shownPath } from "../paths.ts";

/** The configs that a run came across and could not use. They are gathered, so that one run names them all. */
export class BrokenConfigs {
  readonly #failures = new Map<string, Failure>();
  readonly #ignorable = new Set<string>();

  /** @param canIgnore Whether `--ignore` can name its folder. */
  add(config: string, failure: Failure, canIgnore: boolean): void {
    this.#failures.set(config, failure);
    if (canIgnore) this.#ignorable.add(posix.dirname(config));
  }

  get configs(): string[] {
    return [...this.#failures.keys()];
  }

  covers(path: string): boolean {
    return this.configs.some((config) => isWithin(posix.dirname(config), path));
  }

  /** Safe to print. */
  get lines(): readonly string[] {
    return this.#failure().lines;
  }

  /** @throws Failure */
  expectNone(): void {
    if (this.#failures.size > 0) throw this.#failure();
  }

  #failure(): Failure {
    const failures = [...this.#failures.values()];
    const flags = [...this.#ignorable].map((folder) => `--ignore ${shownPath(folder)}`);
    const advice = flags.length > 0 ? [`To check only the rest, add ${flags.join(" ")}.`] : [];
    return new Failure([...failures.flatMap(({ lines }) => lines), ...advice], { cause: failures[0]?.cause });
  }
}
