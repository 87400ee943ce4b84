import { createRequire } from "node:module";
import type { Framework, Translator } from "./translation.ts";

export type { Framework, Installed, ParseError, Translation } from "./translation.ts";

export function frameworkOf(path: string): Framework | undefined {
  return /\.(vue|svelte)$/.exec(path)?.[1] as Framework | undefined;
}

/** The first call loads several megabytes of code. */
export function translatorOf(framework: Framework): Translator {
  // The build puts this beside the bundle of each host.
  const bundle = createRequire(__filename)("./components/translators.cjs") as Record<Framework, Translator>;
  return bundle[framework];
}
