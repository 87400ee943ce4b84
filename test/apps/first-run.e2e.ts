// A new user's first run, on fresh apps, from packed tarballs.
import { cpSync, existsSync, mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { run, succeed } from "../packaging/consumer.ts";
import { GAP, installedAt, placesOf } from "../support/cli.ts";
import { REPO_ROOT } from "../support/paths.ts";
import { appAt, cli, oxlintConfig, plugin, scaffold } from "./app.ts";

const VITE = ["create-vite@9.4.1", "--template", "react-ts", "--no-interactive"];
const YARN = "@yarnpkg/cli-dist@4.18.1";
const NEXT = ["create-next-app@16.4.3", "--yes", "--skip-install", "--disable-git", "--use-npm"];

const STATE = 'export type State = "on" | "off";';
const importing = (module: string) =>
  `import type { State } from "${module}"; ${GAP.replace('"on" | "off"', "State")}`;
const gapIn = (file: string) => [`${file}:2 Switch on State is not exhaustive: missing "off".`];

test.each(["tarballs", "git"])("a Vite app, from %s, keeps its tsc and is checked by ours", (source) => {
  const app = scaffold(`vite-${source}`, VITE);
  const isGit = source === "git";
  app.install(...(isGit ? [`casewise@git+${pathToFileURL(REPO_ROOT).href}`] : [cli, plugin]));
  expect(app.npx("tsc", "--version").stdout).toMatch(/^Version 7\.0\./);
  expect(app.npx("casewise", "check", "--typecheck")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^No findings.*bundled TypeScript 7\.1/),
  });

  app.write("src/state.ts", STATE);
  app.write("src/Label.tsx", importing("./state.ts"));
  expect(app.check()).toEqual(gapIn("src/Label.tsx"));
  app.write(".oxlintrc.json", oxlintConfig(isGit ? "casewise/eslint-plugin" : undefined));
  expect(app.oxlint("src")).toEqual(gapIn("src/Label.tsx"));
});

test("a Next.js app is checked by the command, and by its own ESLint with one line added", () => {
  const app = scaffold("next", NEXT);
  app.install(cli, plugin);
  expect(app.npx("casewise", "check")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("(TypeScript 5."),
  });

  app.write("lib/state.ts", STATE);
  app.write("app/(shop)/[id]/label.tsx", importing("@/lib/state"));
  expect(app.check()).toEqual(gapIn("app/(shop)/[id]/label.tsx"));
  app.write(
    "with-casewise.config.mjs",
    `import next from "./eslint.config.mjs";
    import casewise from "eslint-plugin-casewise";
    export default [...next, casewise.configs.recommended];`,
  );
  expect(app.eslint("--config", "with-casewise.config.mjs")).toEqual(app.check());
});

test("a pnpm monorepo that has never been built", () => {
  const repo = appAt("monorepo");
  repo.write("package.json", { private: true });
  repo.write("pnpm-workspace.yaml", "packages:\n  - apps/*\n  - packages/*\n");
  repo.write("packages/core/package.json", {
    name: "@shop/core",
    type: "module",
    exports: { ".": { types: "./dist/index.d.ts", default: "./dist/index.js" } },
    devDependencies: { typescript: "5.9.3" },
  });
  repo.write("packages/core/tsconfig.json", {
    compilerOptions: { strict: true, module: "nodenext", declaration: true, outDir: "dist" },
    include: ["src"],
  });
  repo.write("packages/core/src/index.ts", STATE);
  mkdirSync(repo.path("apps"));
  scaffold("monorepo/apps/web", VITE).write("src/label.ts", importing("@shop/core"));
  succeed(repo.path("apps/web"), "npm", ["pkg", "set", "dependencies.@shop/core=workspace:*"]);
  succeed(repo.root, "pnpm", ["add", "--workspace-root", "--save-dev", "--prefer-offline", cli]);
  succeed(repo.root, "pnpm", ["install", "--prefer-offline", "--no-frozen-lockfile"]);

  expect(repo.check()).toEqual(gapIn("apps/web/src/label.ts"));
  expect(repo.places("--typecheck")).toEqual(["apps/web/src/label.ts:2 exhaustive"]);
  expect(existsSync(repo.path("packages/core/dist"))).toBe(false);
});

