import { memoize, type Compiler, type SourceFile, type Type } from "@casewise/compiler";
import { UNTYPED, type Member } from "@casewise/engine";
import { lineageOf, variantOf } from "./classes.ts";
import { kindOf } from "./members.ts";
import { isCallable } from "./units.ts";

const SAMPLES: Partial<Record<string, object>> = {
  string: String.prototype,
  number: Number.prototype,
  bigint: BigInt.prototype,
  boolean: Boolean.prototype,
  symbol: Symbol.prototype,
  function: Function.prototype,
  array: Array.prototype,
};

/** The primitives, arrays and functions that have every property that an object type requires. */
export function lookalikesOf(compiler: Compiler, type: Type): Member[] {
  if (lineageOf(compiler, type).some(({ name }) => !/^(Object|String|Number|Boolean)$/.test(name))) return [];
  const required = compiler
    .propertiesOf(type)
    .filter((property) => !compiler.isOptional(property))
    .map(({ name }) => name);
  // The compilers give a property that is keyed by a symbol a name such as `__@iterator@12`.
  const has = (sample: object, name: string): boolean =>
    name in sample || (name.includes("@iterator") && Symbol.iterator in sample);
  return UNTYPED.members().filter((member) => {
    const sample = SAMPLES[kindOf(member)];
    return sample !== undefined && required.every((name) => has(sample, name));
  });
}

/** The words in a file's `implements` clauses. Reading the text spares every file a walk. */
export const implementedNames = memoize(
  (file: SourceFile): ReadonlySet<string> =>
    new Set(
      [...file.text.matchAll(/\bclass\s[^{};]{0,500}?\bimplements\s([^{};]*)/g)].flatMap(
        ([, clause]) => clause?.match(/[\p{ID_Continue}$]+/gu) ?? [],
      ),
    ),
);

/** Whether a type is a class that another class of the program `implements`, and so passes for. */
export function isImplemented(compiler: Compiler, type: Type): boolean {
  const [own] = lineageOf(compiler, type);
  return (
    own !== undefined &&
    compiler.ownFilesWith("implements").some((file) => implementedNames(file).has(own.name))
  );
}

/** Whether a type is a class of public data alone, such as `Error`, which parsed JSON can pass for. */
export function isDataClass(compiler: Compiler, type: Type): boolean {
  if (lineageOf(compiler, type).length === 0 || variantOf(compiler, type)) return false;
  return compiler
    .propertiesOf(type)
    .every(
      (property) =>
        !isCallable(compiler, compiler.typeOfSymbol(property)) &&
        !compiler
          .declarationsOf(property)
          .some((each) => /^(private\s|protected\s|(readonly\s+)?#)/.test(each.getText())),
    );
}
