import { cpSync, readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { BOTH_KINDS } from "../support/cli.ts";
import { MODERN } from "../support/lsp.ts";
import { CASES } from "../support/paths.ts";
import { openEditor } from "./editor.ts";

const FILES = readdirSync(CASES, { recursive: true, encoding: "utf8" })
  .filter((name) => /\.[jt]sx?$/.test(name))
  .sort();

const placeOf = (file, { start, end }) => ({
  file,
  line: start.line + 1,
  column: start.character + 1,
  endLine: end.line + 1,
  endColumn: end.character + 1,
});

let reported;

// `strict` has every rule. That the command says the same on each compiler is tested with the command.
test.each(BOTH_KINDS.toReversed())(
  "the shared cases give the command's findings on TypeScript %s",
  async (version) => {
    await using editor = openEditor(version, {}, { capabilities: MODERN });
    const { project, client } = editor;
    cpSync(CASES, project.root, { recursive: true });
    const tsconfig = JSON.parse(readFileSync(project.path("tsconfig.json"), "utf8"));
    tsconfig.compilerOptions.plugins = [{ name: "casewise-ts-plugin", preset: "strict" }];
    project.write("tsconfig.json", JSON.stringify(tsconfig));
    reported ??= project.json().findings;

    for (const file of FILES) client.open(file);
    const found = [];
    for (const file of FILES) {
      for (const { range, code, message } of await client.pull(file))
        found.push({ ...placeOf(file, range), rule: code, message });
    }

    expect(reported.length).toBeGreaterThan(FILES.length);
    expect(reported).toMatchObject(found);
    expect(client.logged.join()).toContain(`TypeScript ${version}`);
  },
);
