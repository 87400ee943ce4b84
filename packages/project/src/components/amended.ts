import { posix } from "node:path";
import { mayBeAmended, PositionMap } from "@casewise/analyzer/origin";
import { translatorOf, type Amendment } from "@casewise/components";
import { textFile } from "@casewise/host";
import type { CompilerError } from "../compilers/toolchain.ts";
import type { FileSystem } from "../files/file-system.ts";
import { locationIn } from "../files/text.ts";
import { isInstalled } from "../paths.ts";

interface Amended extends Amendment {
  /** As the author wrote it. */
  readonly text: string;
}

/** Plain modules that compilers see with additions, such as the types that SvelteKit gives to `load`. */
export class AmendedModules {
  readonly #written: () => FileSystem;
  readonly #hasKit: (folder: string) => boolean;
  readonly #last = new Map<string, { readonly text: string; readonly amended: Amended | undefined }>();

  constructor(written: () => FileSystem, hasKit: (folder: string) => boolean) {
    this.#hasKit = hasKit;
    this.#written = written;
  }

  /** Undefined if the file needs no additions. */
  read(fileName: string): string | undefined {
    if (!mayBeAmended(fileName) || isInstalled(fileName)) return undefined;
    const files = this.#written();
    const text = files.readFile(fileName);
    if (text === undefined) return undefined;
    const path = files.realPath(fileName);
    if (this.#last.get(path)?.text !== text) {
      const hasKit = this.#hasKit(posix.dirname(path));
      const amendment =
        hasKit || text.includes("$derived")
          ? translatorOf("svelte").amend?.({ fileName, text, hasKit })
          : undefined;
      this.#last.set(path, { text, amended: amendment && { ...amendment, text } });
    }
    return this.#last.get(path)?.amended?.code;
  }

  /** What compilers were last given. */
  lastOf(fileName: string): Amended | undefined {
    return mayBeAmended(fileName) ? this.#last.get(this.#written().realPath(fileName))?.amended : undefined;
  }

  /** The error in the author's text, unless it is in an addition. */
  asWritten(error: CompilerError): CompilerError[] {
    const { location } = error;
    const last = location && this.lastOf(location.fileName);
    if (!last) return [error];
    const span = new PositionMap(last.errorPieces).toOriginal(location);
    return span ? [{ ...error, location: locationIn(textFile(location.fileName, last.text), span) }] : [];
  }

  invalidate(): void {
    this.#last.clear();
  }
}
