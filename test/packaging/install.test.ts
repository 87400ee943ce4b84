import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { REPO_ROOT, TEST_ROOT } from "../support/paths.ts";
import { createConsumer, FINDING, pack, succeed } from "./consumer.ts";

const FOLDERS = {
  casewise: "runtime",
  "eslint-plugin-casewise": "eslint-plugin",
  "casewise-ts-plugin": "ts-plugin",
  "casewise-cli": "cli",
};
const packs = mkdtempSync(join(tmpdir(), "casewise-packs-"));
const tarballs = {};
const all = () => Object.values(tarballs);

beforeAll(() => {
  for (const [name, folder] of Object.entries(FOLDERS)) tarballs[name] = pack(folder, packs);
});
afterAll(() => rmSync(packs, { recursive: true }));

describe.each(Object.keys(FOLDERS))("%s", (name) => {
  test("passes publint and are-the-types-wrong", () => {
    const tool = (bin, ...args) => succeed(TEST_ROOT, join(TEST_ROOT, "node_modules", ".bin", bin), args);
    expect(tool("publint", "run", "--strict", tarballs[name])).not.toMatch(/Errors|Warnings/);
    expect(tool("attw", "--no-definitely-typed", tarballs[name])).toMatch(
      name === "casewise-cli" ? /does not contain types/ : /No problems found/,
    );
  });

  test.each(["npm", "pnpm"])("installs alone with %s, and loads", (manager) => {
    using consumer = createConsumer(manager, [tarballs[name]]);
    expect(readdirSync(join(consumer.root, "node_modules", name), { recursive: true })).toEqual(
      expect.arrayContaining(["README.md", "dist/LICENSE"]),
    );
    if (name === "casewise-cli")
      expect(consumer.bin("casewise", "--version").stdout).toContain(consumer.manifest(name).version);
    else
      expect(succeed(consumer.root, "node", ["-p", `typeof require("${name}")`])).toMatch(/object|function/);
  });
});

test.each([
  ["npm", "eslint@10", "js", "6.0.3"],
  ["pnpm", "eslint@9", "cjs", "5.4.5"],
])("all four, by %s, with %s, a .%s config and TypeScript %s", async (manager, eslint, format, version) => {
  using consumer = createConsumer(manager, [...all(), eslint, `typescript@${version}`]);
  expect(consumer.runtime()).toEqual(["ran", "ran"]);
  expect(consumer.eslint(format)).toEqual([FINDING]);
  expect(consumer.check()).toEqual([version.slice(0, 3), FINDING]);
  expect(await consumer.editor()).toEqual([FINDING]);
});

test.each(["npm", "pnpm"])("TypeScript 6 beside 7, by %s", (manager) => {
  const compilers = [
    "typescript@npm:@typescript/typescript6@6.0.2",
    "@typescript/native@npm:typescript@7.1.2",
  ];
  using consumer = createConsumer(manager, [...all(), "eslint@10", ...compilers]);
  expect(consumer.eslint("cjs")).toEqual([FINDING]);
  expect(consumer.check()).toEqual(["7.1", FINDING]);
});

test("the command on TypeScript 7.0, which stays the only tsc", () => {
  using consumer = createConsumer("npm", [tarballs.casewise, tarballs["casewise-cli"], "typescript@7.0.2"]);
  expect(consumer.check()).toEqual(["7.1", FINDING]);
  expect(consumer.bin("tsc", "--version").stdout).toContain("7.0.2");
});

// This installs the last commit, not the work tree.
test("the repository's root, from git", () => {
  const repository = `casewise@git+${pathToFileURL(REPO_ROOT).href}`;
  using consumer = createConsumer("npm", [
    repository,
    "eslint@10",
    "typescript@6.0.3",
    "typescript-eslint@8.76.0",
  ]);
  expect(consumer.runtime()).toEqual(["ran", "ran"]);
  expect(consumer.eslint("js", "casewise/eslint-plugin")).toEqual([FINDING]);
  expect(consumer.check()).toEqual(["6.0", FINDING]);

  consumer.write(
    "src/shape.ts",
    `import casewise from "casewise/eslint-plugin";\nimport { defineConfig } from "eslint/config";\nexport default defineConfig(casewise.configs.strict);`,
  );
  expect(consumer.bin("tsc", "--skipLibCheck")).toMatchObject({ status: 0, output: "" });
});
