import type { Skip } from "../../model/finding.ts";
import type { ReadStep } from "../../model/match.ts";
import type { Source } from "../../model/source.ts";
import { lastName, rootOf, spanOf } from "../../semantics/syntax/expressions.ts";
import { importsOf } from "../../semantics/syntax/imports.ts";
import { isDialectOn, type Dialect } from "../../settings.ts";

const LIBRARIES: Partial<Record<string, { readonly dialect: Dialect; readonly callee: RegExp }>> = {
  casewise: { dialect: "casewise", callee: /(^|\.)match(Type)?$/ },
  "ts-pattern": { dialect: "ts-pattern", callee: /(^|\.)match$/ },
  effect: { dialect: "effect", callee: /(^|\.)Match\.(value|type)(Tags)?$/ },
  "effect/Match": { dialect: "effect", callee: /(^|\.)(value|type)(Tags)?$/ },
};

/** Matches from a library that is not installed. No reader sees them, yet they must not pass for clean. */
export function readUnresolved(source: Source): ReadStep[] {
  return [() => unresolvedIn(source)];
}

function* unresolvedIn({ compiler, file, outline, settings }: Source): Iterable<Skip> {
  for (const { local, imported, module } of importsOf(compiler, file).values()) {
    const library = Object.hasOwn(LIBRARIES, module) ? LIBRARIES[module] : undefined;
    if (
      !library ||
      !isDialectOn(settings, library.dialect) ||
      !/^(\*|match|value|type)/i.test(imported) ||
      compiler.symbolAt(local)
    )
      continue;
    for (const call of outline.calls()) {
      const root = lastName(compiler, call.expression) && rootOf(compiler, call.expression);
      if (!compiler.is(root, "Identifier") || root.text !== local.text) continue;
      const callee = imported + call.expression.getText().slice(local.text.length).replace(/\s/g, "");
      if (library.callee.test(callee)) yield { ...spanOf(call.arguments[0] ?? call), reason: "unresolved" };
    }
  }
}
