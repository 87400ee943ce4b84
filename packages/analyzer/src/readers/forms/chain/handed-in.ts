// A chain that began out of sight, such as in a helper or a caller. Only the arms that are added here can be compared.
import type { Expression } from "@casewise/compiler";
import { UNTYPED } from "@casewise/engine";
import type { Match, ReadStep, Subject } from "../../../model/match.ts";
import type { Source } from "../../../model/source.ts";
import { variableNamed } from "../../../semantics/syntax/assignments.ts";
import { asMethodCall, methodCalledOn, spanOf, unwrap } from "../../../semantics/syntax/expressions.ts";
import { resolveIn, usesPackage, type LibraryName } from "../../../semantics/syntax/library.ts";
import type { LibraryCall } from "../library-calls.ts";
import { nameOfNode } from "../subject.ts";

export interface ChainLibrary {
  readonly packageName: string;
  /** The methods that take a test and a handler. */
  readonly armMethods: readonly string[];
  /** All the methods that go on with a chain. */
  readonly links: readonly string[];
  read(start: Expression, subject: Subject, method: LibraryName): Match[];
}

/** `known` are the calls that begin a chain in this file. */
export function readHandedIn(
  source: Source,
  library: ChainLibrary,
  known: readonly LibraryCall[],
): ReadStep[] {
  const { compiler, outline } = source;
  const { is } = compiler;
  if (!usesPackage(compiler, library.packageName)) return [];
  const begun = new Set<Expression>(known.map(({ call }) => call));
  const startOf = (chain: Expression): Expression => {
    let start = unwrap(compiler, chain);
    for (let link; (link = asMethodCall(compiler, start)) && library.links.includes(link.name.text);)
      start = unwrap(compiler, link.receiver);
    return start;
  };
  const arms = outline
    .callsNamed((name) => library.armMethods.includes(name))
    .flatMap((call) => (call.arguments.length > 1 && asMethodCall(compiler, call)) || []);
  const starts = new Set(arms.map(({ receiver }) => startOf(receiver)).filter((each) => !begun.has(each)));

  /** The uses of a constant are read along with the chain that it holds. */
  const isReadElsewhere = (start: Expression, seen: readonly Expression[]): boolean => {
    const declaration = is(start, "Identifier") ? variableNamed(compiler, start)?.declaration : undefined;
    if (!is(declaration, "VariableDeclaration") || !compiler.isConst(declaration)) return false;
    const held = declaration.initializer && startOf(declaration.initializer);
    if (!held || seen.includes(held)) return false;
    return begun.has(held) || starts.has(held) || isReadElsewhere(held, [...seen, held]);
  };

  return [...starts].map((start) => () => {
    const first = isReadElsewhere(start, []) ? undefined : methodCalledOn(compiler, start);
    const method = first && resolveIn(compiler, library.packageName, first.call.expression);
    if (!method) return [];
    const subject: Subject = {
      node: start,
      span: spanOf(start),
      untyped: "unread",
      name: () => nameOfNode(start),
      assumed: () => UNTYPED,
      possible: () => UNTYPED,
    };
    // Whoever began the chain may close it.
    return library.read(start, subject, method).map((match) => ({ ...match, unclosed: undefined }));
  });
}
