import { readFileSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { GAP } from "../support/cli.ts";
import { MODERN } from "../support/lsp.ts";
import { openEditor } from "./editor.ts";

const KINDS = "export enum Kind { A, B }\nexport interface Item { kind: Kind }\n";
const TWO_GAPS = `import type { Item } from "./kinds";
export function first(item: Item) {
  switch (item.kind) {
    case 0:
      return 1;
  }
}
export function second(item: Item) {
  switch (item.kind) {
    case 0:
      return 1;
  }
}
`;
const DEAD = GAP.replace(
  "return 1;",
  'return 1;\n    case "off":\n      return 2;\n    case "on":\n      return 3;',
);
const WILDCARD_FIRST = `import { match, type Option } from "casewise";
export const read = (option: Option<number>) => match(option, { _: () => 0, Some: (n) => n });
`;

describe.each([
  { client: "a modern client", version: "7.1", capabilities: MODERN },
  { client: "a plain client", version: "6.0", capabilities: {} },
] as const)("$client, on TypeScript $version", ({ version, capabilities }) => {
  let editor: ReturnType<typeof openEditor>;
  beforeAll(() => {
    editor = openEditor(version, { "kinds.ts": KINDS }, { capabilities }, { lib: ["es2022"] });
  });
  afterAll(() => editor.close());

  const findings = (name: string) =>
    capabilities === MODERN ? editor.client.pull(name) : editor.client.pushed(name);

  async function open(name: string, text: string) {
    editor.project.write(name, text);
    editor.client.open(name);
    const diagnostics = await findings(name);
    const { start } = diagnostics[0].range;
    const actions = await editor.client.actions(name, { start, end: start });
    const apply = (title: RegExp) =>
      editor.client.apply(
        name,
        actions.find((action) => title.test(action.title)),
      );
    return { diagnostics, actions, apply };
  }

  test("adds the missing arms of one match, with the file's line ends", async () => {
    const { diagnostics, actions } = await open("one.ts", GAP.replaceAll("\n", "\r\n"));
    expect(actions.map(({ kind, isPreferred }) => [kind, isPreferred ?? false])).toEqual([
      ["quickfix", true],
      ["quickfix", false],
      ["quickfix", false],
      ["quickfix", false],
    ]);
    expect(actions[0].diagnostics).toEqual(diagnostics);
    const text = await editor.client.apply("one.ts", actions[0]);
    expect(text).toContain('case "off":');
    expect(text).not.toMatch(/[^\r]\n/);
    expect(await findings("one.ts")).toEqual([]);
  });

  test("adds all missing arms in a file, and imports what they share once", async () => {
    const { diagnostics, apply } = await open("all.ts", TWO_GAPS);
    expect(diagnostics).toHaveLength(2);
    const text = await apply(/^Add all missing arms in this file$/);
    expect(text.match(/case Kind\.B:/g)).toHaveLength(2);
    expect(text.match(/import .*\bKind\b/g)).toHaveLength(1);
    expect(await findings("all.ts")).toEqual([]);
  });

  test("ignores a finding on its line", async () => {
    const { apply } = await open("ignored.ts", GAP);
    expect(await apply(/^Ignore .*on this line$/)).toContain("  // casewise-ignore exhaustive\n  switch");
    expect(await findings("ignored.ts")).toEqual([]);
  });

  test("fades a dead arm, points to the arm that shadows it, and links to the rule", async () => {
    const { diagnostics, apply } = await open("dead.ts", DEAD);
    const location = { uri: editor.client.uriOf("dead.ts"), range: { start: { line: 2 } } };
    expect(diagnostics).toMatchObject([
      { source: "casewise", code: "no-unreachable-arm", tags: [1], relatedInformation: [{ location }] },
    ]);
    expect(readFileSync(new URL(diagnostics[0].codeDescription.href), "utf8")).toMatch(
      /^# .*no-unreachable-arm/,
    );
    expect(await apply(/^Remove/)).not.toContain("return 3");
  });

  test("applies only safe fixes on save, and offers nothing away from a finding", async () => {
    const { client } = editor;
    await open("saved.ts", WILDCARD_FIRST + GAP);
    const top = { start: { line: 0, character: 0 }, end: { line: 0, character: 0 } };
    expect(await client.actions("saved.ts", top)).toEqual([]);

    const [safe, ...others] = await client.actions("saved.ts", top, ["source.fixAll"]);
    expect(others).toEqual([]);
    await client.apply("saved.ts", safe);
    expect(await findings("saved.ts")).toMatchObject([{ code: "exhaustive" }]);
    expect(await client.actions("saved.ts", top, ["source.fixAll"])).toEqual([]);

    const [arms] = await client.actions("saved.ts", top, ["source.addMissingArms"]);
    await client.apply("saved.ts", arms);
    expect(await findings("saved.ts")).toEqual([]);
  });

  test.runIf(capabilities === MODERN)("refuses to resolve an action for an older text", async () => {
    const { apply } = await open("late.ts", TWO_GAPS);
    editor.client.edit("late.ts", "export", "\nexport");
    await expect(apply(/^Add all/)).rejects.toThrow("has changed");
  });
});
