import { and, ANY, array, not, object, type Pattern } from "@casewise/engine";
import type { Compiler } from "../../compiler/compiler.ts";
import type { Node } from "../../compiler/nodes.ts";
import { ANY_ARRAY, ANY_OBJECT, instanceOfGlobal, REFINEMENT } from "../../patterns/common.ts";
import { CONTENTS } from "../../types/members.ts";

function holding(each: Pattern): Pattern {
  return each.kind === "any" ? ANY : object([[CONTENTS, array([], each)]]);
}

const entry = (key: Pattern, value: Pattern): Pattern =>
  key.kind === "any" && value.kind === "any" ? ANY : array([key, value]);

export function setOf(compiler: Compiler, location: Node, value: Pattern): Pattern {
  return and([instanceOfGlobal(compiler, "Set", location), holding(value)]);
}

export function mapOf(compiler: Compiler, location: Node, key: Pattern, value: Pattern): Pattern {
  return and([instanceOfGlobal(compiler, "Map", location), holding(entry(key, value))]);
}

/** Keys are not followed: any test of them but "is a string" is a maybe. */
export function recordOf(key: Pattern, value: Pattern): Pattern {
  const takesEveryKey = key.kind === "any" || (key.kind === "typeOf" && key.typeOf === "string");
  return and([ANY_OBJECT, not(ANY_ARRAY), holding(entry(ANY, value)), takesEveryKey ? ANY : REFINEMENT]);
}

/** Wrapping `P.optional(…)` in anything makes its key required again, and a copy is not known as optional. */
export function selected(pattern: Pattern): Pattern {
  return pattern.kind === "or" ? { ...pattern } : pattern;
}
