import { mkdirSync, renameSync, rmSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { BOTH_KINDS, CATCH_ALL, cliProject, COMPLETE, GAP } from "../support/cli.ts";
import { MODERN } from "../support/lsp.ts";
import { clean, LABEL, openEditor, saying, STATUS, withVariant } from "./editor.ts";

const SCRIPT = `// 🧾\n${COMPLETE.replace("export ", "")}`;
const COMPONENTS = {
  "Lamp.vue": `<script setup lang="ts">\n${SCRIPT}declare const state: "on" | "off";\n</script>
<template>
<p v-if="state === 'on'">On</p>
<p v-else-if="state === 'off'">Off</p>
</template>\n`,
  "Lamp.svelte": `<script lang="ts">\n${SCRIPT}export let state: "on" | "off";\n</script>
{#if state === 'on'}<p>On</p>
{:else if state === 'off'}Off
{/if}\n`,
};

describe.each(BOTH_KINDS)("on TypeScript %s, a client that neither pulls nor watches", (version) => {
  let editor: ReturnType<typeof openEditor>;
  beforeAll(() => {
    editor = openEditor(version, {});
  });
  afterAll(() => editor.close());

  /** Each test has a folder of its own, so they can share a server. */
  async function openLabel(folder: string, label = LABEL) {
    const { project, client } = editor;
    const names = { label: `${folder}/label.ts`, status: `${folder}/status.ts` };
    project.write(names.status, STATUS);
    project.write(names.label, label);
    client.open(names.label);
    await client.pushed(names.label, clean);
    return { ...names, project, client };
  }

  test("is told of a variant that is typed in another file, until that is closed unsaved", async () => {
    const { client, label, status } = await openLabel("typed");
    client.open(status);
    client.edit(status, ";", ' | "paid";');
    await client.pushed(label, saying('missing "paid"'));
    client.close(status);
    await client.pushed(label, clean);
  });

  test("is told of a change on disk, however it is written", async () => {
    const { client, project, label, status } = await openLabel("written");
    project.write(status, withVariant("paid"));
    await client.pushed(label, saying('missing "paid"'));
    project.write("written/status.tmp", withVariant("void"));
    renameSync(project.path("written/status.tmp"), project.path(status));
    await client.pushed(label, saying('missing "void"'));
  });

  test("follows a checkout that replaces folders, and later changes in them", async () => {
    const { client, project, label, status } = await openLabel("branch");
    rmSync(project.path("branch"), { recursive: true });
    project.write(label, LABEL);
    project.write("branch/status/index.ts", 'export * from "./deep/kinds";');
    project.write("branch/status/deep/kinds.ts", withVariant("paid"));
    await client.pushed(label, saying('missing "paid"'));
    project.write("branch/status/deep/kinds.ts", withVariant("void"));
    await client.pushed(label, saying('missing "void"'));
    rmSync(project.path("branch/status"), { recursive: true });
    project.write(status, STATUS);
    await client.pushed(label, clean);
  });

  test("sees a new file that nothing imports", async () => {
    const { client, project, label } = await openLabel(
      "global",
      LABEL.replace(/.*\n/, "").replace("Status", "Late"),
    );
    mkdirSync(project.path("global/types"));
    project.write("global/types/late.d.ts", 'type Late = "draft" | "sent" | "late";');
    await client.pushed(label, saying('missing "late"'));
  });

  test("sees a dependency that is installed, and then updated", async () => {
    const { client, project, label } = await openLabel("installing", LABEL.replace("./status", "statuses"));
    for (const variant of ["first", "second"]) {
      project.write("node_modules/statuses/index.d.ts", withVariant(variant));
      project.write("node_modules/.package-lock.json", variant);
      await client.pushed(label, saying(`missing "${variant}"`));
    }
  });

  test("keeps the open text when the same file changes on disk", async () => {
    const { client, project, label, status } = await openLabel("kept");
    project.write(label, "export {};");
    project.write(status, withVariant("paid"));
    await client.pushed(label, saying('missing "paid"'));
  });

  test("gets the findings of the last of many edits, and of few before it", async () => {
    const { client, label } = await openLabel("burst");
    const before = client.published.length;
    for (let edit = 0; edit < 100; edit++) client.edit(label, "return", " return");
    client.edit(label, 'case "sent":', "");
    await client.pushed(label, saying('missing "sent"'));
    expect(client.published.length - before).toBeLessThan(50);
  });

  test("gets places in UTF-16 units, on the lines that editors count", async () => {
    const { client } = editor;
    // The compiler also ends a line at U+2028.
    const text = `\uFEFF/* \u2028 */\r${GAP.replace("switch", "/* 🧾 */ switch").replaceAll("\n", "\r\n")}`;
    client.open("odd name #1 é%.ts", text);
    const [{ range }] = await client.pushed("odd name #1 é%.ts");
    expect(range).toEqual({ start: { line: 2, character: 19 }, end: { line: 2, character: 24 } });
  });

  test("gets findings for a buffer that was never saved, and none for a diff's other side", async () => {
    const { client, project } = editor;
    project.write("status.ts", withVariant("paid"));
    client.open("git:/label.ts?HEAD", GAP);
    client.open("untitled:Untitled-1", LABEL);
    await client.pushed("untitled:Untitled-1", saying('missing "paid"'));
    expect(client.published.filter(({ uri }) => uri.startsWith("git:"))).toEqual([]);
  });

  test.each(Object.entries(COMPONENTS))(
    "gets findings and fixes in %s as it is typed",
    async (name, text) => {
      const { client, project } = editor;
      project.write(name, text);
      client.open(name);
      await client.pushed(name, clean);
      client.edit(name, "'off'", "'on'");
      client.edit(name, "<p", "\n<p");
      const [dead] = await client.pushed(name, saying("never runs"));
      expect(client.document(name).getText(dead.range)).toBe("state === 'on'");

      await client.apply(name, (await client.actions(name, dead.range)).at(-1));
      await client.pushed(name, clean);
      client.edit(name, 'case "off":', "");
      const [gap] = await client.pushed(name, saying('missing "off"'));
      await client.apply(name, (await client.actions(name, gap.range))[1]);
      await client.pushed(name, clean);

      client.edit(name, "</p>", "</b>");
      await client.pushed(name, (diagnostics) => diagnostics.some(({ code }) => code === "not-checked"));
      client.close(name);
    },
  );

  test("is pointed to the other file that has a tag, and gets findings in JavaScript", async () => {
    const { client, project } = editor;
    const sum = (name) =>
      `import { sumType } from "casewise";\nexport const ${name} = sumType("${name}", { Twice: () => ({}) });`;
    project.write("tags/first.ts", `\uFEFF${sum("First")}`);
    project.write("tags/second.ts", sum("Second"));
    client.open("tags/second.ts");
    const [{ relatedInformation }] = await client.pushed("tags/second.ts", saying("Twice"));
    const start = { line: 1, character: sum("First").split("\n")[1].indexOf("Twice") };
    expect(relatedInformation).toMatchObject([
      { location: { uri: client.uriOf("tags/first.ts"), range: { start } } },
    ]);
    client.close("tags/second.ts");

    client.open("loose.js", GAP.replace('state: "on" | "off"', '/** @type {"on" | "off"} */ state'));
    await client.pushed("loose.js", saying('missing "off"'));
    client.close("loose.js");
  });

  test("has a file's findings cleared when it is closed", async () => {
    const { client } = editor;
    client.open("closed.ts", GAP);
    const { uri } = client.document("closed.ts");
    await client.pushed("closed.ts", saying('missing "off"'));
    client.close("closed.ts");
    await client.until(() => clean(client.published.findLast((each) => each.uri === uri).diagnostics));
  });

  test("follows the options in the tsconfig, and the suppressions", async () => {
    const { client, project } = editor;
    project.write("options/a.ts", CATCH_ALL);
    client.open("options/a.ts");
    await client.pushed("options/a.ts", clean);

    const plugins = [{ name: "casewise-ts-plugin", rules: { "no-hidden-variants": "warn" } }];
    project.write("options/tsconfig.json", JSON.stringify({ compilerOptions: { lib: ["es5"], plugins } }));
    const found = await client.pushed("options/a.ts", (diagnostics) => !clean(diagnostics));
    expect(found).toMatchObject([{ code: "no-hidden-variants", severity: 2 }]);

    plugins[0].rules["no-hidden-variants"] = "error";
    project.write("options/tsconfig.json", JSON.stringify({ compilerOptions: { lib: ["es5"], plugins } }));
    await client.pushed("options/a.ts", ([first]) => first?.severity === 1);
    const suppressions = { "options/a.ts": { "casewise/no-hidden-variants": { count: 1 } } };
    project.write("casewise-suppressions.json", JSON.stringify(suppressions));
    await client.pushed("options/a.ts", clean);
    expect(client.shown).toEqual([]);
  });
});

test("a client that pulls is asked to pull again when another file changes its findings", async () => {
  await using editor = openEditor(
    "7.1",
    { "label.ts": LABEL, "status.ts": STATUS },
    { capabilities: MODERN },
  );
  const { client } = editor;
  client.open("label.ts");
  client.open("status.ts");
  expect(await client.pull("label.ts")).toEqual([]);
  expect(client.refreshes).toBe(0);

  client.edit("status.ts", ";", ' | "paid";');
  await client.until(() => client.refreshes > 0);
  expect(await client.pull("label.ts")).toSatisfy(saying('missing "paid"'));

  const overtaken = client.pull("label.ts");
  client.edit("label.ts", 'case "sent":', 'case "sent": case "paid":');
  expect(await client.pull("label.ts")).toEqual([]);
  await overtaken;
  expect(client.published).toEqual([]);
});

test("a client that cannot be asked to pull again has findings pushed", async () => {
  await using editor = openEditor(
    "7.1",
    { "a.ts": GAP },
    { capabilities: { textDocument: { diagnostic: {} } } },
  );
  expect((await editor.client.ready).capabilities.diagnosticProvider).toBeUndefined();
  editor.client.open("a.ts");
  await editor.client.pushed("a.ts", saying('missing "off"'));
});

test("each workspace folder is checked with its own compiler and options", async () => {
  const plugins = [{ name: "casewise-ts-plugin", preset: "strict" }];
  using other = cliProject("6.0", { "a.ts": CATCH_ALL }, { plugins });
  await using editor = openEditor("7.1", { "a.ts": CATCH_ALL });
  const { client } = editor;
  const added = [{ name: "other", uri: client.uriOf(other.root) }];
  client.notify("workspace/didChangeWorkspaceFolders", { event: { added, removed: [] } });
  for (const name of ["a.ts", other.path("a.ts")]) client.open(name);
  expect(await client.pushed("a.ts")).toEqual([]);
  expect(await client.pushed(other.path("a.ts"))).toMatchObject([{ code: "no-hidden-variants" }]);
  expect(client.logged.map((line) => /TypeScript (\d)/.exec(line)[1]).sort()).toEqual(["6", "7"]);
});