test.each(["5.9.3", "none"])("a Yarn workspace under Plug'n'Play, with TypeScript %s", (version) => {
  const repo = appAt(`yarn-${version}`);
  const yarn = (...args: string[]) =>
    run(repo.root, "npx", ["--yes", "--package", YARN, "--", "yarn", ...args]);
  const devDependencies = {
    "casewise-cli": `file:${cli}`,
    ...(version !== "none" && { typescript: version }),
  };
  repo.write("package.json", { private: true, workspaces: ["app", "core"], devDependencies });
  repo.write("yarn.lock", "");
  repo.write(".yarnrc.yml", {
    npmRegistryServer: succeed(repo.root, "npm", ["config", "get", "registry"]).trim(),
    globalFolder: repo.path(".yarn/global"),
    enableImmutableInstalls: false,
    enableTelemetry: false,
  });
  repo.write("core/package.json", { name: "core", exports: "./dist/index.js" });
  repo.write("core/src/index.ts", STATE);
  repo.write("app/package.json", { dependencies: { core: "workspace:*", "ts-pattern": "5.9.2" } });
  repo.write("app/tsconfig.json", { compilerOptions: { strict: true, module: "preserve" } });
  repo.write("app/a.ts", importing("core"));
  repo.write(
    "app/b.ts",
    'import { match } from "ts-pattern"; export const f = (v: 1 | 2) => match(v).with(1, () => 1).run();',
  );
  expect(yarn("install")).toMatchObject({ status: 0 });
  const report = JSON.parse(yarn("casewise", "check", "--format", "json").stdout);
  expect(placesOf(report)).toEqual(["app/a.ts:2 exhaustive", "app/b.ts:1 exhaustive"]);
  expect(report.summary.typescript).toBe(version === "none" ? "7.1.2" : version);
});

test("a JavaScript app with a jsconfig gets no tsc", () => {
  const app = scaffold("javascript", [...NEXT, "--js", "--no-eslint"]);
  app.install(cli);
  expect(existsSync(app.path("node_modules/.bin/tsc"))).toBe(false);
  expect(app.check()).toEqual([]);
  app.write("lib/state.js", '/** @typedef {"on" | "off"} State */ export {};');
  app.write(
    "app/label.js",
    `/** @param {import("@/lib/state").State} state */ ${GAP.replace(': "on" | "off"', "")}`,
  );
  expect(app.check()).toEqual(gapIn("app/label.js"));
});

test("on effect, ESLint without types and oxlint give the command's findings", () => {
  const effect = appAt("effect");
  cpSync(join(installedAt("effect-3"), "src"), effect.path("src"), { recursive: true });
  const { dependencies } = JSON.parse(readFileSync(join(installedAt("effect-3"), "package.json"), "utf8"));
  effect.write("package.json", { private: true, type: "module", dependencies });
  effect.write("tsconfig.json", {
    compilerOptions: {
      strict: true,
      exactOptionalPropertyTypes: true,
      module: "nodenext",
      target: "es2022",
      types: [],
    },
    include: ["src"],
  });
  const compilers = [
    "typescript@npm:@typescript/typescript6@6.0.2",
    "@typescript/native@npm:typescript@7.1.2",
  ];
  effect.install(cli, plugin, ...compilers, "eslint@10", "oxlint@1.98.0");
  effect.write(".oxlintrc.json", oxlintConfig());
  effect.write(
    "eslint.config.js",
    `import casewise from "eslint-plugin-casewise";
    const { parser } = casewise.configs.base.languageOptions;
    export default [{ files: ["**/*.ts"], languageOptions: { parser } }, casewise.configs.recommended];`,
  );
  const findings = effect.check();
  expect(findings.length).toBeGreaterThan(0);
  expect(effect.oxlint("src")).toEqual(findings);
  expect(effect.eslint("src")).toEqual(findings);
});
