import { execFileSync, spawn, spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { satisfies } from "semver";
import { describe, expect, test, vi } from "vitest";
import { BOTH_KINDS, CATCH_ALL, CLI, cliProject, GAP, link, placesOf, runCli } from "../support/cli.ts";
import { REPO_ROOT } from "../support/paths.ts";

const json = JSON.stringify;
const tsconfig = (rest = {}, options = {}) =>
  json({
    compilerOptions: { strict: true, module: "nodenext", lib: ["es5"], types: [], ...options },
    ...rest,
  });
const importing = (module: string) =>
  `import type { State } from "${module}"; ${GAP.replace('"on" | "off"', "State")}`;
const STATE = 'export type State = "on" | "off";';

describe.each(BOTH_KINDS)("on TypeScript %s", (version) => {
  test("packages whose configs are not generated are all named, and the others are checked", () => {
    using project = cliProject(version, {
      "package.json": json({ workspaces: ["apps/*"] }),
      "tsconfig.json": json({ files: [], references: [{ path: "apps/kit" }] }),
      "apps/kit/tsconfig.json": json({ extends: "./.svelte-kit/tsconfig.json" }),
      "apps/nuxt3/tsconfig.json": json({ extends: "./.nuxt/tsconfig.json" }),
      "apps/nuxt4/tsconfig.json": json({ files: [], references: [{ path: "./.nuxt/tsconfig.app.json" }] }),
      "apps/plain/tsconfig.json": tsconfig(),
      ...Object.fromEntries(
        ["kit", "nuxt3", "nuxt4", "plain"].flatMap((name) => [
          [`apps/${name}/package.json`, json({ name })],
          [`apps/${name}/a.ts`, GAP],
        ]),
      ),
    });
    const { status, stdout, stderr } = project.check("--format", "json");
    expect(status).toBe(2);
    const report = JSON.parse(stdout);
    expect(placesOf(report)).toEqual(["apps/plain/a.ts:2 exhaustive"]);
    expect(report.summary.unread[0]).toMatch(/^3 projects with broken configs/);
    expect(stderr.match(/run `.*/g)).toEqual([
      "run `npx svelte-kit sync` in apps/kit.",
      "run `npx nuxt prepare` in apps/nuxt3.",
      "run `npx nuxt prepare` in apps/nuxt4.",
    ]);

    expect(project.check("--suppress-all")).toMatchObject({ status: 2, stdout: "" });
    expect(existsSync(project.path("casewise-suppressions.json"))).toBe(false);
  });

  test("a Deno workspace is checked through its imports, without errors for Deno's globals", () => {
    using project = cliProject(version, {
      "app/deno.jsonc": `{ // Ours.
        "imports": { "@/": "./src/", "state": "./src/state.ts", "remote": "jsr:@std/remote" },
        "compilerOptions": { "lib": ["deno.window"], "jsx": "precompile" },
        "exclude": ["built/"], "workspace": ["./libs/*"], }`,
      "app/src/state.ts": `${STATE} Deno.exit();`,
      "app/a.ts": importing("@/state.ts"),
      "app/b.ts": importing("@ours/lib"),
      "app/c.ts": importing("remote"),
      "app/built/d.ts": GAP,
      "app/libs/lib/deno.json": json({
        name: "@ours/lib",
        exports: "./mod.ts",
        imports: { own: "./mod.ts" },
      }),
      "app/libs/lib/mod.ts": STATE,
      "app/libs/lib/e.ts": importing("state"),
      "app/libs/lib/f.ts": importing("own"),
    });
    const { stdout, stderr } = runCli(project.path("app"), ["check", "--typecheck", "--format", "json"]);
    expect(stderr).toContain("Not type-checked: 2 Deno projects (use deno check).");
    const report = JSON.parse(stdout);
    expect(placesOf(report)).toEqual(
      ["a", "b", "libs/lib/e", "libs/lib/f"].map((name) => `${name}.ts:2 exhaustive`),
    );
    expect(report.skipped).toMatchObject([{ file: "c.ts", reason: "unresolved" }]);
  });

  test("a plugin entry is read from the base that the compiler finds", () => {
    const strict = tsconfig({}, { plugins: [{ name: "casewise-ts-plugin", preset: "strict" }] });
    const bases = {
      a: "with-main",
      b: "with-types/base",
      c: "..\\bases\\strict.json",
      d: "with-main\\tsconfig",
    };
    using project = cliProject(version, {
      "tsconfig.json": json({ files: [], references: Object.keys(bases).map((path) => ({ path })) }),
      "node_modules/with-main/package.json": json({ main: "other.json" }),
      "node_modules/with-main/other.json": "{}",
      "node_modules/with-main/tsconfig.json": strict,
      "node_modules/with-types/package.json": json({ exports: { "./base": { types: "./strict.json" } } }),
      "node_modules/with-types/strict.json": strict,
      "bases/strict.json": strict,
      ...Object.fromEntries(
        Object.entries(bases).flatMap(([name, base]) => [
          [`${name}/tsconfig.json`, json({ extends: base })],
          [`${name}/a.ts`, CATCH_ALL],
        ]),
      ),
    });
    expect(placesOf(project.json())).toEqual(
      Object.keys(bases).map((name) => `${name}/a.ts:5 no-hidden-variants`),
    );
  });
});

test("an unbuilt sibling without source is named as the cause of unresolved types", () => {
  using project = cliProject("7.1", {
    "app/tsconfig.json": tsconfig(),
    "app/package.json": json({ dependencies: { schema: "*" } }),
    "app/a.ts": importing("schema"),
    "schema/package.json": json({ name: "schema", types: "generated/index.d.ts" }),
  });
  link(project.path("schema"), project.path("node_modules/schema"));
  expect(project.check("-p", "app").stdout).toContain("1 whose type did not resolve (build schema first).");
});

test.each([
  ["parser", `${"{".repeat(5000)}${"}".repeat(5000)}`],
  ["binder", `declare const a: any; a${".b".repeat(20_000)};`],
])("a file that overflows the stack of the %s is named", (_, text) => {
  using project = cliProject("6.0", { "a.ts": GAP, "deep.ts": text });
  expect(project.check()).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("Cannot read deep.ts: it is nested too deeply"),
  });
});

test("the peers of the git install admit a project on ESLint 8", () => {
  const { peerDependencies } = JSON.parse(readFileSync(join(REPO_ROOT, "package.json"), "utf8"));
  const installed = {
    eslint: "8.57.1",
    "@typescript-eslint/parser": "6.21.0",
    "typescript-eslint": "7.18.0",
  };
  for (const [name, version] of Object.entries(installed))
    expect(satisfies(version, peerDependencies[name]), name).toBe(true);
});

describe.runIf(process.platform === "linux")("the compiler ends with the command", () => {
  const read = (path: string) => (existsSync(path) ? readFileSync(path, "utf8") : "");
  const hasEnded = (pid: number) => !/^State:\s+[^ZX\s]/m.test(read(`/proc/${pid}/status`));
  const hasOpen = (pid: number, name: string) =>
    spawnSync("ls", ["-l", `/proc/${pid}/fd`], { encoding: "utf8" }).stdout.includes(name);
  const childrenOf = (pid: number) =>
    read(`/proc/${pid}/task/${pid}/children`).split(" ").filter(Boolean).map(Number);

  test.each([
    ["SIGINT", []],
    ["SIGTERM", ["--watch"]],
  ] as const)("on %s, with %j", async (signal, flags) => {
    using project = cliProject("7.1", { "a.ts": `/// <reference path="./endless.d.ts" />\n${GAP}` });
    // A file that never ends keeps the compiler in the middle of a request.
    execFileSync("mkfifo", [project.path("endless.d.ts")]);
    const writer = spawn("sh", ["-c", "exec sleep 300 3<>endless.d.ts"], { cwd: project.root });
    const command = spawn(process.execPath, [CLI, "check", ...flags], { cwd: project.root, stdio: "ignore" });
    try {
      const busy = () => childrenOf(command.pid).find((pid) => hasOpen(pid, "endless.d.ts"));
      const compiler = await vi.waitUntil(busy, { timeout: 60_000 });
      command.kill(signal);
      await expect.poll(() => hasEnded(compiler), { timeout: 30_000 }).toBe(true);
    } finally {
      for (const child of [command, writer]) child.kill("SIGKILL");
    }
  });
});
