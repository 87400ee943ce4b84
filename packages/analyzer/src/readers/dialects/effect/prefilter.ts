import { memoize } from "@casewise/compiler";
import type { Source } from "../../../model/source.ts";
import { importsOf } from "../../../semantics/syntax/imports.ts";
import type { Outline } from "../../../semantics/syntax/outline.ts";
import { matchExport } from "./names.ts";

const STEP =
  /\b(when(Or|And|Filter)?|(tag|discriminator|literal)s?(Exhaustive|StartsWith)?|not|(value|type)Tags|exhaustive|orElse)$/;

const calleesLikeSteps = memoize((outline: Outline) =>
  outline.callsNamed((name) => STEP.test(name)).map(({ expression }) => expression),
);

/**
 * Code that uses Effect calls it on most lines, and resolving each call would be the larger part of a run.
 * A file with a match imports the module or names one of its steps, unless another module renames them all.
 */
export function mayUseMatch({ compiler, file, outline }: Source): boolean {
  const imports = [...importsOf(compiler, file).values()];
  if (imports.some(({ imported, module }) => imported === "Match" || /\/Match(\.[jt]s)?$/.test(module)))
    return true;
  const named = imports.filter(({ imported }) => STEP.test(imported)).map(({ local }) => local);
  return [...named, ...calleesLikeSteps(outline)].some((node) => matchExport(compiler, node));
}
