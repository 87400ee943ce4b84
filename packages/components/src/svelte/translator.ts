import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { posix } from "node:path";
import type { Edit, Span } from "@casewise/analyzer";
import type { Template } from "@casewise/analyzer/origin";
import * as SvelteCompiler from "svelte/compiler";
import { internalHelpers, svelte2tsx } from "svelte2tsx";
import { helperFile } from "../helper-files.ts";
import { overwritten } from "../markup.ts";
import { copy, insertion, mayChange, preamble, referenceTo, rewrite } from "../rewrite.ts";
import { errorsInScripts, parse, parses } from "../scripts.ts";
import type { Component, Generated, Language, ParseError, Translation, Translator } from "../translation.ts";
import { foreignTemplates, masksOf, templateOf, type MarkupNode } from "./markup.ts";
import { amend, derivedIn } from "./modules.ts";

type Compiler = Pick<typeof SvelteCompiler, "parse" | "VERSION">;

const VERBATIM = 0;
const TYPESCRIPT = ["ts", "typescript"];
const JAVASCRIPT = ["js", "javascript"];

export const svelte: Translator = {
  translate,
  amend,
  helpers(installed) {
    const elements = installed && posix.join(installed.folder, "svelte-html.d.ts");
    return (elements && existsSync(elements) ? referenceTo(elements) : "") + helperFile("svelte-shims-v4");
  },
};

/** The project's own parser knows just the syntax that the project can use. */
function compilerOf({ installed, isTrusted }: Component): Compiler {
  if (!installed || !isTrusted)
    return { parse: SvelteCompiler.parse, VERSION: installed?.version ?? SvelteCompiler.VERSION };
  return createRequire(posix.join(installed.folder, "package.json"))("svelte/compiler") as Compiler;
}

function translate(component: Component): Translation {
  const { fileName, text, helpersPath } = component;
  const compiler = compilerOf(component);
  const { module, instance } = internalHelpers.extractScriptTags(text, {
    parse: compiler.parse,
    svelte5Plus: Number.parseInt(compiler.VERSION) >= 5,
  });
  const tags = [module, instance].flatMap((tag) => tag ?? []);
  const langs = tags.map(({ attributes: { lang = "js" } }) => String(lang));
  const language = tags.length === 0 || langs.some((lang) => TYPESCRIPT.includes(lang)) ? "ts" : "js";
  const unread = tags.filter((_, index) => ![...TYPESCRIPT, ...JAVASCRIPT].includes(langs[index] ?? ""));
  const readable = tags.filter((tag) => !unread.includes(tag));
  const scripts = readable.map(({ content }) => content);

  const foreign = [...unread, ...foreignTemplates(text)];
  const skipped = foreign.map(({ start, content }) => ({ start, end: content.start }));

  const only = (isKept: (offset: number) => boolean): string =>
    text.replace(/[^\r\n]/g, (each, at: number) => (isKept(at) ? each : " "));
  const generate = (source: string): Generated => generatedOf(compiler, fileName, source, language);
  // Other files still need the types that the scripts export.
  const scriptsAlone = (): Generated => generate(only((offset) => isWithin(readable, offset)));
  const source = only((offset) => !isWithin(foreign, offset));
  const markupErrors: ParseError[] = [];
  let generated: Generated;
  try {
    generated = generate(source);
    // A backslash would escape the expression after it.
    if (source.includes("\\{") || !parses(generated.code, language)) {
      generated = generate(overwritten(source, masksOf(markupOf(compiler, source), source)));
      // Svelte has parsed the markup, so if the scripts parse too, the fault is in the translation.
      const fallback = parses(generated.code, language) ? undefined : scriptsAlone();
      if (fallback && parses(fallback.code, language)) {
        generated = fallback;
        const start = Math.max(0, only((offset) => !isWithin(tags, offset)).search(/\S/));
        skipped.push({ start, end: start + 1 });
      }
    }
  } catch (error) {
    markupErrors.push(parseErrorOf(error));
    generated = scriptsAlone();
  }
  let template: Template | undefined;
  return {
    ...rewrite(generated, [
      preamble(helpersPath),
      ...deferDerived(generated.code, language),
      ...loosenStores(generated.code),
      ...realignExports(generated, text),
    ]),
    language,
    scripts,
    unread: skipped,
    template: () =>
      (template ??= templateOf(markupErrors.length > 0 ? undefined : markupOf(compiler, source), text)),
    markupErrors,
    scriptErrors: () => errorsInScripts(text, scripts, language),
  };
}

function markupOf({ parse, VERSION }: Compiler, text: string): MarkupNode {
  const svelte5Plus = Number.parseInt(VERSION) >= 5;
  return (internalHelpers.parseTemplateOnly(text, { parse, svelte5Plus }) as { htmlxAst: MarkupNode })
    .htmlxAst;
}

function isWithin(spans: readonly Span[], offset: number): boolean {
  return spans.some(({ start, end }) => start <= offset && offset < end);
}

function generatedOf(compiler: Compiler, filename: string, text: string, language: Language): Generated {
  const { code, spanMappings = [] } = svelte2tsx(text, {
    filename,
    parse: compiler.parse,
    version: compiler.VERSION,
    isTsFile: language === "ts",
    emitJsDoc: true,
    generateSpanMapping: true,
  });
  const pieces = spanMappings.flatMap(([generated, length, original, , kind]) =>
    kind === VERBATIM ? copy(generated, original, length) : [],
  );
  return { code, pieces };
}

/** `$derived(x)` runs again after every change, but reads to the compiler as if it ran once, where it stands. */
function deferDerived(code: string, language: Language): Edit[] {
  if (!code.includes("$derived")) return [];
  const file = parse(code, language);
  return derivedIn(file).flatMap(({ callee, value }) => [
    insertion(callee.end, ".by"),
    insertion(value.getStart(file), "() => ("),
    insertion(value.end, ")"),
  ]);
}

function loosenStores(code: string): Edit[] {
  return [...code.matchAll(/let (\S+) = __sveltets_2_store_get\(\S+?\);/g)].map(
    ({ 0: found, 1: name = "", index }) => insertion(index + found.length, mayChange(name).trimEnd()),
  );
}

/** A prop's `export` is cut but not the space after it, which a fix would take for indentation. */
function realignExports({ code, pieces }: Generated, text: string): Edit[] {
  return pieces
    .filter(
      ({ generated, original }) => code[generated.start] === " " && text.endsWith("export", original.start),
    )
    .filter(({ generated }) => /\s/.test(code.charAt(generated.start - 1)))
    .map(({ generated: { start } }) => ({ start, end: start + 1, text: "" }));
}

function parseErrorOf(error: unknown): ParseError {
  const { message, start, end } = error as Error & Partial<Record<"start" | "end", { character?: number }>>;
  const from = start?.character ?? 0;
  // A link to Svelte's docs follows on a line of its own.
  return { start: from, end: end?.character ?? from, message: message.replace(/\nhttps:[^]*/, "") };
}
