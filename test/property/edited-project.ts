import { rmSync, statSync, utimesSync } from "node:fs";
import fc from "fast-check";
import { link } from "../support/cli.ts";

// A project in which findings depend on other files in every way that we know of, and random edits of it.

const MODULES = [0, 1, 2, 3, 4];
const tags = fc
  .subarray(['"a"', '"b"', '"c"', '"d"', "null"], { minLength: 1 })
  .map((each) => each.join(" | "));
const moduleName = fc.constantFrom(...MODULES).map((index) => `${index < 2 ? "lib" : "app"}/m${index}`);

/** Each way in which JavaScript can load a type. It exports a value of the type in `js/NAME-type.ts`. */
const LOADERS = {
  require: 'const loaded = require("./require-type"); export const value = loaded.value;',
  destructured: 'const { value: loaded } = require("./destructured-type"); export const value = loaded;',
  inline: 'export const value = require("./inline-type").value;',
  commonjs: 'const loaded = require("./commonjs-type"); exports.value = loaded.value;',
  "import-type": '/** @type {import("./import-type-type").Own} */ export const value = JSON.parse("");',
  "import-tag":
    '/** @import { Own } from "./import-tag-type" */\n/** @type {Own} */ export const value = JSON.parse("");',
};
const loadedType = (type: string) => `export type Own = ${type}; export declare const value: Own;`;

/** Each brings in a type `Other` from elsewhere. */
const borrowing = fc.oneof(
  {
    weight: 3,
    arbitrary: moduleName.chain((name) =>
      fc.constantFrom(
        `import type { Own as Other } from "../${name}";`,
        `import type { All as Other } from "@/${name}";`,
        `type Other = import("../${name}").Own;`,
        `import * as other from "../${name}"; type Other = other.All;`,
        `import other = require("../${name}"); type Other = other.Own;`,
      ),
    ),
  },
  {
    weight: 2,
    arbitrary: fc.constantFrom(
      'import type { Dep as Other } from "dep";',
      'import type { Linked as Other } from "linked";',
      'import type { Own as Other } from "../lib/barrel";',
      'import type { Doc as Other } from "../lib/doc.js";',
      'import type { Open } from "../lib/open"; type Other = Open[keyof Open];',
      ...Object.keys(LOADERS).map(
        (name) => `import { value } from "../js/${name}.js"; type Other = typeof value;`,
      ),
      "type Other = Registry[keyof Registry];",
    ),
  },
);

const extra = fc.oneof(
  { weight: 4, arbitrary: fc.constant("") },
  {
    weight: 3,
    arbitrary: fc.constantFrom(
      'import { sumType } from "casewise"; export const S = sumType("S", { One: 1 });',
      'import { sumType } from "casewise"; export const T = sumType("T", { One: 1, Two: 2 });',
      'export type U = { kind: "x" } | { kind: "y" };',
      'import { Base } from "../lib/classes"; export class Copy implements Base { n = 1 }',
      "// casewise-ignore",
      "const = ;",
    ),
  },
  tags.map((type) => `declare global { interface Registry { extra: ${type} } }`),
  tags.map((type) => `declare module "../lib/open" { interface Open { extra: ${type} } }`),
);

const moduleText = fc.tuple(borrowing, tags, extra).map(
  ([borrowed, own, more]) => `${borrowed}
export type Own = ${own};
export type All = Own | Other;
${more}
export function f(value: Other | "y" | "z") { switch (value) { case "y": case "a": return 1; } }
`,
);

const local = (name: string) => `export type Dep = import("@/${name}").Own;`;
const base = (strict: boolean, entry: object) =>
  JSON.stringify({
    compilerOptions: {
      strict,
      // The standard library would take most of each run.
      noLib: true,
      types: [],
      allowJs: true,
      module: "preserve",
      paths: { "@/*": ["./*"] },
      plugins: [{ name: "casewise-ts-plugin", ...entry }],
    },
  });
