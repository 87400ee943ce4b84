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
  if (canLoad("@typescript-eslint/parser")) return load("@typescript-eslint/parser") as Parser;
  if (canLoad("typescript-eslint")) return (load("typescript-eslint") as { parser: Parser }).parser;
  throw new Error(
    "casewise.configs.base needs the typescript-eslint parser. Install @typescript-eslint/parser.",
  );
}
