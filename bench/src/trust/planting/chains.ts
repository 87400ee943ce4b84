import * as ast from "@typescript/native/ast";
import { deleted, repeated, spanOf, type Planter } from "./fault.ts";
import { isPure } from "./types.ts";

/** An arm can be deleted from a ts-pattern chain if the compiler then rejects its `.exhaustive()`. */
export const plantInChain: Planter = (node, checker) => {
  if (!ast.isCallExpression(node) || node.expression.getText() !== "match") return [];
  const { text } = node.getSourceFile();
  if (!/from ["']ts-pattern["']/.test(text)) return [];

  const links: { call: ast.CallExpression; name: ast.Node; start: number }[] = [];
  for (let chain = node; ast.isPropertyAccessExpression(chain.parent);) {
    const { parent: call, name } = chain.parent;
    if (!ast.isCallExpression(call)) break;
    links.push({ call, name, start: chain.end });
    chain = call;
  }
  const closer = links.find(({ name }) => name.getText() === "exhaustive");

  return links
    .filter(({ name }) => name.getText() === "with")
    .flatMap(({ call, start }) => {
      const arm = { start, end: call.end };
      const isRepeatable = call.arguments.slice(0, -1).every((each) => isPure(each, checker));
      return [
        ...(closer ? [deleted("ts-pattern", arm, spanOf(node), spanOf(closer.name))] : []),
        ...(isRepeatable ? [repeated("ts-pattern", arm, text.slice(arm.start, arm.end))] : []),
      ];
    });
};
