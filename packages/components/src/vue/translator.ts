import type { Edit, Span } from "@casewise/analyzer";
import { PositionMap, type Piece } from "@casewise/analyzer/origin";
import {
  createVueLanguagePlugin,
  forEachEmbeddedCode,
  getDefaultCompilerOptions,
  tsCodegen,
  type VueVirtualCode,
} from "@vue/language-core";
import ts from "typescript";
import { helperFile } from "../helper-files.ts";
import { overwritten } from "../markup.ts";
import { copy, preamble, rewrite } from "../rewrite.ts";
import { errorsInScripts, parses } from "../scripts.ts";
import type {
  Component,
  Generated,
  Installed,
  Language,
  ParseError,
  Translation,
  Translator,
} from "../translation.ts";
import { groupElseBlocks } from "./else-blocks.ts";
import { importsOf } from "./imports.ts";
import { Markup } from "./markup.ts";
import { withPlainNames } from "./plain-names.ts";

type Blocks = VueVirtualCode["ir"];
type Block = Pick<NonNullable<Blocks["script"]>, "name" | "start" | "startTagEnd" | "endTagStart">;

export const vue: Translator = {
  translate,
  helpers: (installed) =>
    ["template-helpers", "props-fallback", ...(targetOf(installed) < 3.5 ? ["vue-3.4-shims"] : [])]
      .map(helperFile)
      .join("\n"),
};

/** Vue's tools take 3.5 for any 3.5.x, and 99 for the latest. */
function targetOf(installed: Installed | undefined): number {
  return Number.parseFloat(installed?.version ?? "99");
}

/** A syntax error in the translation is the author's only if one of the scripts or expressions has it too. */
function translate(component: Component): Translation {
  const isValid = ({ code, language }: Translation): boolean => parses(code, language);
  const first = translateText(component, true);
  if (first.markupErrors.length > 0 || isValid(first)) return first;
  const markup = first.template();
  const masked = translateText({ ...component, text: overwritten(component.text, markup.masks()) }, true);
  if (isValid(masked) || markup.hasBrokenExpression()) return masked;
  const scriptsAlone = translateText(component, false);
  return isValid(scriptsAlone) ? scriptsAlone : masked;
}

function translateText(
  { fileName, text, installed, helpersPath }: Component,
  withTemplate: boolean,
): Omit<Translation, "template"> & { readonly template: () => Markup } {
  const target = targetOf(installed);
  // Vue 2 has filters, `slot-scope` and other syntax that these tools would misread.
  const options = { ...getDefaultCompilerOptions(target), skipTemplateCodegen: target < 3 || !withTemplate };
  const plugin = createVueLanguagePlugin<string>(ts, {}, options, (name) => name);
  const snapshot = ts.ScriptSnapshot.fromString(text);
  const root = plugin.createVirtualCode?.(fileName, "vue", snapshot, {
    getAssociatedScript: () => undefined,
  });
  if (!root) throw new Error("Vue's tools gave no translation.");
  try {
    // Reading the embedded codes is what generates them.
    const module = [...forEachEmbeddedCode(root)].find(({ id }) => /^script_[jt]sx?$/.test(id));
    const language = (module?.id.slice("script_".length) ?? "ts") as Language;
    const { script, scriptSetup, template } = root.ir;
    const blocks = [script, scriptSetup].flatMap((block) => block ?? []);
    const readable = blocks.filter(({ lang }) => /^[jt]sx?$/.test(lang));
    const scripts = readable.map(contentOf);
    const isTemplateRead = template?.lang === "html" && !template.attrs.src && !options.skipTemplateCodegen;
    const unread = [
      ...blocks.filter((block) => !readable.includes(block)),
      (!isTemplateRead && template) || [],
    ];
    const generated = withPlainNames(generatedOf(root.ir, text), language, importsOf(readable));
    const markup = new Markup(isTemplateRead ? template.ast : undefined, text, template?.startTagEnd ?? 0);
    return {
      ...rewrite(generated, [
        preamble(helpersPath),
        ...withoutDirectives(generated),
        ...groupElseBlocks(generated, language),
      ]),
      language,
      scripts,
      unread: unread.flat().map(({ start, startTagEnd }) => ({ start, end: startTagEnd })),
      template: () => markup,
      markupErrors: markupErrors(root, isTemplateRead),
      scriptErrors: () => errorsInScripts(text, scripts, language),
    };
  } finally {
    plugin.disposeVirtualCode?.(fileName, root);
  }
}

function contentOf({ startTagEnd, endTagStart }: Block): Span {
  return { start: startTagEnd, end: endTagStart };
}

function generatedOf(blocks: Blocks, original: string): Generated {
  const { template, script, scriptSetup, styles } = blocks;
  const starts = new Map(
    [template, script, scriptSetup, ...styles].map((each) => [each?.name, each?.startTagEnd]),
  );
  const pieces: Piece[] = [];
  let code = "";
  for (const segment of tsCodegen.get(blocks)?.getGeneratedScript().codes ?? []) {
    const [text, block, offset = 0] = typeof segment === "string" ? [segment] : segment;
    const start = (starts.get(block) ?? 0) + offset;
    // Some generated lines name a place only to carry a setting for editors.
    if (block && text && original.startsWith(text, start)) pieces.push(copy(code.length, start, text.length));
    code += text;
  }
  return { code, pieces };
}

/** The tools' own references point into their package, and an `@ts-ignore` of theirs would pass for the author's. */
function withoutDirectives({ code, pieces }: Generated): Edit[] {
  const map = new PositionMap(pieces);
  return [...code.matchAll(/^\/\/\/ <reference types=.*\n|\/\/ @ts-ignore$/gm)]
    .map(({ index, 0: found }) => ({ start: index, end: index + found.length, text: "" }))
    .filter(({ start }) => !map.toOriginal({ start, end: start + 1 }));
}

function markupErrors({ vueSfc, ir: { template } }: VueVirtualCode, isTemplateRead: boolean): ParseError[] {
  const from =
    (offset: number) =>
    (error: Error & { loc?: Record<"start" | "end", { offset: number }> }): ParseError => ({
      start: offset + (error.loc?.start.offset ?? 0),
      end: offset + (error.loc?.end.offset ?? 0),
      message: error.message,
    });
  // The template is parsed a second time, alone, where it repeats the errors of the file.
  if (vueSfc?.errors.length) return vueSfc.errors.map(from(0));
  return template && isTemplateRead ? template.errors.map(from(template.startTagEnd)) : [];
}
