import { configured, Overlay, Selection, Workspace } from "@casewise/project";
import { describe, expect, onTestFinished, test } from "vitest";
import { BOTH_KINDS, cliProject, GAP, link } from "../support/cli.ts";

const state = (name: string) => `export type State = "on" | "${name}";`;
const user = (module: string) =>
  `import type { State } from "${module}"; ${GAP.replace('"on" | "off"', "State")}`;
const tsconfig = (rest = {}) =>
  JSON.stringify({ compilerOptions: { module: "preserve", noLib: true, types: [] }, ...rest });

const ON_DISK = {
  "package.json": '{ "workspaces": ["packages/*"] }',
  "tsconfig.json": tsconfig({ include: ["src"] }),
  "src/state.ts": state("disk"),
  "src/replaced.ts": user("./state"),
  "src/hidden.ts": GAP,
  "src/shadow.ts": state("file"),
  "src/shadow/index.ts": state("folder"),
  "src/shadowed.ts": user("./shadow"),
  "src/gone/state.ts": state("gone"),
  "src/of-gone.ts": user("./gone/state"),
  "src/of-new.ts": user("./new/deep"),
  "src/of-link.ts": user("linked/state"),
  "src/swapped/before.ts": GAP,
  "extra/a.ts": GAP,
  "store/index.d.ts": "",
  "packages/old/package.json": "{}",
  "packages/old/tsconfig.json": tsconfig(),
  "packages/old/a.ts": GAP,
};

const LAYER = {
  "tsconfig.json": '{ "extends": "./base", "include": ["src", "extra"] }',
  "base.json": JSON.stringify({
    compilerOptions: {
      ...JSON.parse(tsconfig()).compilerOptions,
      plugins: [{ name: "casewise-ts-plugin", ignore: ["ignored.ts"] }],
    },
  }),
  "src/ignored.ts": GAP,
  "src/state.ts": state("layer"),
  "src/hidden.ts": null,
  "src/shadow.ts": null,
  "src/gone": null,
  "src/new/deep/index.ts": state("new"),
  "src/new/added.ts": GAP,
  "src/swapped": null,
  "src/swapped/after.ts": GAP,
  "store/state.d.ts": state("linked"),
  "packages/old": null,
  "packages/new/package.json": "{}",
  "packages/new/tsconfig.json": tsconfig(),
  "packages/new/a.ts": GAP,
};

describe.each(BOTH_KINDS)("on TypeScript %s", (version) => {
  test("a layer replaces, adds and hides files and folders, for its own workspace alone", () => {
    using project = cliProject(version, ON_DISK);
    link(project.path("store"), project.path("node_modules/linked"));
    const overlay = new Overlay(Object.entries(LAYER).map(([name, text]) => [project.path(name), text]));
    const [plain, layered] = [new Workspace(), new Workspace({ layers: [overlay] })];
    const home = process.cwd();
    process.chdir(project.root);
    onTestFinished(() => [plain, layered].forEach((each) => each.close()));

    /** For each file of a whole run that has a match: what it misses, or why it was skipped. */
    function verdicts(workspace) {
      const selection = new Selection(workspace, {
        projects: [],
        paths: [],
        ignore: [],
        allowUnmatched: false,
      });
      const names = selection.projects.flatMap((each) => selection.take(each));
      return Object.fromEntries(
        names.flatMap((name) => {
          const { findings, skipped } = workspace.check(name, configured());
          const verdict = skipped[0]?.reason ?? /missing "(.*)"/.exec(findings[0]?.message)?.[1];
          return verdict ? [[name.slice(project.root.length + 1), verdict]] : [];
        }),
      );
    }

    try {
      expect(verdicts(layered)).toEqual({
        "src/replaced.ts": "layer",
        "src/shadowed.ts": "folder",
        "src/of-gone.ts": "unresolved",
        "src/of-new.ts": "new",
        "src/of-link.ts": "linked",
        "src/new/added.ts": "off",
        "src/swapped/after.ts": "off",
        "extra/a.ts": "off",
        "packages/new/a.ts": "off",
      });
      expect(verdicts(plain)).toEqual({
        "src/replaced.ts": "disk",
        "src/hidden.ts": "off",
        "src/shadowed.ts": "file",
        "src/of-gone.ts": "gone",
        "src/of-new.ts": "unresolved",
        "src/of-link.ts": "unresolved",
        "src/swapped/before.ts": "off",
        "packages/old/a.ts": "off",
      });
    } finally {
      process.chdir(home);
    }
    const listing = layered.files.entriesOf(project.path("packages")).map(({ name }) => name);
    expect(listing).toEqual(["new"]);
    expect(plain.files.intercepts("readFile")).toBe(false);
  });
});
