import { lazy, memoize, type ArrayElement, type Compiler, type Type } from "@casewise/compiler";
import {
  spaceOf,
  UNKNOWN,
  UNTYPED,
  type ArrayMember,
  type Key,
  type Member,
  type ObjectMember,
  type Space,
} from "@casewise/engine";
import { lineageOf, relationOf, type KnownClass } from "./classes.ts";
import { CONTENTS, contentsOf, ENTRIES, entriesOf } from "./contents.ts";
import { holdsFlags } from "./flag-enums.ts";
import { propertyAtKey } from "./keys.ts";
import { isDataClass, isImplemented, lookalikesOf } from "./lookalikes.ts";
import { unionOfSpaces, type TypedMember } from "./members.ts";
import { hasSignatures, partsOf, unitOf } from "./units.ts";
import { unresolvedBaseOf } from "./unresolved.ts";

export const ABSENT_KEY: Space = spaceOf([{ kind: "absent" }]);

/** Object types are open: a key that the type does not declare may be there all the same. */
const UNDECLARED_KEY: Space = unionOfSpaces(() => [ABSENT_KEY, UNTYPED]);

const STRAY_NULLISH: readonly Member[] = [null, undefined].map((value) => ({
  kind: "unit",
  value,
  phantom: true,
}));

const COMBINED_FLAGS: Member = { kind: "open", typeOf: "number", phantom: true };

/** Turns the compiler's types into the engine's spaces, one level at a time. */
export class Spaces {
  readonly compiler: Compiler;
  /** Whether to add the values that pass for a type unnoticed. */
  readonly #addsLookalikes: boolean;

  constructor(compiler: Compiler, addsLookalikes: boolean) {
    this.compiler = compiler;
    this.#addsLookalikes = addsLookalikes;
  }

