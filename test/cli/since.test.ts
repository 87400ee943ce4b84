import { cpSync, readdirSync, rmSync, statSync, utimesSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { link, placesOf, runCli } from "../support/cli.ts";
import { temporaryFolder } from "../support/folder.ts";
import {
  checkAsJson,
  createRepository,
  FLEET,
  gitIn,
  TSCONFIG,
  VEHICLE,
  WITH_DRONE,
} from "../support/repository.ts";

const FOUND = ["fee.ts:3 no-forgotten-variant"];
const under = (folder: string, files: object) =>
  Object.fromEntries(Object.entries(files).map(([name, content]) => [`${folder}/${name}`, content]));
const withOptions = (options: object) => ({ compilerOptions: { ...TSCONFIG.compilerOptions, ...options } });

describe("on a branch that adds a variant to a project in a subfolder, while main moves on", () => {
  let repository: ReturnType<typeof createRepository>;
  let elsewhere: ReturnType<typeof temporaryFolder>;
  let app: string;
  beforeAll(() => {
    repository = createRepository(under("my app", FLEET));
    elsewhere = temporaryFolder("clones");
    app = repository.path("my app");
    repository.git("branch", "feature");
    repository.commit({ "my app/vehicle.ts": WITH_DRONE.replace(";", ` | "boat";`) });
    repository.git("checkout", "feature");
    repository.commit({ "my app/vehicle.ts": WITH_DRONE });
  });
  afterAll(() => [repository, elsewhere].forEach((each) => each.remove()));

  test("the merge base is compared with, and nothing of git's is written", () => {
    const stateOfGit = () =>
      readdirSync(repository.path(".git"), { recursive: true }).map(
        (name) => `${name} ${statSync(repository.path(`.git/${name}`)).mtimeMs}`,
      );
    // `git status` would now refresh the index.
    utimesSync(repository.path("my app/fee.ts"), 1e9, 1e9);
    const before = stateOfGit();
    expect(placesOf(checkAsJson(app, "--since", "main"))).toEqual(FOUND);
    expect(stateOfGit()).toEqual(before);
  });

  test("a linked work tree is compared, also from a hook", () => {
    repository.git("worktree", "add", "--detach", elsewhere.path("linked"), "feature");
    const hook = { GIT_DIR: repository.path(".git/worktrees/linked"), GIT_INDEX_FILE: "index" };
    const { stdout } = runCli(elsewhere.path("linked/my app"), ["check", "--since=main", "-f", "json"], hook);
    expect(placesOf(JSON.parse(stdout))).toEqual(FOUND);
  });

  const failure = (cwd: string, args: string[], env = {}) => {
    const { status, stdout, stderr } = runCli(cwd, ["check", ...args], env);
    expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
    return stderr;
  };

  test("an unknown ref is a failure, as is one that looks like an option", () => {
    expect(failure(app, ["--since", "mian"])).toMatch(/mian: git knows no such commit.\nCheck its spelling/);
    expect(failure(app, ["--since=--all"])).toContain("no such commit");
  });

  test("a missing git is a failure", () => {
    expect(failure(app, ["--since", "main"], { PATH: elsewhere.root })).toContain("git is not on the PATH");
  });

  test("a folder outside git is a failure", () => {
    cpSync(app, elsewhere.path("plain"), { recursive: true });
    expect(failure(elsewhere.path("plain"), ["--since", "main"])).toMatch(
      /not in a git repository[^]*--since-dir/,
    );
  });

  test("a shallow clone that lacks the base is a failure", () => {
    const url = pathToFileURL(repository.root).href;
    gitIn(elsewhere.root, "clone", "--depth=1", "--no-single-branch", url, "shallow");
    for (const ref of ["origin/main", "HEAD~1"])
      expect(failure(elsewhere.path("shallow/my app"), ["--since", ref])).toContain("git fetch --unshallow");
  });

  test("a folder that is no copy is a failure", () => {
    elsewhere.write("other/readme.txt", "");
    expect(failure(app, ["--since-dir", elsewhere.path("none")])).toContain("there is no such folder");
    expect(failure(app, ["--since-dir", elsewhere.path("other")])).toContain("none of the project's files");
    expect(failure(app, ["--since-dir", "."])).toContain("it is the project itself");
    expect(failure(app, ["--since-dir", ".", "--since", "main"])).toContain("cannot be used with");
  });
});

test("the plugin entry sets the base, a flag wins, and the cache follows a commit", () => {
  const tsconfig = withOptions({ plugins: [{ name: "casewise-ts-plugin", since: "HEAD" }] });
  using repository = createRepository({ ...FLEET, "tsconfig.json": tsconfig });
  expect(placesOf(repository.json("--cache"))).toEqual([]);
  repository.write("vehicle.ts", WITH_DRONE);
  const first = repository.json("--cache");
  expect(placesOf(first)).toEqual(FOUND);
  expect(repository.json("--cache")).toEqual(first);
  repository.commit();
  expect(placesOf(repository.json("--cache"))).toEqual([]);
  expect(placesOf(repository.json("--cache", "--since", "HEAD~"))).toEqual(FOUND);
});

test("the base is read by its own tsconfig, and one that does not load is a failure", () => {
  const leadingTo = (file: string) => withOptions({ paths: { fleet: [file] } });
  const fee = FLEET["fee.ts"].replace("./vehicle", "fleet");
  const broken = { extends: "./gone.json" };
  using repository = createRepository({
    ...FLEET,
    "fee.ts": fee,
    "next.ts": WITH_DRONE,
    "tsconfig.json": broken,
  });
  repository.commit({ "tsconfig.json": leadingTo("./gone.ts") });
  repository.commit({ "tsconfig.json": leadingTo("./vehicle.ts") });
  repository.write("tsconfig.json", leadingTo("./next.ts"));
  expect(placesOf(repository.json("--since", "HEAD"))).toEqual(FOUND);

  const unresolved = repository.json("--since", "HEAD~");
  expect(unresolved.skipped).toEqual([{ file: "fee.ts", line: 3, column: 11, reason: "unresolved" }]);
  expect(unresolved.stderr).toContain("1 match could not be compared with HEAD~");

  const { status, stdout, stderr } = repository.check("--since", "HEAD~2");
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toMatch(/The base, HEAD~2 \(\w+\), does not load[^]*gone\.json/);
});

test("a sibling package holds the type, whether or not it is built", () => {
  using repository = createRepository({
    "package.json": { workspaces: ["packages/*"] },
    ...under("packages/fleet", {
      "package.json": { name: "fleet", types: "dist/index.d.ts" },
      "tsconfig.json": { ...TSCONFIG, include: ["src"] },
      "src/index.ts": VEHICLE,
    }),
    ...under("packages/app", {
      "package.json": { name: "app", dependencies: { fleet: "*" } },
      "tsconfig.json": TSCONFIG,
      "fee.ts": FLEET["fee.ts"].replace("./vehicle", "fleet"),
    }),
  });
  link(repository.path("packages/fleet"), repository.path("node_modules/fleet"));
  repository.write("packages/fleet/src/index.ts", WITH_DRONE);
  expect(placesOf(repository.json("--since", "main"))).toEqual([`packages/app/${FOUND}`]);
  repository.write("packages/fleet/dist/index.d.ts", WITH_DRONE);
  expect(placesOf(checkAsJson(repository.path("packages/app"), "--since", "main"))).toEqual(FOUND);
});

test("a submodule holds the type", () => {
  using repository = createRepository({ ...FLEET, "vehicle.ts": `export * from "./shared/vehicle";\n` });
  using shared = createRepository({ "vehicle.ts": VEHICLE });
  cpSync(shared.root, repository.path("shared"), { recursive: true });
  repository.commit();
  repository.write("shared/vehicle.ts", WITH_DRONE);
  gitIn(repository.path("shared"), "commit", "--all", "--message", "drone");
  expect(placesOf(repository.json("--since", "HEAD"))).toEqual(FOUND);
});

test("--since-dir sees an upgrade, and lends its dependencies to a copy that has none", () => {
  using folder = temporaryFolder("copies");
  const files = {
    ...FLEET,
    "vehicle.ts": `export * from "fleet";\n`,
    "node_modules/fleet/index.d.ts": VEHICLE,
  };
  for (const [name, content] of Object.entries({ ...under("old", files), ...under("new", files) }))
    folder.write(name, content);
  folder.write("new/node_modules/fleet/index.d.ts", WITH_DRONE);
  expect(placesOf(checkAsJson(folder.path("new"), "--since-dir", "../old"))).toEqual(FOUND);

  rmSync(folder.path("old/node_modules"), { recursive: true });
  const widened = `import type { Vehicle as Road } from "fleet";\nexport type Vehicle = Road | "boat";\n`;
  folder.write("new/node_modules/fleet/index.d.ts", VEHICLE);
  folder.write("new/vehicle.ts", widened);
  expect(placesOf(checkAsJson(folder.root, "-p", "new", "--since-dir", "old"))).toEqual([`new/${FOUND}`]);
});
