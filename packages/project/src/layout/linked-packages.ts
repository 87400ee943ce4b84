import { posix } from "node:path";
import type { KnownOptions } from "../compilers/toolchain.ts";
import type { Files, VirtualFiles } from "../files/files.ts";
import { childOf } from "../files/walk.ts";
import { ancestorsOf, isInstalled, realPath } from "../paths.ts";
import { dependenciesOf, manifestIn } from "./manifest.ts";
import { withSourceEntries } from "./source-entries.ts";

/** The packages that are linked into `node_modules`. One that is not built yet shows its source to the compiler. */
export class LinkedPackages implements VirtualFiles {
  readonly #files: Files;
  readonly #optionsIn: (folder: string) => KnownOptions | undefined;
  /** For each folder, the real folders of the packages linked into its `node_modules`, by name. */
  readonly #links = new Map<string, ReadonlyMap<string, string>>();
  /** For each linked package, the manifest to serve if it is not built. */
  readonly #manifests = new Map<string, string | undefined>();
  readonly #dependencies = new Map<string, readonly string[]>();

  constructor(files: Files, optionsIn: (folder: string) => KnownOptions | undefined) {
    this.#files = files;
    this.#optionsIn = optionsIn;
  }

  read(name: string): string | undefined {
    return name.endsWith("/package.json") ? this.#manifests.get(realPath(posix.dirname(name))) : undefined;
  }

  /** Readies the packages that a folder can import, and gives the unbuilt ones that it depends on, at any depth. */
  prepareFor(folder: string): string[] {
    const reached = new Set(ancestorsOf(folder).flatMap((each) => this.#dependenciesOf(each)));
    for (const each of reached) for (const dependency of this.#dependenciesOf(each)) reached.add(dependency);
    return [...reached].filter((each) => this.isUnbuilt(each));
  }

  isUnbuilt(folder: string): boolean {
    return this.#manifests.get(folder) !== undefined;
  }

  forget(): void {
    for (const known of [this.#links, this.#manifests, this.#dependencies]) known.clear();
  }

  #dependenciesOf(folder: string): readonly string[] {
    let found = this.#dependencies.get(folder);
    if (!found) {
      const visible = ancestorsOf(folder).map((each) => this.#linksIn(each));
      const names = visible.some(({ size }) => size > 0)
        ? dependenciesOf(manifestIn(this.#files, folder))
        : [];
      found = names.flatMap((name) => visible.find((links) => links.has(name))?.get(name) ?? []);
      this.#dependencies.set(folder, found);
    }
    return found;
  }

  #linksIn(folder: string): ReadonlyMap<string, string> {
    const known = this.#links.get(folder);
    if (known) return known;
    const links = new Map<string, string>();
    this.#links.set(folder, links);
    const scan = (parent: string, scope: string): void => {
      for (const entry of this.#files.entriesOf(parent)) {
        const path = childOf(parent, entry.name);
        if (scope === "" && entry.name.startsWith("@")) scan(path, `${entry.name}/`);
        else if (entry.isSymbolicLink() && !entry.name.startsWith(".")) {
          const target = realPath(path);
          if (!isInstalled(target)) links.set(scope + entry.name, target);
        }
      }
    };
    scan(childOf(folder, "node_modules"), "");
    for (const target of links.values()) this.#ready(target);
    return links;
  }

  #ready(folder: string): void {
    if (this.#manifests.has(folder)) return;
    const manifest = manifestIn(this.#files, folder);
    const turned = manifest && withSourceEntries(folder, manifest, () => this.#optionsIn(folder));
    this.#manifests.set(folder, turned && JSON.stringify(turned));
    if (turned) this.#files.serve(this);
  }
}
