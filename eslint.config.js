import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import tseslint from "typescript-eslint";

/** The analyzer's files and folders, lowest first. Each may import only those before it. */
const ANALYZER_LAYERS =
  `rules finding wording settings rule-options origin types syntax source cases fixes match
  patterns flow forms dialects tags checks check-file program-wide index`.split(/\s+/);

const forbid = (files, ...patterns) => ({
  files,
  rules: { "no-restricted-imports": ["error", { patterns }] },
});

const onlyOwnFiles = { regex: "^[^.]", message: "This package depends on nothing." };
const noOtherSource = {
  regex: "\\.\\./(runtime|engine|compiler|analyzer|host|components|project|eslint-plugin|ts-plugin|cli|vscode)/",
  message: "Import a package by its name.",
};
const notUpward = {
  regex: "^(casewise|eslint-plugin-casewise)",
  message: "The checker never loads the runtime or another host.",
};
const compilerAsTypeOnly = {
  regex: "^(typescript|@typescript/native)(/|$)",
  allowTypeImports: true,
  message: "The host passes in the user's own compiler.",
};

const analyzerLayers = ANALYZER_LAYERS.map((layer, index) =>
  forbid(
    [`packages/analyzer/src/${layer}.ts`, `packages/analyzer/src/${layer}/**`],
    noOtherSource,
    notUpward,
    compilerAsTypeOnly,
    {
      // Inside a folder, `./name.ts` is a neighbour and no layer.
      regex: `^((\\.\\./)+|\\./(?=[^/]+/))(${ANALYZER_LAYERS.slice(index + 1).join("|") || "$^"})(/|\\.ts$)`,
      message: "Imports run one way: see docs/architecture.md.",
    },
  ),
);

export default defineConfig(
  globalIgnores(["**/dist/", "**/.scratch/", "test/fixtures/"]),
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: { console: "readonly", process: "readonly", URL: "readonly" } } },
  {
    files: ["packages/*/src/**/*.ts", "scripts/**/*.ts", "bench/src/**/*.ts"],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { project: "./tsconfig.json", tsconfigRootDir: import.meta.dirname } },
    rules: {
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "@typescript-eslint/no-base-to-string": ["error", { ignoredTypeNames: ["Token"] }],
      "@typescript-eslint/only-throw-error": ["error", { allow: ["OperationCanceledException"] }],
      // The compiler interface is a record of plain functions, and its numbers for syntax are not one enum.
      "@typescript-eslint/unbound-method": "off",
      "@typescript-eslint/no-unsafe-enum-comparison": "off",
    },
  },
  {
    files: ["**/test/**"],
    rules: {
      // Tests feed `any` to the product on purpose, and describe expected type errors in a word or a letter.
      "@typescript-eslint/no-explicit-any": "off",
      "@typescript-eslint/ban-ts-comment": ["error", { minimumDescriptionLength: 1 }],
      "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true }],
    },
  },
  forbid(["packages/runtime/src/**", "packages/engine/src/**"], onlyOwnFiles, noOtherSource),
  forbid(["packages/{project,eslint-plugin,ts-plugin,cli,vscode}/src/**"], noOtherSource, notUpward, {
    regex: "^@casewise/engine",
    message: "A host holds no analysis.",
  }),
  analyzerLayers,
);
