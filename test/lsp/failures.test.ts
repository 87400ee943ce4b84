import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { BOTH_KINDS, compilerAt, GAP } from "../support/cli.ts";
import { childrenOf, openEditor, saying, stillRunning } from "./editor.ts";

const gap = saying('missing "off"');

test.each(BOTH_KINDS)(
  "on TypeScript %s, a broken config is shown once and marks each file",
  async (version) => {
    await using editor = openEditor(version, { "a.ts": GAP, "b.ts": GAP });
    const { project, client } = editor;
    const sound = readFileSync(project.path("tsconfig.json"), "utf8");
    const wrongOption = JSON.stringify({
      compilerOptions: { plugins: [{ name: "casewise-ts-plugin", preset: "x" }] },
    });
    for (const name of ["a.ts", "b.ts"]) client.open(name);

    for (const [file, broken, mended, cause] of [
      ["tsconfig.json", '{ "compilerOptions": ', sound, "tsconfig.json"],
      ["tsconfig.json", wrongOption, sound, "preset"],
      ["casewise-suppressions.json", "{", "{}", "casewise-suppressions.json"],
    ]) {
      project.write(file, broken);
      await client.pushed("b.ts", saying(cause));
      client.edit("a.ts", "export", " export");
      expect(await client.pushed("a.ts", saying(cause))).toMatchObject([{ code: "not-checked" }]);
      expect(client.shown.splice(0)).toEqual([expect.stringContaining(cause)]);

      project.write(file, mended);
      for (const name of ["a.ts", "b.ts"]) await client.pushed(name, gap);
    }
    expect(client.shown).toEqual([]);
  },
);

test("a compiler that is killed is replaced, with the unsaved text, and the user is told once", async () => {
  await using editor = openEditor("7.1", { "a.ts": "", "b.ts": GAP });
  const { client } = editor;
  client.open("a.ts", GAP);
  client.open("b.ts");
  await client.pushed("b.ts", gap);
  const compilers = childrenOf(client.process.pid);
  expect(compilers).toHaveLength(1);
  process.kill(compilers[0], "SIGKILL");

  client.edit("a.ts", '"off"', '"off" | "idle"');
  expect(await client.pushed("a.ts")).toSatisfy(saying('"idle"'));
  client.edit("b.ts", "export", " export");
  expect(await client.pushed("b.ts")).toSatisfy(gap);
  expect(client.shown).toEqual([expect.stringContaining("died")]);
});

/** Puts `code` before the real TypeScript 6, as the project's own compiler. */
function installTypeScript(project, code: string) {
  rmSync(project.path("node_modules/typescript"));
  project.write("node_modules/typescript/package.json", '{ "name": "typescript", "version": "6.0.3" }');
  project.write(
    "node_modules/typescript/index.js",
    `const fs = require("fs"); ${code}; module.exports = require(${JSON.stringify(compilerAt("6.0"))});`,
  );
}

test("a compiler that prints, or takes its thread down, does not take the server", async () => {
  await using editor = openEditor("6.0", { "a.ts": GAP, crash: "" });
  const { project, client } = editor;
  installTypeScript(project, 'console.log("Content-Length: 1"); if (fs.existsSync("crash")) process.exit(3)');
  client.open("a.ts");
  await client.pushed("a.ts", saying("exit code 3"));
  rmSync(project.path("crash"));
  await client.pushed("a.ts", gap);
  expect(client.shown).toHaveLength(1);
});

test("an untrusted workspace is checked without running its TypeScript", async () => {
  await using editor = openEditor("6.0", { "a.ts": GAP }, { initializationOptions: { trusted: false } });
  const { project, client } = editor;
  installTypeScript(project, 'fs.writeFileSync("ran", "")');
  client.open("a.ts");
  await client.pushed("a.ts", gap);
  expect(existsSync(project.path("ran"))).toBe(false);
});

describe("no process is left", () => {
  test.concurrent.for([
    ["after shutdown and exit", async ({ client }) => expect(await client.stop()).toBe(0)],
    ["at the end of the input", ({ client }) => client.process.stdin.end()],
    ["when the server is killed", ({ client }) => client.process.kill("SIGKILL")],
    ["when the editor is gone, though its pipes are open", ({ parent }) => parent.kill()],
  ] as const)("%s", async ([, leave], { expect, onTestFinished }) => {
    const parent = spawn(process.execPath, ["-e", "process.stdin.resume()"]);
    onTestFinished(() => void parent.kill());
    await using editor = openEditor("7.1", { "a.ts": GAP }, { processId: parent.pid });
    const { client } = editor;
    client.open("a.ts");
    await client.pushed("a.ts", gap);
    const compilers = childrenOf(client.process.pid);
    expect(compilers).toHaveLength(1);

    await Promise.all([once(client.process, "exit"), leave({ client, parent })]);
    await expect.poll(() => stillRunning(compilers), { timeout: 60_000 }).toEqual([]);
  });
});
