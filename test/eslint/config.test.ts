import { ESLint } from "eslint";
import casewise from "eslint-plugin-casewise";
import { afterAll, describe, expect, test } from "vitest";
import { createLinter } from "../support/eslint.ts";
import { createProject, NO_DOM } from "../support/project.ts";

const GAP = `export function f(v: "a" | "b") { switch (v) { case "a": return 1; } }`;

const project = createProject(
  {
    "gap.ts": GAP,
    "gap.js": `export function f() { switch (true) {} }`,
    "dialects.ts": `import { match } from "casewise";
import { match as tsMatch } from "ts-pattern";
import { Data, Match } from "effect";
import { unionize } from "unionize";
declare const v: "a" | "b";
declare function own(value: "a" | "b", arms: { a(): void; b(): void }): void;
const one = () => 1;
match(v, { a: one }); // casewise
switch (v) { case "a": } // switch
tsMatch(v).with("a", one).run(); // ts-pattern
Match.value(v).pipe(Match.when("a", one), Match.exhaustive); // effect
Data.taggedEnum<Data.TaggedEnum<{ A: {}; B: {} }>>().$match({ A: one }); // effect
unionize({ a: {}, b: {} }).match({ a: one }); // unionize
own(v, { a: one }); // hand-written
({ a: one } as Record<string, typeof one>)[v](); // lists`,
    "named.ts": `declare function fold(value: unknown, arms: Record<string, () => number>): number;
declare const v: { type: "a" } | { type: "b" } | { type: "c" };
fold(v, { a: () => 1 });
fold(v, { rest: () => 0, a: () => 1 });
export {};`,
    "tags/first.ts": `import { sumType } from "casewise";
export const First = sumType("First", { Shared: () => {} });
export type Left = { state: "idle" } | { state: "left" };`,
    "tags/deep/second.ts": `import { sumType } from "casewise";
export const Second = sumType("Second", { Shared: () => {} });
export type Right = { state: "idle" } | { state: "right" };
export type Either = Right | { state: "other" };`,
  },
  NO_DOM,
);
afterAll(project.remove);

const messagesOf = async (linter, name) => (await linter.lintFiles([name]))[0].messages;
const lint = (name, config) => messagesOf(createLinter(project.root, { config }), name);
const withConfigs = (...overrideConfig) =>
  new ESLint({ cwd: project.root, overrideConfigFile: true, overrideConfig });

describe("presets", () => {
  test("base sets up the parser and the types", async () => {
    const root = { languageOptions: { parserOptions: { tsconfigRootDir: project.root } } };
    const messages = await messagesOf(
      withConfigs(casewise.configs.base, casewise.configs.recommended, root),
      "gap.ts",
    );
    expect(messages.map(({ message }) => message)).toEqual(['Switch on `v` is not exhaustive: missing "b".']);
  });

  test("recommended and strict leave the parser options and JavaScript files alone", async () => {
    const linter = withConfigs(casewise.configs.strict);
    expect(
      casewise.configs.recommended.languageOptions ?? casewise.configs.strict.languageOptions,
    ).toBeUndefined();
    expect(await messagesOf(linter, "gap.js")).toEqual([]);
  });
});

describe("settings", () => {
  const dialectsFound = async (dialects) => {
    const [{ messages, source }] = await createLinter(project.root, {
      config: { settings: { casewise: { dialects } } },
    }).lintFiles(["dialects.ts"]);
    return [...new Set(messages.map(({ line }) => source.split("\n")[line - 1].split("// ")[1]))];
  };
  const DIALECTS = ["casewise", "switch", "ts-pattern", "effect", "unionize", "hand-written", "lists"];

  test.each(DIALECTS)("%s can be turned off alone", async (dialect) => {
    expect(await dialectsFound({ [dialect]: false })).toEqual(DIALECTS.filter((each) => each !== dialect));
  });

  test("further matchers can be named, with their wildcard", async () => {
    expect(await lint("named.ts", {})).toEqual([]);
    const messages = await lint("named.ts", {
      settings: { casewise: { matchers: [{ name: "fold", wildcard: "rest" }] } },
    });
    expect(messages.map(({ line, message }) => [line, message])).toEqual([
      [3, "Match on `v` is not exhaustive: missing b, c."],
      [4, expect.stringContaining("`rest` is the fallback")],
    ]);
  });

  test.each([
    [{ dialect: {} }, 'settings.casewise has no option "dialect". Did you mean "dialects"?'],
    [{ dialects: { swich: false } }, 'Did you mean "switch"?'],
    [{ dialects: { switch: "off" } }, "settings.casewise.dialects.switch must be true or false"],
    [{ matchers: [{}] }, "settings.casewise.matchers[0].name must be a string"],
  ])("a wrong one is an error: %j", async (settings, message) => {
    await expect(lint("gap.ts", { settings: { casewise: settings } })).rejects.toThrow(message);
  });
});

describe("no-duplicate-tag", () => {
  const texts = async (name, options = {}) =>
    (await lint(name, { rules: { "casewise/no-duplicate-tag": ["error", options] } })).map(
      ({ message }) => message,
    );

  test("names the other file", async () => {
    expect(await texts("tags/first.ts")).toEqual([
      'The tag "Shared" of First is also a tag of Second (deep/second.ts:2). Rename one of them.',
    ]);
    expect(await texts("tags/deep/second.ts")).toEqual([expect.stringContaining("First (../first.ts:2)")]);
  });

  test("has an allow list, and can take in plain unions", async () => {
    expect(await texts("tags/first.ts", { allow: ["Shared"] })).toEqual([]);
    expect(await texts("tags/deep/second.ts", { allow: ["Shared"], plainUnions: true })).toEqual([
      'The tag "idle" of Right is also a tag of Left (../first.ts:3). Rename one of them.',
    ]);
  });

  test("follows an edit in the other file", async () => {
    const linter = createLinter(project.root);
    const editSecond = (tag) =>
      linter.lintText(
        `import { sumType } from "casewise";\nexport const Second = sumType("Second", { ${tag}: () => {} });`,
        {
          filePath: project.path("tags/deep/second.ts"),
        },
      );
    await editSecond("Renamed");
    expect(await messagesOf(linter, "tags/first.ts")).toEqual([]);
    await editSecond("Shared");
    expect(await messagesOf(linter, "tags/first.ts")).toHaveLength(1);
  });
});

describe("compiler options", () => {
  const findings = async (options, text) => {
    using own = createProject(
      { "main.ts": `import { match, P } from "casewise";\n${text}` },
      { ...NO_DOM, ...options },
    );
    return (await messagesOf(createLinter(own.root, { preset: "strict" }), "main.ts")).map(
      ({ message }) => message,
    );
  };

  test("without strictNullChecks, a defence against null is needed", async () => {
    const text = `declare const v: "a" | null;\nmatch(v).case("a", () => 1).case(null, () => 2).default(() => 3).parse();`;
    expect(await findings({ strict: false }, text)).toEqual([]);
  });

  test("with exactOptionalPropertyTypes, an optional key does not hold undefined", async () => {
    const text = `declare const v: { a?: 1 };\nmatch(v).case({ a: 1 }, () => 1).parse();`;
    expect(await findings({ exactOptionalPropertyTypes: true }, text)).toEqual([
      expect.stringMatching(/missing \{ a: absent \}\.$/),
    ]);
  });
});
