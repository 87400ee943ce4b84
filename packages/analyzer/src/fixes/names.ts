import type { Node, Nodes, TsSymbol } from "@casewise/compiler";
import type { Edit } from "../model/finding.ts";
import type { Source } from "../model/source.ts";
import { importsOf } from "../semantics/syntax/imports.ts";
import { isIdentifierName, memberText } from "../wording/escape.ts";
import { exportedName, Importer } from "./importer.ts";
import { styleOf } from "./style.ts";

/** Spells symbols so that they resolve at one spot, importing them if need be. */
export class Names {
  readonly #source: Source;
  readonly #location: Node;
  /** Left out when the names are only for showing. */
  readonly importer: Importer | undefined;
  readonly #spelt = new Map<TsSymbol, string | undefined>();

  constructor(source: Source, location: Node, mayImport: boolean) {
    this.#source = source;
    this.#location = location;
    this.importer = mayImport ? new Importer(source, location) : undefined;
  }

  edits(): Edit[] {
    return this.importer?.edits() ?? [];
  }

  /** What `name` refers to here, unless it is imported as a type only. */
  usableValue(name: string): TsSymbol | undefined {
    const { compiler, file } = this.#source;
    return importsOf(compiler, file).get(name)?.isTypeOnly
      ? undefined
      : compiler.valueInScope(name, this.#location);
  }

  /** `usualName` is for a module, whose own name is its path. */
  spell(symbol: TsSymbol, usualName = this.#declaredName(symbol)): string | undefined {
    if (!this.#spelt.has(symbol)) this.#spelt.set(symbol, this.#spellAnew(symbol, usualName));
    return this.#spelt.get(symbol);
  }

  /** To the compiler, `export default class Fish` is named `default`. */
  #declaredName(symbol: TsSymbol): string {
    const { compiler } = this.#source;
    const [declaration] = symbol.name === "default" ? compiler.declarationsOf(symbol) : [];
    return (compiler.is(declaration, "ClassDeclaration") ? declaration.name?.text : undefined) ?? symbol.name;
  }

  #spellAnew(symbol: TsSymbol, usualName: string): string | undefined {
    const { compiler } = this.#source;
    const [declaration] = compiler.declarationsOf(symbol);
    const isEnumMember = compiler.is(declaration, "EnumMember");
    const direct = isEnumMember ? undefined : this.#inScope(symbol, usualName);
    if (direct !== undefined) return direct;
    const ownerName = declaration && this.#ownerNameOf(declaration);
    const owner = ownerName && compiler.symbolAt(ownerName);
    if (!owner) return this.importer ? this.importer.importOf(symbol, usualName) : usualName;
    if (this.importer && !isEnumMember && compiler.exportsOf(owner).get(symbol.name) !== symbol)
      return undefined;
    const prefix = this.spell(owner);
    return prefix === undefined
      ? undefined
      : memberText(prefix, symbol.name, this.importer && styleOf(this.#source).quote);
  }

  /** The name of the enum or namespace that a declaration is a member of. */
  #ownerNameOf(declaration: Node): Nodes["Identifier"] | undefined {
    const { is } = this.#source.compiler;
    let owner = is(declaration, "VariableDeclaration")
      ? declaration.parent.parent.parent
      : declaration.parent;
    if (is(owner, "ModuleBlock")) owner = owner.parent;
    if (!is(owner, "EnumDeclaration") && !is(owner, "ModuleDeclaration")) return undefined;
    return is(owner.name, "Identifier") && owner.name.text !== "global" ? owner.name : undefined;
  }

  #inScope(symbol: TsSymbol, usualName: string): string | undefined {
    const { compiler, file } = this.#source;
    if (isIdentifierName(usualName) && this.usableValue(usualName) === symbol) return usualName;
    const bindings = [...importsOf(compiler, file).values()].filter(({ isTypeOnly }) => !isTypeOnly);
    compiler.prefetchSymbols(bindings.map(({ local }) => local));
    const visible = (name: string, target: TsSymbol): boolean =>
      compiler.valueInScope(name, this.#location) === target;
    const renamed = bindings.find(
      ({ local }) => compiler.symbolAt(local) === symbol && visible(local.text, symbol),
    );
    if (renamed) return renamed.local.text;
    for (const { local } of bindings) {
      const module = compiler.symbolAt(local);
      if (!module) continue;
      const name = exportedName(compiler, module, symbol, usualName);
      if (name !== undefined && visible(local.text, module)) return memberText(local.text, name);
    }
    return undefined;
  }
}
