import type { Edit, Span } from "@casewise/analyzer";
import type { Range, TextEdit } from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { OpenText } from "./checker-protocol.ts";

/** Turns the analyzer's offsets into the editor's positions. Compilers count lines otherwise: U+2028 ends one. */
export class OpenFile {
  readonly uri: string;
  readonly path: string;
  /** As the analyzer gets it, without the byte-order mark that some editors send. */
  readonly text: string;
  readonly #document: TextDocument;
  readonly #shift: number;

  constructor({ uri, path, text }: OpenText) {
    this.uri = uri;
    this.path = path;
    this.#shift = text.startsWith("\uFEFF") ? 1 : 0;
    this.text = text.slice(this.#shift);
    this.#document = TextDocument.create(uri, "", 0, text);
  }

  rangeOf({ start, end }: Span): Range {
    const document = this.#document;
    return { start: document.positionAt(start + this.#shift), end: document.positionAt(end + this.#shift) };
  }

  spanOf({ start, end }: Range): Span {
    const document = this.#document;
    return { start: document.offsetAt(start) - this.#shift, end: document.offsetAt(end) - this.#shift };
  }

  editsOf(edits: readonly Edit[]): TextEdit[] {
    return edits.map((edit) => ({ range: this.rangeOf(edit), newText: edit.text }));
  }
}
