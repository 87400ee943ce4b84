import { basename } from "node:path";
import { SUPPRESSION_FILES } from "@casewise/host";
import type { Workspace } from "@casewise/project";
import { FolderWatcher } from "./folder-watcher.ts";

/** A checkout or an install is taken as one change, once the disk has been quiet for this long. */
const QUIET_MS = 40;
/** But a disk that is never quiet is still looked at. */
const LONGEST_WAIT_MS = 1000;
const POLL_MS = 2000;

/** Keeps a live workspace in step with the disk, and tells when findings may have changed. */
export class DiskFollower {
  readonly #workspace: Workspace;
  readonly #onChange: () => void;
  readonly #watcher = new FolderWatcher((path) => this.notice(path));
  #timer: NodeJS.Timeout | undefined;
  #waitingSince: number | undefined;
  /** Whether something has changed that the workspace does not track. */
  #isOutdated = false;

  constructor(workspace: Workspace, onChange: () => void) {
    this.#workspace = workspace;
    this.#onChange = onChange;
  }

  /** Call this after each check, which may have read from new folders. */
  follow(): void {
    const folders = this.#workspace.watchedFolders();
    // After a change of layout it knows of none until the next check, and the old ones are the best guess.
    if (folders.length === 0) return;
    // A file may have changed between being read and being watched.
    if (this.#watcher.watchOnly(folders)) this.notice();
    else if (this.#watcher.isIncomplete) this.#timer ??= setTimeout(() => this.#look(), POLL_MS);
  }

  /** Something may have happened. An event only sets off a look at the disk, so a wrong or a repeated one is harmless. */
  notice(path = ""): void {
    this.#isOutdated ||= SUPPRESSION_FILES.some((name) => name === basename(path));
    this.#waitingSince ??= performance.now();
    if (performance.now() - this.#waitingSince > LONGEST_WAIT_MS) return;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#look(), QUIET_MS);
  }

  close(): void {
    clearTimeout(this.#timer);
    this.#watcher.watchOnly([]);
  }

  #look(): void {
    const hasChanged = this.#workspace.refresh() || this.#isOutdated;
    this.#timer = this.#waitingSince = undefined;
    this.#isOutdated = false;
    this.follow();
    if (hasChanged) this.#onChange();
  }
}
