import { cpSync, readFileSync, renameSync, rmSync } from "node:fs";
import { configured, Workspace } from "@casewise/project";
import { describe, expect, onTestFinished, test } from "vitest";
import { BOTH_KINDS, cliProject, GAP, installedAt, link } from "../support/cli.ts";

const state = (...names: string[]) => `export type State = ${names.map((name) => `"${name}"`).join(" | ")};`;
const user = (module: string) =>
  `import type { State } from "${module}"; ${GAP.replace('"on" | "off"', "State")}`;
const tsconfig = (rest = {}, options = {}) =>
  JSON.stringify({ compilerOptions: { module: "preserve", lib: ["es5"], types: [], ...options }, ...rest });

describe.each(BOTH_KINDS)("a live workspace on TypeScript %s", (version) => {
  function open(files, layers = []) {
    const project = cliProject(version, { "tsconfig.json": tsconfig({ include: ["src"] }), ...files });
    const workspace = new Workspace({ live: true, layers });
    onTestFinished(() => {
      workspace.close();
      project.remove();
    });
    /** What is missing in a file, or why its match was skipped. */
    const verdict = (name: string) => {
      const { findings, skipped } = workspace.check(project.path(name), configured());
      return [
        ...findings.map(({ message }) => /missing (.*)\./.exec(message)[1]),
        ...skipped.map(({ reason }) => reason),
      ].join();
    };
    return { ...project, workspace, verdict };
  }

  test("follows unsaved text, and goes back to the disk", () => {
    const { workspace, path, verdict } = open({
      "src/state.ts": state("on", "off"),
      "src/a.ts": user("./state"),
    });
    expect(verdict("src/a.ts")).toBe('"off"');
    workspace.setText(path("src/state.ts"), state("on", "idle"));
    expect(verdict("src/a.ts")).toBe('"idle"');
    workspace.setText(path("src/new.ts"), state("on", "new"));
    workspace.setText(path("src/a.ts"), user("./new"));
    expect(verdict("src/a.ts")).toBe('"new"');
    expect(workspace.projectOf(path("src/new.ts")).isInferred).toBe(false);
    for (const name of ["a", "state", "new"]) workspace.clearText(path(`src/${name}.ts`));
    expect(verdict("src/a.ts")).toBe('"off"');
    expect(workspace.projectOf(path("src/new.ts"))).toBeUndefined();
  });

  test("keeps its program through text that equals the disk's, and through files that do not matter", () => {
    const { workspace, path, write } = open({ "src/a.ts": GAP });
    const program = () => workspace.projectOf(path("src/a.ts")).program();
    const first = program();
    workspace.setText(path("src/a.ts"), GAP);
    workspace.clearText(path("src/a.ts"));
    for (const name of ["src/.a.ts.swp", "src/notes.txt", "node_modules/.vite/deps.json"]) write(name, "");
    expect(workspace.refresh()).toBe(false);
    expect(program()).toBe(first);
  });

  test("finds by itself what changed on disk", () => {
    const { workspace, path, write, verdict } = open({
      "src/a.ts": user("./deep/state"),
      "src/b.ts": user("lib"),
    });
    const after = (change, name = "src/a.ts") => {
      change();
      expect(workspace.refresh()).toBe(true);
      return verdict(name);
    };
    expect(verdict("src/a.ts")).toBe("unresolved");
    expect(after(() => write("src/deep/state.ts", state("on", "made")))).toBe('"made"');
    expect(after(() => write("src/deep/state.ts", state("on", "edit")))).toBe('"edit"');
    write("src/deep/state.tmp", state("on", "moved"));
    expect(after(() => renameSync(path("src/deep/state.tmp"), path("src/deep/state.ts")))).toBe('"moved"');
    expect(after(() => rmSync(path("src/deep"), { recursive: true }))).toBe("unresolved");
    expect(after(() => write("node_modules/lib/index.d.ts", state("on", "installed")), "src/b.ts")).toBe(
      '"installed"',
    );
  });

  test("speaks the grammar of a library that is upgraded in place, and reads its manifest only then", () => {
    const manifest = "node_modules/ts-pattern/package.json";
    const reads: string[] = [];
    const source = `import { match } from "ts-pattern";
      export const f = (list: string[]) => match(list).with([], () => 0).exhaustive();`;
    const { workspace, path, write, verdict } = open({ "src/a.ts": source }, [
      { readFile: (name) => void reads.push(name) },
    ]);
    cpSync(installedAt("ts-pattern"), path("node_modules/ts-pattern"), { recursive: true });
    const fields = JSON.parse(readFileSync(path(manifest), "utf8"));
    write(manifest, JSON.stringify({ ...fields, version: "4.3.0" }));
    const before = verdict("src/a.ts");
    expect(before).not.toContain("...P.array");

    reads.length = 0;
    workspace.setText(path("src/a.ts"), `${source}\n`);
    expect(verdict("src/a.ts")).toBe(before);
    expect(reads).not.toContain(path("node_modules/ts-pattern/dist/package.json"));

    write(manifest, JSON.stringify(fields));
    expect(workspace.refresh()).toBe(true);
    expect(verdict("src/a.ts")).toContain("...P.array");
  });

  test("takes the nearest config that includes a file, as configs come and break", () => {
    const { workspace, path, write, verdict } = open({ "src/inner/a.ts": GAP, "script.ts": GAP });
    const configOf = (name: string) => workspace.projectOf(path(name)).tsconfig.path;
    expect(configOf("src/inner/a.ts")).toBe(path("tsconfig.json"));
    expect(workspace.projectOf(path("script.ts")).isInferred).toBe(true);
    write("src/inner/tsconfig.json", "{ oops");
    workspace.refresh();
    expect(() => verdict("src/inner/a.ts")).toThrow(/inner\/tsconfig\.json/);
    write("src/inner/tsconfig.json", tsconfig());
    expect(configOf("src/inner/a.ts")).toBe(path("src/inner/tsconfig.json"));
    expect(verdict("src/inner/a.ts")).toBe('"off"');
  });

  test("sees an edit in the source of an unbuilt sibling, and gives a package the entry of its root", () => {
    const plugins = [{ name: "casewise-ts-plugin", preset: "strict" }];
    const { workspace, path, verdict } = open({
      "package.json": '{ "workspaces": ["app", "core"] }',
      "tsconfig.json": tsconfig({ files: [] }, { plugins }),
      "core/package.json": '{ "exports": "./dist/index.js" }',
      "core/src/index.ts": state("on", "off"),
      "app/package.json": "{}",
      "app/tsconfig.json": tsconfig(),
      "app/a.ts": user("core"),
    });
    link(path("core"), path("node_modules/core"));
    expect(verdict("app/a.ts")).toBe('"off"');
    workspace.setText(path("core/src/index.ts"), state("on", "idle"));
    expect(verdict("app/a.ts")).toBe('"idle"');
    expect(workspace.projectOf(path("app/a.ts")).config.severities.has("no-hidden-variants")).toBe(true);
  });
});
