// Small copies of the layouts that users have. `npm run test:apps` tries the real ones.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { BOTH_KINDS, CATCH_ALL, compilerAt, COMPLETE, GAP, link, placesOf, runCli } from "../support/cli.ts";
import { temporaryFolder } from "../support/folder.ts";

/** A folder outside the repository, so that it sees no compiler but the one that it is given. */
function layout(files: Record<string, string | object>, links: Record<string, string> = {}) {
  const { root, write, remove } = temporaryFolder("layout");
  onTestFinished(remove);
  for (const [name, content] of Object.entries(files)) write(name, content);
  for (const [name, target] of Object.entries(links))
    link(target.startsWith("./") ? join(root, target) : target, join(root, name));
  const check = (...args: string[]) => runCli(root, ["check", ...args]);
  const json = (...args: string[]) => {
    const { status, stdout, stderr } = check("--format", "json", ...args);
    if (status === 2) throw new Error(stderr);
    return JSON.parse(stdout);
  };
  const filesWithFindings = (...args: string[]) => json(...args).findings.map(({ file }) => file);
  return { root, check, json, filesWithFindings };
}

const config = (rest = {}, options = {}) => ({
  compilerOptions: { module: "preserve", lib: ["es5"], types: [], ...options },
  ...rest,
});
const STATE = 'export type State = "on" | "off";';
const importing = (module: string) =>
  `import type { State } from "${module}"; ${GAP.replace('"on" | "off"', "State")}`;
const JS_GAP = `/** @param {import("lib/state").State} state */ ${GAP.replace(': "on" | "off"', "")}`;
const refusal = (cause: string | RegExp) => ({ status: 2, stdout: "", stderr: expect.stringMatching(cause) });

describe("an app", () => {
  test("of Vite, on TypeScript 7.0, is checked by the bundled compiler", () => {
    const app = layout({
      "node_modules/typescript/package.json": { name: "typescript", version: "7.0.2" },
      "tsconfig.json": {
        files: [],
        references: [{ path: "./tsconfig.app.json" }, { path: "./tsconfig.node.json" }],
      },
      "tsconfig.app.json": config({ include: ["src"] }, { jsx: "react-jsx" }),
      "tsconfig.node.json": config({ include: ["vite.config.ts"] }),
      "vite.config.ts": COMPLETE,
      "src/App.tsx": GAP,
    });
    expect(app.check()).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/in 2 files.*bundled TypeScript 7\.1/),
    });
    expect(app.filesWithFindings("src/App.tsx")).toEqual(["src/App.tsx"]);
  });

  test("of Next.js is checked by its own compiler, or by ours if asked", () => {
    const options = {
      plugins: [{ name: "next" }],
      paths: { "@/*": ["./*"] },
      allowJs: true,
      incremental: true,
    };
    const app = layout(
      {
        "tsconfig.json": config(
          { include: ["next-env.d.ts", "**/*.ts", "**/*.tsx", ".next/types/**/*.ts"] },
          options,
        ),
        "next-env.d.ts": 'import "./.next/types/routes.d.ts";',
        "lib/state.ts": STATE,
        "app/(shop)/[id]/page.tsx": importing("@/lib/state"),
      },
      { "node_modules/typescript": compilerAt("5.9") },
    );
    for (const [typescript, ...args] of [["5.9.3"], ["7.1.2", "--compiler", "bundled"]])
      expect(app.json(...args)).toMatchObject({
        findings: [{ file: "app/(shop)/[id]/page.tsx" }],
        summary: { typescript },
      });
  });

  test("in JavaScript needs a jsconfig and no TypeScript, and its built copy is left out", () => {
    const app = layout({
      "jsconfig.json": { compilerOptions: { baseUrl: "src", lib: ["es5"], moduleResolution: "node" } },
      "src/lib/state.js": '/** @typedef {"on" | "off"} State */ export {};',
      "src/a.js": JS_GAP,
      "dist/a.js": JS_GAP,
    });
    expect(app.filesWithFindings()).toEqual(["src/a.js"]);
  });

  test("on an old TypeScript keeps the meaning of its tsconfig", () => {
    const app = layout({
      "node_modules/typescript/package.json": { name: "typescript", version: "4.9.5" },
      "node_modules/@types/globals/index.d.ts": 'type Global = "on" | "off" | null;',
      "node_modules/old/package.json": { exports: "./index.js" },
      "node_modules/old/deep.d.ts": STATE,
      "tsconfig.json": {
        compilerOptions: {
          target: "es5",
          module: "commonjs",
          lib: ["es5"],
          importsNotUsedAsValues: "error",
          baseUrl: ".",
          paths: { "~/*": ["src/*"] },
        },
      },
      "src/state.ts": STATE,
      "a.ts": GAP.replace('"on" | "off"', "Global"),
      "b.ts": importing("old/deep"),
      "c.ts": importing("~/state"),
    });
    expect(
      app.json("--typecheck").findings.map(({ message }) => /missing.*/.exec(message)?.[0] ?? message),
    ).toEqual(Array(3).fill('missing "off".'));
  });
});

