import { format, resolveConfig } from "prettier";

export default {
  pathRuleDoc: "../../docs/rules/{name}.md",
  pathRuleList: "../../docs/eslint.md",
  ignoreConfig: ["base"],
  configEmoji: [["strict", "🔒"]],
  ruleDocTitleFormat: "prefix-name",
  // With descriptions, the rows are too wide for a terminal.
  ruleListColumns: ["name", "configsError", "configsWarn", "fixable", "hasSuggestions"],
  postprocess: async (content, path) =>
    format(content, { ...(await resolveConfig(path)), parser: "markdown" }),
};