  readonly of: (type: Type) => Space = memoize((type: Type) => {
    const union: Space = {
      members: lazy(() => {
        const parts = partsOf(this.compiler, type);
        if (parts.length === 0) return UNTYPED.members();
        const members = parts.flatMap((part) => this.#membersOf(part, union));
        if (holdsFlags(this.compiler, parts)) members.push(COMBINED_FLAGS);
        return this.compiler.strictNullChecks ? members : [...members, ...STRAY_NULLISH];
      }),
    };
    return union;
  });

  #membersOf(type: Type, union: Space): readonly TypedMember[] {
    const { compiler } = this;
    const typeInfo = { type, union };
    const unit = unitOf(compiler, type);
    if (unit) return [{ kind: "unit", value: unit.value, typeInfo }];
    const shape = compiler.shapeOf(type);
    const parts = shape.kind === "intersection" ? shape.parts : [type];
    const primitive = parts.map((part) => compiler.shapeOf(part)).find((part) => part.kind === "primitive");
    if (primitive) {
      const { typeOf, texts } = primitive;
      return [
        {
          kind: "open",
          typeOf,
          admits: texts && ((value) => fitsTemplate(String(value), texts)),
          typeInfo: { ...typeInfo, isTemplate: texts !== undefined },
        },
      ];
    }
    // A gap among these is counted as a skip.
    if (shape.kind === "unresolved") return UNKNOWN.members().map((member) => ({ ...member, typeInfo }));
    if (shape.kind === "nonPrimitive")
      return UNKNOWN.members().filter(({ kind }) => kind === "object" || kind === "array");
    if (shape.kind !== "object" && shape.kind !== "intersection") return UNKNOWN.members();
    const elements = parts
      .map((part) => compiler.elementsOf(part))
      .filter((found) => found !== undefined)
      .sort((a, b) => Number(isPlainArray(a)) - Number(isPlainArray(b)))[0];
    if (elements) return [Object.assign(this.#arrayMember(type, elements), { typeInfo })];
    const member = Object.assign(this.#objectMember(type), { typeInfo });
    if (!this.#addsLookalikes) return [member];
    if (isImplemented(compiler, type))
      return [member, { ...member, relationTo: () => "some", phantom: true }];
    if (isDataClass(compiler, type)) return [member, { ...member, relationTo: () => "none", phantom: true }];
    return [member];
  }

  #objectMember(type: Type): ObjectMember {
    const { compiler } = this;
    const isFunction = lazy(
      () =>
        hasSignatures(compiler, type) || lineageOf(compiler, type).some(({ name }) => name === "Function"),
    );
    return {
      kind: "object",
      get typeOf() {
        return isFunction() ? "function" : "object";
      },
      field: this.#fieldsOf(type),
      relationTo: (target) => relationOf(compiler, type, target as KnownClass),
      lookalikes: lazy(() => (isFunction() ? [] : lookalikesOf(compiler, type))),
    };
  }

  #arrayMember(type: Type, declared: readonly ArrayElement[]): ArrayMember {
    const elements = isPlainArray(declared) ? [...this.#requiredIndices(type), ...declared] : declared;
    const firstRest = elements.findIndex(({ count }) => count === "rest");
    const leading = firstRest < 0 ? elements.length : firstRest;
    const trailing =
      firstRest < 0 ? 0 : elements.length - 1 - elements.findLastIndex(({ count }) => count === "rest");
    const spaces = elements.map((element) => this.of(element.type));
    const between = unionOfSpaces(() => spaces.slice(leading, spaces.length - trailing));
    return {
      kind: "array",
      minLength: elements.filter(({ count }) => count === "one").length,
      maxLength: firstRest < 0 ? elements.length : Infinity,
      leading,
      trailing,
      element: (index, length) =>
        (index < leading
          ? spaces[index]
          : index >= length - trailing
            ? spaces.at(index - length)
            : undefined) ?? between,
      field: this.#fieldsOf(type),
    };
  }

  /** The elements that a type such as `T[] & { 0: T }` promises. */
  #requiredIndices(type: Type): ArrayElement[] {
    const { compiler } = this;
    const elements: ArrayElement[] = [];
    for (;;) {
      const property = compiler.propertyOf(type, String(elements.length));
      if (!property || compiler.isOptional(property)) return elements;
      elements.push({ type: compiler.typeOfSymbol(property), count: "one" });
    }
  }

  #fieldsOf(type: Type): (key: Key) => Space {
    const fields = new Map<Key, Space>();
    return (key) => {
      let space = fields.get(key);
      if (!space) fields.set(key, (space = this.#field(type, key)));
      return space;
    };
  }

  #field(type: Type, key: Key): Space {
    const { compiler } = this;
    if (key === CONTENTS) return contentsOf(this, type);
    if (key === ENTRIES) return entriesOf(this, type);
    const property = propertyAtKey(compiler, type, key);
    const base = property ? undefined : unresolvedBaseOf(compiler, type);
    if (base) return this.of(base);
    if (!property && typeof key !== "string") return UNDECLARED_KEY;
    const fieldType = property
      ? compiler.typeOfSymbol(property)
      : (compiler.indexTypeOf(type, String(Number(key)) === key ? "number" : "string") ??
        compiler.indexTypeOf(type, "string"));
    if (!fieldType) return UNDECLARED_KEY;
    const space = this.of(fieldType);
    return property && !compiler.isOptional(property) ? space : unionOfSpaces(() => [space, ABSENT_KEY]);
  }
}

function isPlainArray(elements: readonly ArrayElement[]): boolean {
  return elements.length === 1 && elements[0]?.count === "rest";
}

/** Looks at the two ends only, so it may say yes to a string that the holes would refuse. */
function fitsTemplate(value: string, texts: readonly string[]): boolean {
  return value.startsWith(texts[0] ?? "") && value.endsWith(texts.at(-1) ?? "");
}

/** The spaces that the types describe. Without `strictNullChecks` they describe `null` everywhere. */
export const declaredSpaces = memoize((compiler: Compiler) => new Spaces(compiler, false));

/** The spaces with the values that pass for a type unnoticed: another object for a class. */
export const possibleSpaces = memoize((compiler: Compiler) => new Spaces(compiler, true));
