import { createRequire } from "node:module";
import type { TSESLint } from "@typescript-eslint/utils";

type Parser = TSESLint.FlatConfig.Parser;

/** Loaded on demand: a user who has set up typescript-eslint does not need a second copy of it in memory. */
export function loadParser(): Parser {
  const load = createRequire(__filename);
  const canLoad = (name: string): boolean => {
    try {
      return Boolean(load.resolve(name));
    } catch {
      return false;
    }
  };
  try {
    if (canLoad("@typescript-eslint/parser")) return load("@typescript-eslint/parser") as Parser;
    if (canLoad("typescript-eslint")) return (load("typescript-eslint") as { parser: Parser }).parser;
  } catch (cause) {
    throw new Error(
      "casewise.configs.base could not load the typescript-eslint parser, which needs TypeScript 6 or older. " +
        "On TypeScript 7, leave out `base` and use another parser, or install 6 beside 7 as docs/eslint.md shows.",
      { cause },
    );
  }
  throw new Error(
    "casewise.configs.base needs the typescript-eslint parser. Install @typescript-eslint/parser.",
  );
}
