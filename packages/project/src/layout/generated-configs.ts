import type { CompilerError } from "../compilers/toolchain.ts";
import { shownPath } from "../paths.ts";

/** The folders in which frameworks write a tsconfig, and the command that does so. */
const GENERATORS = {
  ".nuxt": "nuxt prepare",
  ".svelte-kit": "svelte-kit sync",
  ".nitro": "nitro prepare",
  ".quasar": "quasar prepare",
  ".wxt": "wxt prepare",
  ".umi": "umi setup",
};

const MISSING_FILE_CODES = [5083, 6053];

export const isMissingFile = ({ code }: CompilerError): boolean => MISSING_FILE_CODES.includes(code ?? 0);

/** What to run in a project's folder, given the paths of missing configs or messages that quote them. */
export function howToGenerate(folder: string, missing: readonly string[]): string[] {
  return Object.entries(GENERATORS)
    .filter(([name]) => missing.some((text) => text.includes(`${name}/`)))
    .map(([, command]) => `To generate it, run \`npx ${command}\` in ${shownPath(folder) || "."}.`);
}
