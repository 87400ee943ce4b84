import type { Call, Node } from "@casewise/compiler";
import type { Source } from "../../model/source.ts";
import { unwrap } from "../../semantics/syntax/expressions.ts";
import { importsOf } from "../../semantics/syntax/imports.ts";
import { libraryNameOf } from "../../semantics/syntax/library.ts";

interface Callee {
  readonly call: Call;
  /** The imported name, or the specifier of the module that has `member`. Without it, the call must be resolved. */
  readonly origin?: Node;
  readonly member?: string;
}

/**
 * Drops the calls of `f` and `namespace.f` that surely call none of a package's `names`.
 * An import tells that for all its uses at once, and without working out any type.
 */
export function withoutOtherNames(
  { compiler, file, outline }: Pick<Source, "compiler" | "file" | "outline">,
  calls: readonly Call[],
  packageName: string,
  names: readonly string[],
): Call[] {
  const callees = calls.flatMap((call): Callee | [] => {
    const callee = unwrap(compiler, call.expression);
    const isMember = compiler.is(callee, "PropertyAccessExpression");
    const root = isMember ? callee.expression : callee;
    if (!compiler.is(root, "Identifier")) return { call };
    const [local, member] = [root.text, isMember ? callee.name.text : undefined];
    if (names.includes(member ?? local) || outline.aliases().has(local)) return { call };
    const binding = importsOf(compiler, file).get(local);
    return binding
      ? { call, origin: isMember ? binding.declaration.moduleSpecifier : binding.local, member }
      : [];
  });
  compiler.prefetchSymbols(callees.flatMap(({ origin }) => origin ?? []));

  const isOther = ({ origin, member }: Callee): boolean => {
    const imported = origin && compiler.symbolAt(origin);
    const symbol = imported && member !== undefined ? compiler.exportsOf(imported).get(member) : imported;
    const declared = symbol && libraryNameOf(compiler, symbol);
    return declared?.package.name === packageName && !names.includes(declared.name);
  };
  return callees.filter((callee) => !isOther(callee)).map(({ call }) => call);
}
