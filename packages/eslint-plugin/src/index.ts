import { optionsOf, RULE_NAMES, runsIn, severitiesOf, type Preset } from "@casewise/analyzer";
import type { TSESLint } from "@typescript-eslint/utils";
import { name, version } from "../package.json";
import { COMPONENT_FILES } from "./component-parsers.ts";
import { loadParser } from "./parser.ts";
import { createRule } from "./rules.ts";

type Config = TSESLint.FlatConfig.Config;

const files = ["**/*.ts", "**/*.tsx", "**/*.mts", "**/*.cts"];

const configs = {} as Record<"base" | Preset, Config>;

const plugin = {
  meta: { name, version, namespace: "casewise" },
  rules: Object.fromEntries(RULE_NAMES.map((rule) => [rule, createRule(rule)])),
  configs,
};

function preset(level: Preset): Config {
  const options = optionsOf(level);
  const levels = Object.fromEntries(
    [...severitiesOf(level)]
      .filter(([rule]) => runsIn(rule, "linter"))
      .map(([rule, severity]): [string, TSESLint.FlatConfig.RuleEntry] => [
        `casewise/${rule}`,
        options[rule] ? [severity, options[rule]] : severity,
      ]),
  );
  return {
    name: `casewise/${level}`,
    files: [...files, COMPONENT_FILES],
    plugins: { casewise: plugin },
    rules: levels,
  };
}

configs.base = {
  name: "casewise/base",
  files,
  plugins: { casewise: plugin },
  languageOptions: {
    get parser() {
      return loadParser();
    },
    parserOptions: { projectService: true },
  },
};
configs.recommended = preset("recommended");
configs.strict = preset("strict");

// Named too, so that Node lets an ES module import them by name.
export const { meta, rules } = plugin;
export { configs };
export default plugin;
