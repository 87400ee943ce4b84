import type * as Ast from "@typescript/native/ast";
import type * as Native from "@typescript/native/sync";
import type { Signature, TsSymbol, Type } from "../compiler.ts";
import type { Node } from "../nodes.ts";

// The handles are the client's own objects, seen through the opaque types. It keeps one for each id.
export type NativeType = Native.Type & Type;
export type NativeSymbol = Native.Symbol & TsSymbol;
export type NativeSignature = Native.Signature & Signature;

/** The user's own `typescript/sync` and `typescript/ast`. */
export interface NativeModules {
  readonly sync: typeof Native;
  readonly ast: Pick<typeof Ast, "SyntaxKind" | "NodeFlags">;
}

// The two ASTs are alike in all that the analyzer reads, but their declared types are unrelated.
export const toNative = (node: Node): Ast.Expression => node as unknown as Ast.Expression;
export const fromNative = (node: Ast.Node): Node => node as unknown as Node;
