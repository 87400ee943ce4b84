import type * as Native from "@typescript/native/sync";
import type { Node, Nodes } from "../nodes.ts";
import { fromNative, toNative } from "./handles.ts";
import { keepByteOrderMarks } from "./text.ts";

/**
 * The fixed texts of a string or template literal type. The compiler sends them as JSON, with U+FFFD in place of a
 * lone surrogate. An AST keeps those, so such a type is asked for again as a node.
 */
export function intactTexts(
  checker: Native.Checker,
  type: Native.Type,
  sent: readonly string[],
): readonly string[] {
  if (!sent.some((text) => text.includes("\ufffd"))) return sent;
  // The node of an enum member is only its name.
  const declaration = type.getSymbol()?.declarations[0]?.resolve();
  const initializer = declaration && (fromNative(declaration) as Nodes["EnumMember"]).initializer;
  const written = checker.typeToTypeNode(
    (initializer && checker.getTypeAtLocation(toNative(initializer))) ?? type,
  );
  if (!written) return sent;
  const root = fromNative(written);
  keepByteOrderMarks(root.getSourceFile());
  const { literal, head, templateSpans = [] } = root as Node & Partial<WrittenText>;
  const texts = [literal ?? head ?? [], templateSpans.map((span) => span.literal)]
    .flat()
    .map(({ text }) => text);
  return texts.length === sent.length ? texts : sent;
}

/**
 * Finds a property whose name has a lone surrogate, which no request can hold. The names in a list have lost theirs,
 * so it is the declarations that tell two such properties apart.
 */
export function propertyWithSurrogate(
  properties: readonly Native.Symbol[],
  name: string,
): Native.Symbol | undefined {
  const blurred = (text: string): string => text.replace(/[\p{Cs}\ufffd]+/gu, "\ufffd");
  const writtenName = ({ declarations: [first] }: Native.Symbol): string | undefined =>
    (first?.resolve() as { name?: { text?: string } } | undefined)?.name?.text;
  const alike = properties.filter((property) => blurred(property.name) === blurred(name));
  return (
    alike.find((each) => writtenName(each) === name) ?? alike.find((each) => writtenName(each) === undefined)
  );
}

interface WrittenText {
  readonly literal: Nodes["StringLiteral"];
  readonly head: Nodes["TemplateHead"];
  readonly templateSpans: readonly Nodes["TemplateSpan"][];
}
