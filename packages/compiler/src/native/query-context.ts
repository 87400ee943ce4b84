import type * as Native from "@typescript/native/sync";
import type { Node } from "../nodes.ts";
import { PrefetchGroups, type QueryFactory } from "./queries.ts";

/** What the queries of one program share. The analyzer mostly looks up every key of a group. */
export interface QueryContext {
  readonly checker: Native.Checker;
  readonly query: QueryFactory;
  /** The parts of a union. */
  readonly parts: PrefetchGroups<Native.Type>;
  readonly properties: PrefetchGroups<Native.Symbol>;
  /** The names in a path such as `a.b.c`. Once its type is known, they and their types cost the compiler nothing. */
  readonly names: PrefetchGroups<Node>;
}

export function createQueryContext(checker: Native.Checker, query: QueryFactory): QueryContext {
  return {
    checker,
    query,
    parts: new PrefetchGroups(),
    properties: new PrefetchGroups(),
    names: new PrefetchGroups(),
  };
}
