// Code in a run's folders is either checked or named.
import { spawnSync } from "node:child_process";
import { chmodSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { BOTH_KINDS, CLI, compilerAt, COMPLETE, GAP, link, runCli } from "../support/cli.ts";
import { temporaryFolder } from "../support/folder.ts";

function layout(files: Record<string, string | object>) {
  const { root, write, remove } = temporaryFolder("unread");
  onTestFinished(remove);
  for (const [name, content] of Object.entries(files)) write(name, content);
  const run = (...args: string[]) => {
    const { status, stdout, stderr } = runCli(root, ["check", "--format", "json", ...args]);
    if (status === 2) throw new Error(stderr);
    const { findings, summary } = JSON.parse(stdout);
    return { status, gaps: findings.map(({ file }) => file), unread: summary.unread };
  };
  return { root, run };
}

const config = (rest = {}, options = {}) => ({
  compilerOptions: { module: "preserve", lib: ["es5"], types: [], ...options },
  ...rest,
});
const each = (paths: string[], content: string | object) =>
  Object.fromEntries(paths.map((path) => [path, content]));
const packagesIn = (folders: string[], manifest = "package.json") => ({
  ...each(
    folders.map((folder) => `${folder}/${manifest}`),
    "{}",
  ),
  ...each(
    folders.map((folder) => `${folder}/tsconfig.json`),
    config(),
  ),
  ...each(
    folders.map((folder) => `${folder}/a.ts`),
    GAP,
  ),
});

describe("the closing count", () => {
  test("names source that no config takes in", () => {
    const { run } = layout({
      "tsconfig.json": config({ include: ["src"] }),
      "src/a.ts": COMPLETE,
      ...each(["src/a.tsx", "src/old.js", "scripts/seed.ts", ".github/release.mjs", "vite.config.ts"], GAP),
    });
    expect(run()).toEqual({
      status: 0,
      gaps: [],
      unread: [
        "3 TypeScript files (scripts/seed.ts, src/a.tsx, vite.config.ts)",
        "2 JavaScript files (.github/release.mjs, src/old.js)",
      ],
    });
    const inSrc = ["1 TypeScript file (src/a.tsx)", "1 JavaScript file (src/old.js)"];
    expect(run("src").unread).toEqual(inSrc);
    expect(run("-p", ".").unread).toEqual(inSrc);
  });

  test("is silent on output, on what is ignored, and on plain settings", () => {
    const plugins = [{ name: "casewise-ts-plugin", ignore: ["legacy"] }];
    const { run } = layout({
      ".git/HEAD": "",
      ".gitignore": "generated/\n*.gen.ts\n",
      "tools/.gitignore": "!kept.gen.ts\n",
      "tsconfig.json": config({ include: ["src"] }, { outDir: "lib", plugins }),
      "src/a.ts": COMPLETE,
      ...each(["eslint.config.js", "vite.config.ts", ".prettierrc.cjs"], "export default { testMatch: [] };"),
      ...each(["lib/a.js", "dist/a.js", ".next/a.js", "node_modules/x/a.ts", "public/x.min.js"], GAP),
      ...each(
        ["tools/generated/a.ts", "tools/a.gen.ts", "tools/kept.gen.ts", "legacy/a.ts", "env.d.ts"],
        GAP,
      ),
    });
    expect(run().unread).toEqual(["1 TypeScript file (tools/kept.gen.ts)"]);
  });

  test("names Angular templates, and no other HTML", () => {
    const component = (field: string) =>
      `import { Component } from "@angular/core";\n@Component({ ${field} }) export class C {}`;
    const { run } = layout({
      "node_modules/@angular/core/package.json": { name: "@angular/core" },
      "tsconfig.json": config(),
      "app.ts": component('templateUrl: "./views/app.html"'),
      "inline.ts": component("template: `@switch (state) {}`"),
      ...each(["views/app.html", "index.html"], ""),
    });
    expect(run().unread).toEqual(["2 Angular templates (inline.ts, views/app.html)"]);
  });

  test.skipIf(process.platform === "win32").each(BOTH_KINDS)(
    "names what it may not read, on TypeScript %s",
    (version) => {
      const { root } = layout({
        "tsconfig.json": config({ include: ["src"] }),
        "src/a.ts": 'import "../lib/secret";',
        ...each(["src/locked/a.ts", "lib/secret.ts"], GAP),
      });
      link(compilerAt(version), join(root, "node_modules/typescript"));
      const setModes = (mode: number) =>
        ["src/locked", "lib/secret.ts"].forEach((path) => chmodSync(join(root, path), mode));
      chmodSync(root, 0o755);
      setModes(0);
      // Permissions do not bind the superuser.
      const user = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : {};
      const { stdout, stderr } = spawnSync(process.execPath, [CLI, "check"], {
        cwd: root,
        encoding: "utf8",
        ...user,
      });
      setModes(0o755);
      expect(stdout + stderr).toContain("Not read: 2 unreadable paths (lib/secret.ts, src/locked).");
    },
  );

  test("names a file that is too large to read", () => {
    const { root, run } = layout({
      "tsconfig.json": config({ files: ["a.ts"] }),
      "a.ts": COMPLETE,
      "big.ts": GAP,
    });
    truncateSync(join(root, "big.ts"), 2 ** 29);
    expect(run().unread).toEqual(["1 unreadable path (big.ts)"]);
  });
});

describe("a run checks", () => {
  test("the packages that npm finds", () => {
    const found = [".tools/a", "apps/(shop)/a", "apps/a", "libs/back", "rooted/a", "windows/a"];
    const globs = ["{.tools,apps}/*", "apps/(shop)/*", "/rooted/*", "windows\\*"];
    const { run } = layout({
      "package.json": { workspaces: [...globs, "libs/*", "!libs/back", "!libs/out/**", "libs/back"] },
      ...packagesIn([...found, "libs/out", "apps/shop/a", "rooted/.hidden"]),
    });
    expect(run().gaps).toEqual(found.map((folder) => `${folder}/a.ts`));
  });

  test("the packages that pnpm finds", () => {
    const { run } = layout({
      "pnpm-workspace.yaml": 'packages: ["!libs/out", "(apps|libs)/**", "libs/out"]',
      ...packagesIn(["apps/a", "libs/out"], "package.yaml"),
      ...packagesIn(["libs/deep/a"], "package.json5"),
    });
    expect(run().gaps).toEqual(["apps/a/a.ts", "libs/deep/a/a.ts"]);
  });

  test("Nx projects at any depth", () => {
    const { run } = layout({
      "nx.json": {},
      "tsconfig.base.json": config(),
      ...packagesIn(["apps/web", "libs/a/b/c/d"], "project.json"),
      "libs/a/b/c/e/project.json": {},
      "libs/a/b/c/e/tsconfig.lib.json": config(),
      "libs/a/b/c/e/a.ts": GAP,
    });
    const gaps = ["apps/web/a.ts", "libs/a/b/c/d/a.ts", "libs/a/b/c/e/a.ts"];
    expect(run()).toEqual({ status: 1, gaps, unread: undefined });
    expect(run("libs").gaps).toEqual(gaps.slice(1));
  });

  test.each(BOTH_KINDS)(
    "components under `files`, behind a link and in .vitepress, on TypeScript %s",
    (version) => {
      const found = ["Named.vue", "docs/.vitepress/theme/A.vue", "shared/Linked.vue", "src/.hidden/A.vue"];
      const { root, run } = layout({
        "tsconfig.json": config({ files: ["Named.vue"], include: ["src", "docs", "src/**/.hidden/*"] }),
        "src/a.ts": COMPLETE,
        ...each(found, `<script lang="ts">\n${GAP}</script>`),
      });
      link(compilerAt(version), join(root, "node_modules/typescript"));
      link(join(root, "shared"), join(root, "src/shared"));
      link(join(root, "shared"), join(root, "shared/circle"));
      const { gaps, unread } = run();
      expect({ gaps: gaps.sort(), unread }).toEqual({ gaps: found, unread: undefined });
    },
  );
});
