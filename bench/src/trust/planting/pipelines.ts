import * as ast from "@typescript/native/ast";
import { deleted, repeated, spanOf, withComma, type Fault, type Planter } from "./fault.ts";
import { plantInKeys } from "./handlers.ts";
import { isPure } from "./types.ts";

/** The member of `Match` that an expression starts with. */
const memberOf = (node: ast.Node): string => /^(?:Match|M)\.(\w+)/.exec(node.getText())?.[1] ?? "";

/** A step or a key can be deleted from an Effect match if the compiler then rejects the step that closes it. */
export const plantInPipeline: Planter = (node, checker) => {
  if (!ast.isCallExpression(node)) return [];
  const callee = node.expression;
  const name = (ast.isPropertyAccessExpression(callee) ? callee.name : callee).getText();
  if (name !== "pipe") {
    const handlers = node.arguments.at(-1);
    return /^(value|type)Tags$/.test(memberOf(node)) && handlers && ast.isObjectLiteralExpression(handlers)
      ? plantInKeys("effect", handlers, { start: node.getStart(), end: handlers.pos }, spanOf(node))
      : [];
  }

  const all: readonly ast.Node[] = ast.isPropertyAccessExpression(callee)
    ? [callee.expression, ...node.arguments]
    : node.arguments;
  const start = all.find((each) => /^(value|type)$/.test(memberOf(each)));
  if (!start) return [];
  const head = { start: node.getStart(), end: start.end };
  const closer = all.find((each) => /exhaustive$/i.test(memberOf(each)));

  return all.filter(ast.isCallExpression).flatMap((step): Fault[] => {
    const last = step.arguments.at(-1);
    if (/^(tag|discriminator|literal)s/.test(memberOf(step)) && last && ast.isObjectLiteralExpression(last)) {
      const faults = plantInKeys("effect", last, head, closer && spanOf(closer));
      return faults.filter(({ kind }) => closer !== undefined || kind === "repeated");
    }
    if (!/^(when(Or|And)?|not|(tag|discriminator)(StartsWith)?)$/.test(memberOf(step))) return [];
    const isRepeatable = step.arguments.slice(0, -1).every((each) => isPure(each, checker));
    return [
      ...(closer ? [deleted("effect", withComma(step), head, spanOf(closer))] : []),
      ...(isRepeatable ? [repeated("effect", spanOf(step), `,\n${step.getText()}`)] : []),
    ];
  });
};
