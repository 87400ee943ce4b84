import { readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { PUBLISHED } from "../../scripts/tarballs.ts";
import { REPO_ROOT } from "../support/paths.ts";
import { createConsumer, FINDING, succeed } from "./consumer.ts";
import { expectAllToWork, packAll } from "./tarballs.ts";

const tarballs = packAll();

describe.each(Object.keys(PUBLISHED))("%s", (name) => {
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

test("all four, by pnpm, with ESLint 9, a .cjs config and TypeScript 5.4", () =>
  expectAllToWork(tarballs, "pnpm", "eslint@9", "cjs", "5.4.5"));

test.each(["npm", "pnpm"])("TypeScript 6 beside 7, by %s", (manager) => {
  const compilers = [
    "typescript@npm:@typescript/typescript6@6.0.2",
    "@typescript/native@npm:typescript@7.1.2",
  ];
  using consumer = createConsumer(manager, [...Object.values(tarballs), "eslint@10", ...compilers]);
  expect(consumer.eslint("cjs")).toEqual([FINDING]);
  expect(consumer.check()).toEqual(["7.1", FINDING]);
});

test("the command on TypeScript 7.0, which stays the only tsc", () => {
  using consumer = createConsumer("npm", [tarballs.casewise, tarballs["casewise-cli"], "typescript@7.0.2"]);
  expect(consumer.check()).toEqual(["7.1", FINDING]);
  expect(consumer.bin("tsc", "--version").stdout).toContain("7.0.2");
});

test("the repository's root, from git, beside ESLint 8", () => {
  const repository = `casewise@git+${pathToFileURL(REPO_ROOT).href}`;
  using consumer = createConsumer("npm", [
    repository,
    "eslint@8",
    "@typescript-eslint/parser@7",
    "typescript@5.4.5",
  ]);
  expect(consumer.check()).toEqual(["5.4", FINDING]);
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
