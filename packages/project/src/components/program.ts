import { componentName, originOf, PositionMap, setOrigin } from "@casewise/analyzer/origin";
import type { SourceFile } from "@casewise/compiler";
import { FRAMEWORKS, isComponent } from "@casewise/components";
import type { CompilerError, Program } from "../compilers/toolchain.ts";
import { Failure } from "../failure.ts";
import { shownPath } from "../paths.ts";
import { isGenerated, type Components } from "./components.ts";
import { syntaxErrorsOf } from "./syntax-errors.ts";

const ANY_FRAMEWORK = `(${FRAMEWORKS.join("|")})`;
const GENERATED_ENDING = new RegExp(
  String.raw`\.(?:d\.${ANY_FRAMEWORK}|${ANY_FRAMEWORK}\.casewise)(\.[jt]sx?)?\b`,
  "g",
);

const UNSUPPORTED_EXTENSION = 6054;
/** It has no place. Generated code is `async`, and code of the user's that lacks `Promise` has an error of its own. */
const MISSING_GLOBAL_VALUE = 2468;

/** A program that knows components by their own names, and speaks of them in their own terms. */
export function withComponents(program: Program, components: Components): Program {
  function withOrigin(file: SourceFile): SourceFile {
    const amended = components.amended.lastOf(file.fileName);
    if (amended?.code === file.text && !originOf(file)) {
      const { text, pieces } = amended;
      const scripts = [{ start: 0, end: text.length }];
      setOrigin(file, { fileName: file.fileName, text, map: new PositionMap(pieces), scripts });
    }
    const last = components.lastOf(file.fileName);
    // An edit to the markup alone can leave the translation as it was, and still move every place.
    if (last?.code === file.text) {
      const { path, text, pieces, scripts, unread, template } = last;
      if (originOf(file)?.text !== text)
        setOrigin(file, { fileName: path, text, map: new PositionMap(pieces), scripts, unread, template });
    } else if (last && !originOf(file))
      throw new Failure(`${shownPath(last.path)} changed while it was checked.`);
    return file;
  }

  function errorsInComponents(fileNames: readonly string[]): CompilerError[] {
    return fileNames.flatMap((fileName) => {
      const last = components.lastOf(fileName);
      return last ? syntaxErrorsOf(last, program.syntaxErrors([last.name])) : [];
    });
  }

  const unamended = (error: CompilerError): CompilerError[] => components.amended.asWritten(error);
  const ownFileNames = (): string[] => program.ownFileNames().map((name) => componentName(name) ?? name);
  const plain = (fileNames: readonly string[]): string[] => fileNames.filter((name) => !isComponent(name));
  return {
    ...program,
    compiler: {
      ...program.compiler,
      ownFiles: () => program.compiler.ownFiles().map(withOrigin),
      ownFilesWith: (word) => program.compiler.ownFilesWith(word).map(withOrigin),
    },
    ownFileNames,
    expectErrors: (kind, fileNames) => program.expectErrors?.(kind, fileNames && plain(fileNames)),
    sourceFile(fileName) {
      const file = program.sourceFile(components.lastOf(fileName)?.name ?? fileName);
      return file && withOrigin(file);
    },
    syntaxErrors: (fileNames) => [
      ...program.syntaxErrors(plain(fileNames)).flatMap(unamended),
      ...errorsInComponents(fileNames),
    ],
    allErrors: (fileNames) => [
      ...program
        .allErrors(fileNames && plain(fileNames))
        .flatMap(asWritten)
        .flatMap(unamended),
      ...errorsInComponents(fileNames ?? ownFileNames()),
    ],
    errorsInTranslations: (fileNames) =>
      program
        .allErrors(fileNames.filter(isComponent).flatMap((name) => components.lastOf(name)?.name ?? []))
        .flatMap(({ location, ...error }) => {
          const fileName = location && componentName(location.fileName);
          return location && fileName ? { ...error, location: { ...location, fileName } } : [];
        }),
    withChanges: (fileNames) => withComponents(program.withChanges(fileNames), components),
  };
}

/** Drops an error in or about a file that the user does not have, and names components as the user does. */
function asWritten(error: CompilerError): CompilerError[] {
  const { code, location } = error;
  const message = error.message.replace(GENERATED_ENDING, ".$1$2");
  const isOurs = location
    ? isGenerated(location.fileName)
    : message !== error.message || code === MISSING_GLOBAL_VALUE;
  const isAboutComponent =
    code === UNSUPPORTED_EXTENSION && FRAMEWORKS.some((name) => message.includes(`.${name}'`));
  return isOurs || isAboutComponent ? [] : [{ ...error, message }];
}
