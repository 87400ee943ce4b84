import type { Call } from "@casewise/compiler";
import type { Source } from "../../model/source.ts";
import { hasSpread, lastName } from "../../semantics/syntax/expressions.ts";
import { mightName, resolveIn, usesPackage, type LibraryName } from "../../semantics/syntax/library.ts";
import { withoutOtherNames } from "./other-names.ts";

export interface LibraryCall {
  readonly call: Call;
  readonly callee: LibraryName;
}

/** The calls in a file of the functions or methods `names` that a package declares. `fits` rules calls out by syntax first. */
export function libraryCalls(
  { compiler, file, outline }: Pick<Source, "compiler" | "file" | "outline">,
  packageName: string,
  names: readonly string[],
  fits: (call: Call) => boolean,
): LibraryCall[] {
  if (!usesPackage(compiler, packageName)) return [];
  const possible = outline
    .calls()
    .filter(
      (call) =>
        fits(call) &&
        mightName(compiler, file, call.expression, names) &&
        !hasSpread(compiler, call.arguments),
    );
  const calls = withoutOtherNames({ compiler, file, outline }, possible, packageName, names);
  compiler.prefetchSymbols(calls.flatMap(({ expression }) => lastName(compiler, expression) ?? []));
  return calls.flatMap((call) => {
    const callee = resolveIn(compiler, packageName, call.expression);
    return callee && names.includes(callee.name) ? [{ call, callee }] : [];
  });
}
