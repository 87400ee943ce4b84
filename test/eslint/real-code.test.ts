import { cpSync, realpathSync, symlinkSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import tseslint from "typescript-eslint";
import { expect, test } from "vitest";
import { createLinter } from "../support/eslint.ts";
import { TEST_ROOT } from "../support/paths.ts";
import { createProject } from "../support/project.ts";

const PEER_RULE = "@typescript-eslint/switch-exhaustiveness-check";

/** Lints the `src/` that a pinned package ships, with our rules and with typescript-eslint's switch rule. */
async function lintPackage(name) {
  const home = realpathSync(join(TEST_ROOT, "node_modules", name));
  using project = createProject({}, { allowImportingTsExtensions: true });
  for (const part of ["src", "package.json"])
    cpSync(join(home, part), project.path(part), { recursive: true });
  symlinkSync(dirname(home), project.path("node_modules"), "junction");
  const lint = async (rules, files) => {
    const config = {
      plugins: { "@typescript-eslint": tseslint.plugin },
      linterOptions: { noInlineConfig: true },
      rules,
    };
    const results = await createLinter(project.root, { config }).lintFiles(files);
    return results.flatMap(({ filePath, messages }) =>
      messages.map((message) => ({
        ...message,
        filePath,
        place: `${relative(project.root, filePath).replaceAll("\\", "/")}:${message.line}`,
      })),
    );
  };
  const isOurs = ({ ruleId }) => ruleId?.startsWith("casewise/");
  const all = await lint(
    {
      "casewise/exhaustive": ["error", {}],
      [PEER_RULE]: ["error", { considerDefaultExhaustiveForUnions: true }],
    },
    ["src"],
  );
  expect(all.filter(({ fatal }) => fatal)).toEqual([]);
  const bare = all.filter(isOurs);
  const files = [...new Set(bare.map(({ filePath }) => filePath))];
  return {
    bare,
    recommended: files.length > 0 ? (await lint({}, files)).filter(isOurs) : [],
    peers: all.filter(({ ruleId }) => ruleId === PEER_RULE),
  };
}

const placesOf = (messages) => messages.map(({ place }) => place);

// In each package the peer also asks one switch on a `typeof` in a constant for all eight strings.
test.each([
  ["effect-3", 33, 5],
  ["zod", 0, 0],
])(
  "%s: the true gaps that typescript-eslint finds, and few under recommended",
  async (name, gaps, worthReporting) => {
    const { bare, recommended, peers } = await lintPackage(name);
    const isOnTypeof = ({ message }) => message.includes('"function"');
    expect(peers.filter(isOnTypeof)).toHaveLength(1);
    expect(placesOf(bare)).toEqual(placesOf(peers.filter((each) => !isOnTypeof(each))));
    expect(bare).toHaveLength(gaps);
    expect(recommended).toHaveLength(worthReporting);
  },
);

test("openapi-zod-client: a constant list keeps a case from the ts-pattern chain that lacks it", async () => {
  const { recommended } = await lintPackage("openapi-zod-client");
  expect(recommended).toEqual([]);
});