describe("a workspace", () => {
  const packages = {
    "packages/a/package.json": {},
    "packages/a/tsconfig.json": config(),
    "packages/a/a.ts": GAP,
    "packages/b/package.json": {},
    "packages/b/jsconfig.json": config(),
    "packages/b/b.ts": GAP,
    "packages/left-out/package.json": {},
    "packages/left-out/tsconfig.json": config(),
    "packages/left-out/c.ts": GAP,
  };
  const globs = ["./packages/*/", "!**/left-out"];

  test.each([
    ["npm and Bun", { "package.json": { workspaces: globs } }],
    ["Yarn", { "package.json": { workspaces: { packages: ["packages/{a,b}"], nohoist: [] } } }],
    [
      "pnpm",
      { "pnpm-workspace.yaml": "\ufeffpackages:\r\n  - packages/** # all\r\n  - '!packages/left-out'\r\n" },
    ],
  ])("of %s is checked from its root", (_, root) => {
    const { check } = layout({ ...packages, ...root });
    const { status, stdout } = check();
    expect(status).toBe(1);
    expect(stdout).toMatch(/2 errors.* in 2 files.*Not read: .*packages\/left-out\/tsconfig\.json/);
  });

  test("gives a file to the nearest config, and the root's entry to packages without one", () => {
    const plugins = [{ name: "casewise-ts-plugin", preset: "strict", ignore: ["packages/b"] }];
    const { json } = layout({
      ...packages,
      "package.json": { workspaces: globs },
      "tsconfig.json": config({ exclude: ["**/left-out"] }, { plugins }),
      "root.ts": GAP,
      "packages/a/tsconfig.json": config({}, { paths: { "~/*": ["./*"] } }),
      "packages/a/state.ts": STATE,
      "packages/a/a.ts": importing("~/state"),
      "packages/a/strict.ts": CATCH_ALL,
    });
    const ofPackage = ["packages/a/a.ts:2 exhaustive", "packages/a/strict.ts:5 no-hidden-variants"];
    expect(placesOf(json("--typecheck"))).toEqual([...ofPackage, "root.ts:2 exhaustive"]);
    expect(placesOf(json("packages"))).toEqual(ofPackage);
    expect(placesOf(json("packages/a/a.ts"))).toEqual(ofPackage.slice(0, 1));
  });

  test.each([{}, { baseUrl: "." }])(
    "finds a package's `types` from that package's folder, with %j",
    (options) => {
      const { json } = layout({
        "package.json": { workspaces: ["app"] },
        "app/package.json": {},
        "app/tsconfig.json": config({}, { types: ["tool/client"], ...options }),
        "app/node_modules/tool/package.json": { exports: { "./client": { types: "./globals.d.ts" } } },
        "app/node_modules/tool/globals.d.ts": 'type Global = "on" | "off";',
        "app/a.ts": GAP.replace('"on" | "off"', "Global"),
      });
      expect(placesOf(json("--typecheck"))).toEqual(["app/a.ts:2 exhaustive"]);
    },
  );

  test("has its packages without a config checked, or named if they hold only JavaScript", () => {
    const { check } = layout({
      "package.json": { workspaces: ["*"] },
      "typed/package.json": {},
      "typed/src/a.ts": GAP,
      "plain/package.json": {},
      "plain/index.js": "",
      "base/package.json": {},
      "base/tsconfig.json": config(),
    });
    expect(check().stdout).toMatch(/typed\/src\/a\.ts[^]*Not read: 1 package without a config \(plain\)\./);
  });

  test.each(BOTH_KINDS)("that was never built is read from source, on TypeScript %s", (version) => {
    const imports = [
      "bundled",
      "bundled/sub",
      "bundled/parts/x",
      "compiled",
      "compiled/out/js/deep",
      "built",
    ];
    const { json, check } = layout(
      {
        "pnpm-workspace.yaml": "packages: [app, libs/*]",
        "app/package.json": {
          dependencies: { bundled: "workspace:*", compiled: "workspace:*", built: "workspace:*" },
        },
        "app/tsconfig.json": config({}, { paths: { "@/*": ["./wrong/*"] } }),
        "app/wrong/state.ts": 'export type State = "on" | "wrong";',
        ...Object.fromEntries(imports.map((module, index) => [`app/${index}.ts`, importing(module)])),
        "libs/bundled/package.json": {
          exports: {
            ".": { types: "./dist/my-lib.d.mts", default: "./dist/my-lib.mjs" },
            "./sub": { import: "./dist/esm/sub.js" },
            "./parts/*": { types: "./dist/parts/*.d.ts" },
          },
        },
        "libs/bundled/tsconfig.json": config({}, { noEmit: true, paths: { "@/*": ["./src/*"] } }),
        "libs/bundled/src/index.ts": 'export type { State } from "@/state";',
        "libs/bundled/src/state.ts": STATE,
        "libs/bundled/src/sub/index.ts": STATE,
        "libs/bundled/src/parts/x.tsx": STATE,
        "libs/compiled/package.json": { main: "out/js/main.js" },
        "libs/compiled/tsconfig.json": config({}, { rootDir: "code", outDir: "out/js" }),
        "libs/compiled/code/main.ts": STATE,
        "libs/compiled/code/deep.ts": STATE,
        "libs/built/package.json": { main: "dist/index.js" },
        "libs/built/dist/index.d.ts": STATE,
        "libs/built/src/index.ts": 'export type State = "on" | "newer";',
      },
      {
        "node_modules/typescript": compilerAt(version),
        ...Object.fromEntries(
          ["bundled", "compiled", "built"].map((name) => [`app/node_modules/${name}`, `./libs/${name}`]),
        ),
      },
    );
    expect(json("--typecheck").findings.map(({ file, message }) => `${file} ${message}`)).toEqual(
      imports.map((_, index) => `app/${index}.ts Switch on State is not exhaustive: missing "off".`),
    );
    expect(check("-p", "app").stdout).toContain(
      "Not read: 3 linked packages (libs/built, libs/bundled, libs/compiled).",
    );
  });

  test.each([
    ["pnpm-workspace.yaml", "packages: [a", /pnpm-workspace\.yaml.*line 1/],
    ["pnpm-workspace.yaml", "packages: a", /pnpm-workspace\.yaml.*must be a list/],
    ["package.json", '{ "workspaces": ["a"], }', /package\.json.*JSON/],
    ["package.json", '{ "workspaces": [1] }', /package\.json.*"workspaces" must be a list/],
  ])("with a broken %s is refused: %s", (name, text, cause) => {
    const { check, root } = layout({ [name]: text, "tsconfig.json": config(), "a.ts": GAP });
    expect(check("--add-missing-arms")).toEqual(refusal(cause));
    expect(readFileSync(join(root, "a.ts"), "utf8")).toBe(GAP);
  });
});

