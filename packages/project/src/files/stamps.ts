import { ancestorsOf, pathIn } from "../paths.ts";
import { disk, stampOf, statsOf } from "./disk.ts";

export interface DiskChange {
  /** A file or a folder. */
  readonly path: string;
  readonly kind: "created" | "changed" | "deleted";
}

/** What can make a folder the home of a project, and what each package manager writes as an install ends. */
const PROJECT_MARKERS = [
  ...["tsconfig.json", "jsconfig.json", "package.json", "pnpm-workspace.yaml"],
  ...[".package-lock.json", ".modules.yaml", ".yarn-state.yml", ".yarn-integrity"].map(
    (name) => `node_modules/${name}`,
  ),
];

/** How files and folders looked when they were read, so that a host without a watcher can ask what changed. */
export class Stamps {
  readonly #files = new Map<string, string | undefined>();
  readonly #folders = new Map<string, { stamp: string | undefined; names: ReadonlySet<string> }>();
  readonly #above = new Set<string>();

  /** The first stamp stands, since a program may still hold what was read then. */
  noteFile(path: string): void {
    if (!this.#files.has(path)) this.#files.set(path, stampAt(path));
  }

  noteFolder(path: string): void {
    if (!this.#folders.has(path)) this.#folders.set(path, { stamp: stampAt(path), names: namesIn(path) });
  }

  /** For a folder and those above it, where nothing but a config or an install matters. */
  noteAncestors(start: string): void {
    for (const folder of ancestorsOf(start)) {
      if (this.#above.has(folder)) return;
      this.#above.add(folder);
      for (const name of PROJECT_MARKERS) this.noteFile(pathIn(folder, name));
      this.noteFolder(pathIn(folder, "node_modules"));
    }
  }

  has(path: string): boolean {
    return this.#files.has(path);
  }

  hasChanged(path: string): boolean {
    return this.#files.has(path) && this.#files.get(path) !== stampAt(path);
  }

  /** Takes a change as dealt with. */
  renew(path: string): void {
    if (this.#files.has(path)) this.#files.set(path, stampAt(path));
  }

  clear(): void {
    this.#files.clear();
    this.#folders.clear();
    this.#above.clear();
  }

  folders(): string[] {
    const existing = [...this.#folders].flatMap(([folder, { stamp }]) => (stamp ? [folder] : []));
    return [...new Set([...existing, ...this.#above])];
  }

  /** What changed since it was noted, or since the last call. */
  takeChanges(): DiskChange[] {
    const changes: DiskChange[] = [];
    for (const [path, before] of this.#files) {
      const now = stampAt(path);
      if (now === before) continue;
      this.#files.set(path, now);
      changes.push({ path, kind: !now ? "deleted" : before ? "changed" : "created" });
    }
    for (const [folder, before] of this.#folders) {
      const stamp = stampAt(folder);
      if (stamp === before.stamp) continue;
      const names = namesIn(folder);
      this.#folders.set(folder, { stamp, names });
      for (const name of names)
        if (!before.names.has(name)) changes.push({ path: pathIn(folder, name), kind: "created" });
      for (const name of before.names)
        if (!names.has(name)) changes.push({ path: pathIn(folder, name), kind: "deleted" });
    }
    return changes;
  }
}

function stampAt(path: string): string | undefined {
  return stampOf(statsOf(path));
}

function namesIn(folder: string): Set<string> {
  return new Set(disk.entriesOf(folder).map(({ name }) => name));
}
