import type TypeScript from "typescript";
import { isDeclaration } from "../files/kinds.ts";

type Parse = TypeScript.CompilerHost["getSourceFile"];

/**
 * Parsed files, shared by the programs of one compiler. Parsing the standard library and the dependencies is most
 * of the cost of a small project, and of opening a large one again.
 */
export class SharedSources {
  readonly #ts: typeof TypeScript;
  readonly #files = new Map<string, TypeScript.SourceFile>();

  constructor(ts: typeof TypeScript) {
    this.#ts = ts;
  }

  parserFor(host: TypeScript.CompilerHost, options: TypeScript.CompilerOptions): Parse {
    const libraries = `${host.getDefaultLibLocation?.()}/`;
    const settings = this.#ts.createDocumentRegistry().getKeyForCompilationSettings(options);
    const parse = host.getSourceFile.bind(host);
    return (fileName, parsing, onError, mustBeNew) => {
      const isLibrary = fileName.startsWith(libraries);
      const format = typeof parsing === "object" ? parsing.impliedNodeFormat : undefined;
      const key = isLibrary ? fileName : `${fileName} ${format} ${settings}`;
      const known = this.#files.get(key);
      if (known && (isLibrary || (!mustBeNew && known.text === host.readFile(fileName)))) return known;
      const file = parse(fileName, parsing, onError);
      if (file) this.#files.set(key, file);
      return file;
    };
  }

  /** Lets go of the source of other programs, which a run over many projects would pile up. */
  keepFor(program: TypeScript.Program): void {
    for (const [key, file] of this.#files)
      if (!isDeclaration(file.fileName) && program.getSourceFile(file.fileName) !== file)
        this.#files.delete(key);
  }
}