describe("projects side by side", () => {
  const sides = {
    "client/tsconfig.json": config(),
    "client/a.ts": GAP,
    "server/tsconfig.json": config({ include: ["src"] }),
    "server/src/b.ts": GAP,
    "server/src/inner/tsconfig.json": config({ files: ["listed.ts"] }),
    "server/src/inner/listed.ts": COMPLETE,
    "server/src/inner/c.ts": GAP,
    "README.md": "",
  };
  const ALL = ["client/a.ts", "server/src/b.ts", "server/src/inner/c.ts"];

  test("are found from the folder above, by -p, and by their files", () => {
    const { filesWithFindings } = layout(sides);
    expect(filesWithFindings()).toEqual(ALL);
    expect(filesWithFindings("-p", "client", "-p", "server/tsconfig.json")).toEqual(ALL);
    expect(filesWithFindings(...ALL)).toEqual(ALL);
    expect(filesWithFindings(".", "--ignore", "inner")).toEqual(ALL.slice(0, 2));
  });

  test("are found below a base config, and a broken one can be left out", () => {
    const { check, filesWithFindings } = layout({
      ...sides,
      "tsconfig.json": { files: [] },
      "client/tsconfig.json": { extends: "./.generated/tsconfig.json" },
    });
    expect(check()).toEqual({
      ...refusal(/\.generated[^]*--ignore client/),
      stdout: expect.stringContaining("1 project with a broken config"),
    });
    expect(filesWithFindings("--ignore", "client")).toEqual(ALL.slice(1));
  });

  test("take the files of a commit, whatever their kinds", () => {
    const { check, filesWithFindings } = layout(sides);
    const lenient = "--no-error-on-unmatched-pattern";
    expect(check("README.md", "client/a.ts")).toEqual(refusal("README.md is outside the project"));
    expect(filesWithFindings(lenient, "README.md", "gone.ts", "client/a.ts")).toEqual(["client/a.ts"]);
    expect(filesWithFindings(lenient, "gone.ts")).toEqual([]);
  });
});

describe("what was not read", () => {
  test("is named by kind, unless it is ignored", () => {
    const { check } = layout({
      "tsconfig.json": config(),
      "a.ts": COMPLETE,
      "a.astro": "",
      "src/b.astro": "",
    });
    expect(check()).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("Not read: 2 .astro files."),
    });
    expect(check("--ignore", "*.astro").stdout).not.toContain("Not read");
  });

  test.each(BOTH_KINDS)("fails the run if a content mapper was to read it, on TypeScript %s", (version) => {
    const { check } = layout(
      {
        "base.json": config({ contentMappers: [{ package: "mapper", extensions: [".mapped"] }] }),
        "tsconfig.json": { extends: "./base.json" },
        "node_modules/mapper/package.json": {
          name: "mapper",
          version: "1.0.0",
          typescript: { contentMapper: { exec: ["node", "index.js"] } },
        },
        "a.ts": COMPLETE,
        "b.mapped": GAP,
      },
      { "node_modules/typescript": compilerAt(version) },
    );
    expect(check()).toEqual(refusal(/b\.mapped.*contentMappers/));
    expect(check("--ignore", "*.mapped").status).toBe(0);
  });
});
