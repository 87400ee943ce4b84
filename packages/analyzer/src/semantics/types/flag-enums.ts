import type { Compiler, Type } from "@casewise/compiler";

/** Whether some of these types belong to an enum whose members are bits, and so are meant to be combined. */
export function holdsFlags(compiler: Compiler, parts: readonly Type[]): boolean {
  const member = parts.find((part) => {
    const shape = compiler.shapeOf(part);
    return shape.kind === "literal" && shape.isEnumMember && typeof shape.value === "number";
  });
  const symbol = member && compiler.symbolOf(member);
  const declaration = symbol && compiler.declarationsOf(symbol)[0]?.parent;
  if (!compiler.is(declaration, "EnumDeclaration")) return false;
  const written = declaration.members.map(({ initializer }) => initializer?.getText() ?? "");
  if (written.some((text) => /^[^"'`]*(<<|\|)/.test(text))) return true;
  const values = written.map(Number);
  return values.includes(4) && values.includes(2) && !values.includes(3);
}
