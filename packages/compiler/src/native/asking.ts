import type * as Native from "@typescript/native/sync";
import type { Node } from "../nodes.ts";
import { Siblings, type Questions } from "./questions.ts";

/** What the questions about one program share. The analyzer mostly goes through all of a group of siblings. */
export interface Asking {
  readonly checker: Native.Checker;
  readonly ask: Questions;
  /** The parts of a union. */
  readonly parts: Siblings<Native.Type>;
  readonly properties: Siblings<Native.Symbol>;
  /** The names in a path such as `a.b.c`. Once its type is known, they and their types cost the compiler nothing. */
  readonly names: Siblings<Node>;
}

export function askingOf(checker: Native.Checker, ask: Questions): Asking {
  return { checker, ask, parts: new Siblings(), properties: new Siblings(), names: new Siblings() };
}