const member = JSON.stringify({ extends: "../base.json", include: [".", "../globals"] });
const watcher = (from: string) =>
  `${from}\nexport function f(value: Other | "y" | "z") { switch (value) { case "y": return 1; } }`;

export const START = {
  ...Object.fromEntries(
    Object.entries(LOADERS).flatMap(([name, text]) => [
      [`js/${name}.js`, text],
      [`js/${name}-type.ts`, loadedType('"a"')],
      [`app/of-${name}.ts`, watcher(`import { value } from "../js/${name}.js"; type Other = typeof value;`)],
    ]),
  ),
  "tsconfig.json": JSON.stringify({ files: [], references: [{ path: "lib" }, { path: "app" }] }),
  "base.json": base(true, {}),
  "package.json": "{}",
  "lib/tsconfig.json": member,
  "app/tsconfig.json": member,
  "globals/registry.d.ts": 'interface Registry { first: "a" }',
  "lib/open.ts": 'export interface Open { first: "a" }',
  "lib/barrel.ts": 'export * from "./m0";',
  "lib/doc.js": '/** @typedef {import("./m1").Own} Doc */\nexport {};',
  "lib/classes.ts": `export class Base { n = 1; run() {} }
class Other { private m = 1 }
export function f(value: Base) { switch (true) { case value instanceof Other: return 1; default: return 2; } }`,
  "app/sum.ts": 'import { sumType } from "casewise"; export const S = sumType("Fixed", { One: 1 });',
  "app/union.ts": 'export type V = { kind: "x" } | { kind: "w" };',
  "app/of-dep.ts": watcher('import type { Dep as Other } from "dep";'),
  "app/of-doc.ts": watcher('import type { Doc as Other } from "../lib/doc.js";'),
  "app/of-global.ts": watcher("type Other = Registry[keyof Registry];"),
  "app/of-open.ts": watcher('import type { Open } from "../lib/open"; type Other = Open[keyof Open];'),
  "app/of-link.ts": watcher('import type { Linked as Other } from "linked";'),
  "node_modules/casewise/package.json": '{ "name": "casewise", "version": "0.1.0" }',
  "node_modules/casewise/index.d.ts":
    "export declare function sumType(name: string, variants: object): object;",
  "node_modules/dep/package.json": '{ "name": "dep" }',
  "node_modules/dep/index.d.ts": local("app/m4"),
  "node_modules/dep/other.d.ts": 'export type Dep = "other";',
  "store/one/index.d.ts": 'export type Linked = "one";',
  "store/two/index.d.ts": 'export type Linked = "two";',
  ...Object.fromEntries(
    MODULES.map((index) => [
      `${index < 2 ? "lib" : "app"}/m${index}.ts`,
      `export type Own = "b"; export type All = "c";`,
    ]),
  ),
};

export type Edit = { name: string } & ({ text: string } | { target: string } | { remove: true });

const write = (name: fc.Arbitrary<string> | string, text: fc.Arbitrary<string>) =>
  fc.record({ name: typeof name === "string" ? fc.constant(name) : name, text });
const dependency = fc.oneof(
  tags.map((type) => `export type Dep = ${type};`),
  moduleName.map(local),
);
const shadow = moduleName.chain((name) => fc.constantFrom(`${name}.tsx`, `${name}/index.ts`));
const NESTED_DEPENDENCY = "app/node_modules/dep/index.d.ts";

