import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeEach, expect, test } from "vitest";
import { cliProject } from "../support/cli.ts";
import { REPO_ROOT } from "../support/paths.ts";
import { createViteApp, LABEL, MESSAGE, STATUS } from "./vite-app.ts";
import { openVsCode } from "./vscode.ts";

const app = createViteApp();
beforeEach(app.reset);
afterAll(app.remove);

const NATIVE_COMPILER = expect.stringMatching(/extensions.*typescript-[^/]+\/lib\/tsc /);
const OWN_SERVER = expect.stringContaining("casewise-cli/dist/lsp.cjs");
const COMPONENT = `<script setup lang="ts">
import type { Status } from "./status.ts";
const { status } = defineProps<{ status: Status }>();
</script>
<template>
  <p v-if="status === 'draft'">Draft</p>
  <p v-else-if="status === 'draft'">Sent</p>
</template>
`;

test("in a fresh Vite app, VS Code shows the gap, applies the fix and follows the disk", async () => {
  app.write("src/Badge.vue", COMPONENT);
  await using vscode = await openVsCode(app.root);
  await vscode.open("label.ts", 4, 13);
  await vscode.squiggles.waitFor();
  await expect.poll(vscode.problems).toEqual([expect.stringContaining(MESSAGE)]);
  expect(vscode.processes()).toContainEqual(NATIVE_COMPILER);

  await vscode.applyQuickFix("Add missing arms");
  await expect.poll(vscode.problems).toEqual([]);
  await vscode.command("File: Save");
  await expect.poll(() => app.read("src/label.ts")).toMatch(/case "paid":[^]*case "refunded":/);

  app.write("src/status.ts", STATUS.replace(";", ' | "void";'));
  await expect.poll(vscode.problems).toEqual([expect.stringContaining('missing "void"')]);
  await vscode.command("casewise: Add All Missing Arms in This File");
  await expect.poll(vscode.problems).toEqual([]);

  // No extension for Vue is installed, so VS Code takes this for plain text.
  await vscode.open("Badge.vue");
  await expect.poll(vscode.problems).toEqual([expect.stringContaining("never runs")]);
});

test("on another system than the one that packed it, the extension checks with its classic compiler", async () => {
  const withoutNative = (extension: string) =>
    rmSync(join(extension, "dist", "server", "node_modules"), { recursive: true });
  await using vscode = await openVsCode(app.root, { alter: withoutNative });
  await vscode.open("label.ts");
  await expect.poll(vscode.problems).toEqual([expect.stringContaining(MESSAGE)]);
  expect(vscode.processes()).not.toContainEqual(NATIVE_COMPILER);
});

/** A project on TypeScript 6, with some of our packages installed. */
function projectWith(packages: Record<string, string>, files = {}, options = {}) {
  const project = cliProject(
    "6.0",
    { "label.ts": LABEL, "status.ts": STATUS, ...files },
    { allowImportingTsExtensions: true, noEmit: true, ...options },
  );
  for (const [path, folder] of Object.entries(packages)) {
    for (const part of ["package.json", "dist"])
      cpSync(join(REPO_ROOT, "packages", folder, part), project.path(join(path, part)), { recursive: true });
  }
  return project;
}

test("a package's own casewise serves it, but only once the workspace is trusted", async () => {
  using project = projectWith(
    { "inner/node_modules/casewise-cli": "cli" },
    { "inner/nested.ts": LABEL.replace("./", "../") },
  );
  const server = project.path("inner/node_modules/casewise-cli/dist/lsp.cjs");
  const ran = project.path("ran.txt");
  writeFileSync(
    server,
    `require("fs").writeFileSync(${JSON.stringify(ran)}, "");${readFileSync(server, "utf8")}`,
  );
  const gap = expect.stringContaining(MESSAGE);

  await using vscode = await openVsCode(project.root, { trusted: false });
  await vscode.open("label.ts");
  await vscode.open("nested.ts");
  await expect.poll(vscode.problems).toEqual([gap, gap]);
  expect(existsSync(ran)).toBe(false);

  await vscode.command("Workspaces: Manage Workspace Trust");
  await vscode.page
    .getByRole("button", { name: /^Trust\b/ })
    .first()
    .click();
  await expect.poll(vscode.processes).toContainEqual(OWN_SERVER);
  await vscode.page.keyboard.press("Escape");
  project.write("status.ts", STATUS.replace(' | "paid"', ""));
  await vscode.open("label.ts");
  await vscode.open("nested.ts");
  const smaller = expect.stringContaining('missing "refunded"');
  await expect.poll(vscode.problems).toEqual([smaller, smaller]);
  expect(existsSync(ran)).toBe(true);
});

test("beside the tsserver plugin, a finding shows once", async () => {
  // tsserver gives its own error and the plugin's findings together, so that error marks the time to count.
  const files = { "label.ts": `${LABEL}export const wrong: number = "";\n` };
  const plugins = [{ name: "casewise-ts-plugin" }];
  using project = projectWith({ "node_modules/casewise-ts-plugin": "ts-plugin" }, files, { plugins });
  const settings = { "js/ts.tsserver.pluginPaths": [project.root] };
  const showsOnly = async (code: string, alter?: (extension: string) => void) => {
    await using vscode = await openVsCode(project.root, { settings, alter });
    await vscode.open("label.ts");
    await expect
      .poll(vscode.problems)
      .toEqual([expect.stringContaining(code), expect.stringContaining("2322")]);
  };
  await showsOnly("casewise770001", (extension) =>
    writeFileSync(join(extension, "dist", "extension.cjs"), ""),
  );
  await showsOnly("casewiseexhaustive");
});
