import type { Span } from "@casewise/analyzer";
import { PositionMap } from "@casewise/analyzer/origin";
import type { ParseError } from "@casewise/components";
import { textFile } from "@casewise/host";
import type { CompilerError } from "../compilers/toolchain.ts";
import { locationIn } from "../files/text.ts";
import type { Translated } from "./components.ts";

/** What does not parse in a component, given the compiler's syntax errors in its translation. */
export function syntaxErrorsOf(
  translated: Translated,
  ofCompiler: readonly CompilerError[],
): CompilerError[] {
  const { path, text, markupErrors } = translated;
  const [first] = ofCompiler;
  // The project's compiler has the last word on whether a script parses: it may know newer syntax.
  const found: ParseError[] = [...markupErrors, ...(first ? translated.scriptErrors() : [])];
  // That leaves an expression in the markup. The errors after the first are in the code that was generated around it.
  if (first?.location && found.length === 0) found.push({ ...first, ...placeOf(translated, first.location) });
  const source = textFile(path, text);
  return found.map(({ code, message, ...span }) => ({ code, message, location: locationIn(source, span) }));
}

/** The place itself, or else the end of what the author wrote before it. */
function placeOf({ pieces }: Translated, span: Span): Span {
  const end = pieces.findLast(({ generated }) => generated.start <= span.start)?.original.end ?? 0;
  return new PositionMap(pieces).toOriginal(span) ?? { start: end, end };
}
