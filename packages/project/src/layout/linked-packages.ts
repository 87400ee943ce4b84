import type { KnownOptions } from "../compilers/toolchain.ts";
import type { Files } from "../files/files.ts";
import { embedsCode, isCode } from "../files/kinds.ts";
import { packageNameOf, specifiersIn } from "../files/specifiers.ts";
import { childOf, filesOfPackage } from "../files/walk.ts";
import { ancestorsOf, isInstalled, pathIn } from "../paths.ts";
import { dependenciesOf, isFields, manifestIn } from "./manifest.ts";
import { folderByPnp, isPnp } from "./pnp.ts";
import { withSourceEntries } from "./source-entries.ts";

interface Link {
  readonly path: string;
  /** The real folder. */
  readonly target: string;
}

export interface Unbuilt {
  /** The unbuilt packages that a project depends on, at any depth. */
  readonly folders: readonly string[];
  /** What to show the compiler as the manifest of each that it can reach, under every path that leads there. */
  readonly manifests: Readonly<Record<string, string>>;
}

function targetsIn(value: unknown): string[] {
  if (typeof value === "string") return [value];
  return Array.isArray(value) || isFields(value) ? Object.values(value).flatMap(targetsIn) : [];
}

/** The packages that are linked into `node_modules`. One that is not built yet shows its source to the compiler. */
export class LinkedPackages {
  readonly #files: Files;
  readonly #optionsIn: (folder: string) => KnownOptions | undefined;
  /** For each folder, the packages linked into its `node_modules`, by name. */
  readonly #links = new Map<string, ReadonlyMap<string, Link>>();
  /** For each linked package, the manifest to serve if it is not built. */
  readonly #manifests = new Map<string, string | undefined>();
  readonly #dependencies = new Map<string, readonly Link[]>();

  constructor(files: Files, optionsIn: (folder: string) => KnownOptions | undefined) {
    this.#files = files;
    this.#optionsIn = optionsIn;
  }

  unbuiltFor(folder: string): Unbuilt {
    const users = new Set(ancestorsOf(folder));
    const reached = new Set<string>();
    const manifests: Record<string, string> = {};
    const show = (path: string, target: string): void => {
      const text = this.#manifests.get(target);
      if (text !== undefined) manifests[`${path}/package.json`] = text;
    };
    for (const user of users) {
      show(user, user);
      for (const { path, target } of this.#dependenciesOf(user)) {
        show(path, target);
        for (const each of [users, reached]) each.add(target);
      }
    }
    return { folders: [...reached].filter((each) => this.#isUnbuilt(each)), manifests };
  }

  /** What the package around a folder needs built, at any depth, whether or not its source was found. */
  lackingOutputFor(folder: string): string[] {
    const own = ancestorsOf(folder).find((each) => this.#files.kindOf(`${each}/package.json`)) ?? folder;
    const reached = new Set([own]);
    for (const user of reached) for (const { target } of this.#dependenciesOf(user)) reached.add(target);
    reached.delete(own);
    return [...reached].filter((each) => this.#isUnbuilt(each) || this.#lacksEntries(each));
  }

  forget(): void {
    for (const known of [this.#links, this.#manifests, this.#dependencies]) known.clear();
  }

  #isUnbuilt(folder: string): boolean {
    return this.#manifests.get(folder) !== undefined;
  }

  #lacksEntries(folder: string): boolean {
    const { types, typings, main, exports } = manifestIn(this.#files, folder) ?? {};
    const entries = targetsIn([types, typings, main, exports]).filter((path) =>
      /^[^*]*\.[cm]?[jt]sx?$/.test(path),
    );
    const withTypes = entries.flatMap((path) => [
      path,
      ...[".ts", ".tsx", ".d.ts"].map((ending) => path.replace(/\.jsx?$/, ending)),
    ]);
    return entries.length > 0 && !withTypes.some((path) => this.#files.kindOf(pathIn(folder, path)));
  }

  #dependenciesOf(folder: string): readonly Link[] {
    const known = this.#dependencies.get(folder);
    if (known) return known;
    const visible = ancestorsOf(folder).map((each) => this.#linksIn(each));
    const linkNamed = (name: string): Link | undefined =>
      visible.find((links) => links.has(name))?.get(name) ?? this.#linkOfYarn(name, folder);
    const hasLinks = visible.some(({ size }) => size > 0) || isPnp();
    const manifest = hasLinks ? manifestIn(this.#files, folder) : undefined;
    const names = new Set(dependenciesOf(manifest));
    // npm links every package at the root, so one may be imported that is no declared dependency.
    const seesUndeclared = visible.some((links) =>
      [...links].some(
        ([name, { target }]) => !names.has(name) && target !== folder && this.#isUnbuilt(target),
      ),
    );
    if (manifest && seesUndeclared) for (const name of this.#importsOf(folder)) names.add(name);
    const found = [...names].flatMap((name) => linkNamed(name) ?? []);
    this.#dependencies.set(folder, found);
    return found;
  }

  /** Under Plug'n'Play, the path is the one that a native compiler is shown. */
  #linkOfYarn(name: string, folder: string): Link | undefined {
    const target = folderByPnp(name, folder);
    if (target === undefined || isInstalled(target)) return undefined;
    this.#ready(target);
    return { path: childOf(folder, `node_modules/${name}`), target };
  }

  #importsOf(folder: string): string[] {
    return filesOfPackage(this.#files, folder)
      .filter((path) => isCode(path) || embedsCode(path))
      .flatMap((path) => specifiersIn(this.#files.readFile(path) ?? "").map(packageNameOf));
  }

  #linksIn(folder: string): ReadonlyMap<string, Link> {
    const known = this.#links.get(folder);
    if (known) return known;
    const links = new Map<string, Link>();
    this.#links.set(folder, links);
    const scan = (parent: string, scope: string): void => {
      for (const entry of this.#files.entriesOf(parent)) {
        const path = childOf(parent, entry.name);
        if (scope === "" && entry.name.startsWith("@")) scan(path, `${entry.name}/`);
        else if (entry.isSymbolicLink() && !entry.name.startsWith(".")) {
          const target = this.#files.realPath(path);
          if (!isInstalled(target)) links.set(scope + entry.name, { path, target });
        }
      }
    };
    scan(childOf(folder, "node_modules"), "");
    for (const { target } of links.values()) this.#ready(target);
    return links;
  }

  #ready(folder: string): void {
    if (this.#manifests.has(folder)) return;
    const manifest = manifestIn(this.#files, folder);
    const turned =
      manifest && withSourceEntries(this.#files, folder, manifest, () => this.#optionsIn(folder));
    this.#manifests.set(folder, turned && JSON.stringify(turned));
  }
}
