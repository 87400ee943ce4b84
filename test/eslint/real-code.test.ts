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
  const config = {
    plugins: { "@typescript-eslint": tseslint.plugin },
    linterOptions: { noInlineConfig: true },
    rules: { [PEER_RULE]: ["error", { considerDefaultExhaustiveForUnions: true }] },
  };
  const results = await createLinter(project.root, { config }).lintFiles(["src"]);
  const all = results.flatMap(({ filePath, messages }) =>
    messages.map((message) => ({
      ...message,
      place: `${relative(project.root, filePath).replaceAll("\\", "/")}:${message.line}`,
    })),
  );
  expect(all.filter(({ fatal }) => fatal)).toEqual([]);
  return {
    ours: all.filter(({ ruleId }) => ruleId?.startsWith("casewise/")),
    peers: all.filter(({ ruleId }) => ruleId === PEER_RULE),
  };
}

const placesOf = (messages) => messages.map(({ place }) => place);

test.each([
  ["effect-3", 34],
  ["zod", 1],
])("%s: the gaps that typescript-eslint finds, and nothing else", async (name, count) => {
  const { ours, peers } = await lintPackage(name);
  expect(peers).toHaveLength(count);
  expect(placesOf(ours)).toEqual(placesOf(peers));
});

test("openapi-zod-client: one ts-pattern chain leaves a case of its type to .run()", async () => {
  const { ours } = await lintPackage("openapi-zod-client");
  expect(ours.map(({ place, message }) => `${place} ${message}`)).toEqual([
    'src/getZodiosEndpointDefinitionList.ts:273 Match on ParameterLocation is not exhaustive: missing "cookie".',
  ]);
});
