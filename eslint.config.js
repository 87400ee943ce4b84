import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import tseslint from "typescript-eslint";

/** The analyzer's files and folders, lowest first. Each may import only those before it. */
const ANALYZER_LAYERS = [
  "model",
  "wording",
  "settings",
  "origin",
  "semantics",
  "fixes",
  "coverage",
  "readers",
  "sites",
  "rules",
  "assists",
  "check-match",
  "check-file",
  "program-wide",
  "index",
];

/** The same, inside two of those. */
const INNER_LAYERS = {
  semantics: ["types", "syntax", "references", "conditions", "flow"],
  readers: ["patterns", "forms", "dialects"],
};

const forbid = (files, ...patterns) => ({
  files,
  rules: { "no-restricted-imports": ["error", { patterns }] },
});

const onlyOwnFiles = { regex: "^[^.]", message: "This package depends on nothing." };
const noOtherSource = {
  regex:
    "\\.\\./(runtime|engine|compiler|analyzer|host|components|project|eslint-plugin|ts-plugin|cli|vscode)/",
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

const noIo = {
  regex:
    "^(?!\\.|@casewise/(engine|compiler)$|node:path$|fastest-levenshtein$|@jest/diff-sequences$|typescript$)",
  message: "The analyzer does no I/O: it learns all from the Compiler that it is handed.",
};

const above = (layers, layer) => layers.slice(layers.indexOf(layer) + 1);

function analyzerLayer(path, higher) {
  return forbid(
    [`packages/analyzer/src/${path}.ts`, `packages/analyzer/src/${path}/**`],
    noOtherSource,
    noIo,
    compilerAsTypeOnly,
    {
      // Inside a folder, `./name.ts` is a neighbour and no layer.
      regex: `^((\\.\\./)+|\\./(?=[^/]+/))(${higher.join("|") || "$^"})(/|\\.ts$)`,
      // The model names the types of what it hands to readers and fixes.
      allowTypeImports: path === "model",
      message: "Imports run one way: see docs/architecture.md.",
    },
  );
}

const analyzerLayers = ANALYZER_LAYERS.flatMap((layer) => [
  analyzerLayer(layer, above(ANALYZER_LAYERS, layer)),
  ...(INNER_LAYERS[layer] ?? []).map((inner, _at, all) =>
    analyzerLayer(`${layer}/${inner}`, [...above(ANALYZER_LAYERS, layer), ...above(all, inner)]),
  ),
]);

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
  forbid(["packages/compiler/src/**"], noOtherSource, notUpward, compilerAsTypeOnly, {
    regex: "^@casewise/",
    message: "The compiler interface rests on no other package of ours.",
  }),
  forbid(["packages/{host,components}/src/**"], noOtherSource, notUpward, {
    regex: "^@casewise/(engine|project|components|host)",
    message: "Imports run one way: see docs/architecture.md.",
  }),
  {
    files: ["packages/project/src/**"],
    ignores: ["packages/project/src/files/disk.ts"],
    rules: {
      "@typescript-eslint/no-restricted-imports": [
        "error",
        {
          patterns: [
            { regex: "^(node:)?fs(/|$)", message: "Read files through `Files`, so that its layers apply." },
          ],
        },
      ],
    },
  },
  analyzerLayers,
  {
    files: ["packages/analyzer/src/**"],
    rules: {
      "no-restricted-globals": ["error", "process", "console", "fetch", "require", "globalThis"],
      "no-restricted-syntax": [
        "error",
        { selector: "ImportExpression", message: noIo.message },
        {
          selector:
            ":matches(Program, Program > ExportNamedDeclaration) > VariableDeclaration[kind!='const']",
          message: "The analyzer keeps no state for the process. Key it by the Compiler, with `memoize`.",
        },
        {
          selector:
            "Program > VariableDeclaration > * > NewExpression[callee.name=/^(Map|Set)$/][arguments.length=0]",
          message: "The analyzer keeps no state for the process. Key it by the Compiler, with `memoize`.",
        },
      ],
    },
  },
);
