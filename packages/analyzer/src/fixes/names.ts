import type { Entity, Node, Nodes } from "@casewise/compiler";
import type { Edit } from "../model/finding.ts";
import type { Source } from "../model/source.ts";
import { importsOf } from "../semantics/syntax/imports.ts";
import { isIdentifierName, memberText } from "../wording/escape.ts";
import { exportedName, Importer } from "./importer.ts";
import { styleOf } from "./style.ts";

/** Spells entities so that they resolve at one spot, importing them if need be. */
export class Names {
  readonly #source: Source;
  readonly #location: Node;
  /** Left out when the names are only for showing. */
  readonly importer: Importer | undefined;
  readonly #spelt = new Map<Entity, string | undefined>();

  constructor(source: Source, location: Node, mayImport: boolean) {
    this.#source = source;
    this.#location = location;
    this.importer = mayImport ? new Importer(source, location) : undefined;
  }

  edits(): Edit[] {
    return this.importer?.edits() ?? [];
  }

  /** What `name` refers to here, unless it is imported as a type only. */
  usableValue(name: string): Entity | undefined {
    const { compiler, file } = this.#source;
    return importsOf(compiler, file).get(name)?.isTypeOnly
      ? undefined
      : compiler.valueInScope(name, this.#location);
  }

  /** `usualName` is for a module, whose own name is its path. */
  spell(entity: Entity, usualName = this.#declaredName(entity)): string | undefined {
    if (!this.#spelt.has(entity)) this.#spelt.set(entity, this.#spellAnew(entity, usualName));
    return this.#spelt.get(entity);
  }

  /** To the compiler, `export default class Fish` is named `default`. */
  #declaredName(entity: Entity): string {
    const { compiler } = this.#source;
    const [declaration] = entity.name === "default" ? compiler.declarationsOf(entity) : [];
    return (compiler.is(declaration, "ClassDeclaration") ? declaration.name?.text : undefined) ?? entity.name;
  }

  #spellAnew(entity: Entity, usualName: string): string | undefined {
    const { compiler } = this.#source;
    const [declaration] = compiler.declarationsOf(entity);
    const isEnumMember = compiler.is(declaration, "EnumMember");
    const direct = isEnumMember ? undefined : this.#inScope(entity, usualName);
    if (direct !== undefined) return direct;
    const ownerName = declaration && this.#ownerNameOf(declaration);
    const owner = ownerName && compiler.entityAt(ownerName);
    if (!owner) return this.importer ? this.importer.importOf(entity, usualName) : usualName;
    if (this.importer && !isEnumMember && compiler.exportsOf(owner).get(entity.name) !== entity)
      return undefined;
    const prefix = this.spell(owner);
    return prefix === undefined
      ? undefined
      : memberText(prefix, entity.name, this.importer && styleOf(this.#source).quote);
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

  #inScope(entity: Entity, usualName: string): string | undefined {
    const { compiler, file } = this.#source;
    if (isIdentifierName(usualName) && this.usableValue(usualName) === entity) return usualName;
    const bindings = [...importsOf(compiler, file).values()].filter(({ isTypeOnly }) => !isTypeOnly);
    compiler.prefetchEntities(bindings.map(({ local }) => local));
    const visible = (name: string, target: Entity): boolean =>
      compiler.valueInScope(name, this.#location) === target;
    const renamed = bindings.find(
      ({ local }) => compiler.entityAt(local) === entity && visible(local.text, entity),
    );
    if (renamed) return renamed.local.text;
    for (const { local } of bindings) {
      const module = compiler.entityAt(local);
      if (!module) continue;
      const name = exportedName(compiler, module, entity, usualName);
      if (name !== undefined && visible(local.text, module)) return memberText(local.text, name);
    }
    return undefined;
  }
}
