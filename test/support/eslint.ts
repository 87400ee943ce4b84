import { ESLint } from "eslint";
import casewise from "eslint-plugin-casewise";
import tseslint from "typescript-eslint";

/** ESLint with a preset of the built plugin, typed by the tsconfig in `cwd`. */
export function createLinter(
  cwd: string,
  { preset = "recommended", config = {}, Linter = ESLint, fix = false } = {},
) {
  const files = ["**/*.{ts,tsx,js,jsx}"];
  const languageOptions = {
    parser: tseslint.parser,
    // Under CI=true the parser would assume one run and ignore edits, but these linters live on as an editor's does.
    parserOptions: { projectService: true, tsconfigRootDir: cwd, disallowAutomaticSingleRunInference: true },
  };
  const overrideConfig = [{ ...casewise.configs[preset], files, languageOptions }, config];
  return new Linter({ cwd, overrideConfigFile: true, overrideConfig, fix });
}
