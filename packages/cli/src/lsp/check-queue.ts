import { CancellationTokenSource, type CancellationToken } from "vscode-languageserver/node";

/** How long edits must pause before the other open files are checked. A held key or a rename makes many at once. */
const PAUSE_MS = 50;

/** Decides which open file is checked next. One check runs at a time, and the file being edited goes first. */
export class CheckQueue<Result> {
  readonly #check: (uri: string, token: CancellationToken) => Promise<Result>;
  readonly #report: (uri: string, result: Result) => void;
  /** A file is `urgent` if someone is looking at it, and `outdated` if it can wait for a pause. */
  readonly #files = new Map<string, "urgent" | "outdated" | "running" | "current">();
  #running: CancellationTokenSource | undefined;
  #pause: NodeJS.Timeout | undefined;

  /** `check` must not reject. `report` hears only of results that no edit has outdated. */
  constructor(
    check: (uri: string, token: CancellationToken) => Promise<Result>,
    report: (uri: string, result: Result) => void,
  ) {
    this.#check = check;
    this.#report = report;
  }

  isCurrent(uri: string): boolean {
    return this.#files.get(uri) === "current";
  }

  /** Starts following a file, or moves it to the front. */
  want(uri: string): void {
    if ((this.#files.get(uri) ?? "outdated") === "outdated") this.#files.set(uri, "urgent");
    this.#advance();
  }

  forget(uri: string): void {
    this.#files.delete(uri);
  }

  /** An open text changed, so the running check is of no use. */
  edited(uri: string): void {
    this.#running?.cancel();
    clearTimeout(this.#pause);
    this.#pause = setTimeout(() => {
      this.#pause = undefined;
      this.#advance();
    }, PAUSE_MS);
    if (this.#files.has(uri)) this.#files.set(uri, "urgent");
    this.outdateAll();
  }

  /** The running check may finish, or a build that keeps writing files would starve it. */
  outdateAll(): void {
    for (const [uri, state] of this.#files) {
      if (state !== "urgent") this.#files.set(uri, "outdated");
    }
    this.#advance();
  }

  #advance(): void {
    if (this.#running) return;
    const first = (wanted: string): string | undefined =>
      [...this.#files].find(([, state]) => state === wanted)?.[0];
    const uri = first("urgent") ?? (this.#pause ? undefined : first("outdated"));
    if (uri !== undefined) void this.#run(uri);
  }

  async #run(uri: string): Promise<void> {
    const source = new CancellationTokenSource();
    this.#running = source;
    // To the back, so that every file gets its turn.
    this.#files.delete(uri);
    this.#files.set(uri, "running");
    const result = await this.#check(uri, source.token);
    this.#running = undefined;
    const isWanted = this.#files.has(uri) && !source.token.isCancellationRequested;
    if (this.#files.get(uri) === "running") this.#files.set(uri, "current");
    if (isWanted) this.#report(uri, result);
    this.#advance();
  }
}
