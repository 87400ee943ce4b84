import type { Compiler, Node } from "@casewise/compiler";
import { and, ANY, array, object, or, present, type Pattern } from "@casewise/engine";
import { instanceOfGlobal } from "../../semantics/conditions/instances.ts";
import { CONTENTS, ENTRIES } from "../../semantics/types/contents.ts";

export function setOf(compiler: Compiler, location: Node, value: Pattern): Pattern {
  return and([instanceOfGlobal(compiler, "Set", location), holding(CONTENTS, value)]);
}

export function mapOf(compiler: Compiler, location: Node, key: Pattern, value: Pattern): Pattern {
  const entry = key.kind === "any" && value.kind === "any" ? ANY : array([key, value]);
  return and([instanceOfGlobal(compiler, "Map", location), holding(CONTENTS, entry)]);
}

/** Takes an object whose own properties each match one of `entries`. */
export function withEntries(...entries: readonly Pattern[]): Pattern {
  return holding(ENTRIES, or(entries));
}

/** A property whose key matches as it is. */
export function entry(key: Pattern, value: Pattern): Pattern {
  return key.kind === "any" && value.kind === "any" ? ANY : array([key, ANY, value]);
}

/** A property whose key spells a number that matches. */
export function numberedEntry(key: Pattern, value: Pattern): Pattern {
  return array([ANY, present(key), value]);
}

function holding(slot: typeof CONTENTS, each: Pattern): Pattern {
  return each.kind === "any" ? ANY : object([[slot, array([], each)]]);
}
