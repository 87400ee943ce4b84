import { createRequire } from "node:module";
import type { Framework } from "./frameworks.ts";
import type { Translator } from "./translation.ts";

export { FRAMEWORK_PACKAGES, frameworkOf, FRAMEWORKS, isComponent, type Framework } from "./frameworks.ts";
export type { Amendment, Installed, ParseError, Translation } from "./translation.ts";

/** The first call loads several megabytes of code. */
export function translatorOf(framework: Framework): Translator {
  // The build puts this beside the bundle of each host.
  const bundle = createRequire(__filename)("./components/translators.cjs") as Record<Framework, Translator>;
  return bundle[framework];
}
