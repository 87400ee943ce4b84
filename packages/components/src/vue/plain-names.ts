// Vue's tools spell a template's `size` as `__VLS_ctx.size`, `size.value` or `__VLS_unwrap(size, …)[0]`. Here each
// becomes plain `size` again, declared once at the top of the template. So the analysis sees one reference where the
// author wrote one, and quotes it as written.
import type { Edit } from "@casewise/analyzer";
import { PositionMap } from "@casewise/analyzer/origin";
import ts from "typescript";
import { insertion, mayChange, rewrite } from "../rewrite.ts";
import type { Generated, Language } from "../translation.ts";
import { isUsedAsNoRef, type Imports, type Use } from "./imports.ts";

const NAME = String.raw`[\p{ID_Start}$_][\p{ID_Continue}$]*`;

const TEMPLATE =
  /^const __VLS_template = \(\) => \{\n(?:const \{ (.*) \} = __VLS_dotValueBindings\(\);\n)?([^]*)^void \[__VLS_template/m;

const ACCESS = new RegExp(
  [
    String.raw`__VLS_ctx\.(?<ofInstance>${NAME})`,
    String.raw`__VLS_unwrap\((?<unwrapped>${NAME}), .*?\)\[0\]`,
    String.raw`(?<![\p{ID_Continue}$]|[^.]\.)(?<narrowed>${NAME})\.value\b`,
  ].join("|"),
  "dgu",
);

/** How many characters around a name show how it is used. */
const CONTEXT = 60;

export function withPlainNames(generated: Generated, language: Language, imports: Imports): Generated {
  const template = TEMPLATE.exec(generated.code);
  if (!template) return generated;
  const [whole, narrowedList, body = ""] = template;
  const bodyStart = template.index + whole.length - "void [__VLS_template".length - body.length;
  const map = new PositionMap(generated.pieces);
  const isWritten = (offset: number): boolean => !!map.toOriginal({ start: offset, end: offset + 1 });

  const narrowed = new Set(narrowedList?.split(", "));
  const ofScript = new Set(narrowed);
  const ofInstance = new Set<string>();
  const uses = new Map<string, Use[]>();
  const edits: Edit[] = [];
  for (const access of body.matchAll(ACCESS)) {
    const [kind, name] = Object.entries(access.groups ?? {}).find(([, each]) => each !== undefined) ?? [];
    const start = bodyStart + access.index;
    const end = start + access[0].length;
    if (!kind || !name || isReserved(name)) continue;
    if (kind === "narrowed" ? isWritten(end - 1) || !narrowed.has(name) : isWritten(start)) continue;
    (kind === "ofInstance" ? ofInstance : ofScript).add(name);
    const use = {
      before: generated.code.slice(start - CONTEXT, start),
      after: generated.code.slice(end, end + CONTEXT),
    };
    uses.set(name, [...(uses.get(name) ?? []), use]);
    const nameStart = bodyStart + (access.indices?.groups?.[kind]?.[0] ?? 0);
    edits.push({ start, end: nameStart, text: "" }, { start: nameStart + name.length, end, text: "" });
  }

  const isNoRef = (name: string): boolean => {
    const imported = imports.get(name);
    return !!imported && (!imported.mayBeRef || isUsedAsNoRef(name, uses.get(name) ?? []));
  };
  const shadowed = [...ofScript].filter((name) => !isNoRef(name));
  const brand = language.startsWith("ts")
    ? "{} as import('vue').Ref<unknown>"
    : "/** @type {import('vue').Ref<unknown>} */ ({})";
  // A function declaration sees a variable's declared type, whatever the script last assigned to it.
  const readers = shadowed.map(
    (name) => `function __VLS_read_${name}() { return __VLS_unwrap(${name}, ${brand}); }\n`,
  );
  const members = [...ofInstance].filter((name) => !ofScript.has(name));
  const declarations = [
    ...shadowed.map((name) => `let [${name}] = __VLS_read_${name}();\n`),
    `let { ${members.join(", ")} } = __VLS_ctx;\n`,
    ...[...shadowed, ...members].map(mayChange),
  ];
  const headEnd = template.index + whole.indexOf("\n") + 1;
  return rewrite(generated, [
    insertion(template.index, readers.join("")),
    { start: headEnd, end: bodyStart, text: declarations.join("") },
    ...edits,
  ]);
}

const scanner = ts.createScanner(ts.ScriptTarget.Latest, false);

/** A prop may have a name that no constant can have, such as `class`. */
function isReserved(name: string): boolean {
  scanner.setText(name);
  scanner.scan();
  const kind = scanner.getToken();
  return (
    scanner.isReservedWord() ||
    (kind >= ts.SyntaxKind.FirstFutureReservedWord && kind <= ts.SyntaxKind.LastFutureReservedWord) ||
    ["await", "arguments", "eval"].includes(name)
  );
}