export const edits: fc.Arbitrary<Edit> = fc.oneof(
  {
    weight: 14,
    arbitrary: write(
      moduleName.map((name) => `${name}.ts`),
      moduleText,
    ),
  },
  write(fc.constantFrom(...Object.keys(LOADERS).map((name) => `js/${name}-type.ts`)), tags.map(loadedType)),
  write(
    shadow,
    tags.map((type) => `export type Own = ${type}; export type All = Own;`),
  ),
  write(
    "globals/more.ts",
    fc.oneof(
      tags.map((type) => `interface Registry { more: ${type} }`),
      moduleName.map((name) => `interface Registry { more: import("../${name}").Own }`),
      fc.constant("export {};"),
    ),
  ),
  write(fc.constantFrom("node_modules/dep/index.d.ts", NESTED_DEPENDENCY), dependency),
  write(
    "node_modules/dep/package.json",
    fc.constantFrom("index", "other").map((name) => `{ "name": "dep", "types": "${name}.d.ts" }`),
  ),
  write(
    "base.json",
    fc
      .tuple(
        fc.boolean(),
        fc.constantFrom(
          {},
          { preset: "strict" },
          { ignore: ["m2.ts"] },
          { rules: { "no-duplicate-tag": ["warn", { plainUnions: true }] } },
        ),
      )
      .map(([strict, entry]) => base(strict, entry)),
  ),
  fc.record({ name: fc.constant("node_modules/linked"), target: fc.constantFrom("store/one", "store/two") }),
  fc.record({
    name: fc.oneof(
      moduleName.map((name) => `${name}.ts`),
      shadow,
      fc.constantFrom("globals/more.ts", NESTED_DEPENDENCY),
    ),
    remove: fc.constant(true as const),
  }),
);

/** In turn, each changes the findings of a file that it does not touch. */
export const FAR_REACHING: [Edit, reached: string][] = [
  ...Object.keys(LOADERS).map((name): [Edit, string] => [
    { name: `js/${name}-type.ts`, text: loadedType('"a" | "gained"') },
    `app/of-${name}.ts`,
  ]),
  [{ name: "lib/m1.ts", text: 'export type Own = "doc";' }, "app/of-doc.ts"],
  [{ name: "app/m4.ts", text: 'export type Own = "through dep";' }, "app/of-dep.ts"],
  [{ name: "app/m3.ts", text: START["app/sum.ts"] }, "app/sum.ts"],
  [{ name: "app/m3.ts", text: `// Moved.\n${START["app/sum.ts"]}` }, "app/sum.ts"],
  [{ name: "app/m3.ts", text: "export {};" }, "app/sum.ts"],
  [
    { name: "globals/more.ts", text: 'interface Registry { more: import("../app/m4").Own }' },
    "app/of-global.ts",
  ],
  [{ name: "app/m4.ts", text: 'export type Own = "behind a global";' }, "app/of-global.ts"],
  [
    { name: "app/m2.ts", text: 'export {}; declare module "../lib/open" { interface Open { b: "b" } }' },
    "app/of-open.ts",
  ],
  [
    {
      name: "lib/m0.ts",
      text: 'import { Base } from "./classes"; export class Copy implements Base { n = 1 }',
    },
    "lib/classes.ts",
  ],
  [{ name: "node_modules/linked", target: "store/one" }, "app/of-link.ts"],
  [{ name: "node_modules/linked", target: "store/two" }, "app/of-link.ts"],
  [{ name: "store/two/index.d.ts", text: 'export type Linked = "owt";' }, "app/of-link.ts"],
  [{ name: "node_modules/dep/package.json", text: '{ "types": "other.d.ts" }' }, "app/of-dep.ts"],
  [{ name: NESTED_DEPENDENCY, text: 'export type Dep = "nearer";' }, "app/of-dep.ts"],
  [{ name: "base.json", text: base(true, { rules: { exhaustive: "warn" } }) }, "app/of-dep.ts"],
];

export function apply(project, edit: Edit) {
  const path = project.path(edit.name);
  if ("text" in edit) {
    const before = statSync(path, { throwIfNoEntry: false });
    project.write(edit.name, edit.text);
    // As a package manager or `cp -p` would.
    if (before) utimesSync(path, before.atime, before.mtime);
    return;
  }
  rmSync(path, { force: true });
  if ("target" in edit) link(project.path(edit.target), path);
}
