import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { afterEach, describe, expect, test } from "vitest";
import { parseArguments } from "../../packages/cli/src/arguments.ts";
import { check } from "../../packages/cli/src/check.ts";
import { Bases } from "../../packages/cli/src/since/bases.ts";
import { NO_PROGRESS } from "../../packages/cli/src/terminal.ts";
import { Cache, runCached } from "../../packages/project/src/index.ts";
import { BOTH_KINDS, cliProject } from "../support/cli.ts";
import { REPO_ROOT } from "../support/paths.ts";
import { apply, edits, FAR_REACHING, START } from "./edited-project.ts";

const STEPS = Number(process.env.PROPERTY_RUNS ?? 20);
const SEED = Number(process.env.PROPERTY_SEED ?? 16);

const home = process.cwd();
afterEach(() => process.chdir(home));

const asData = (value) => JSON.parse(JSON.stringify(value));

/** Runs the check through one cache, and tells which files and projects had to be looked at. */
function cachedChecker(root: string) {
  process.chdir(root);
  let stored: string | undefined;
  return async (...args: string[]) => {
    const options = parseArguments(["check", ...args]);
    const checked: string[] = [];
    const loaded: string[] = [];
    const cache = new Cache({ text: stored, key: "", runKey: args.join(" "), isCacheFile: () => false });
    const result = await runCached(cache, (memoryOf, layers) =>
      check({ ...options, layers }, NO_PROGRESS, new Bases(options), undefined, (project) => {
        const program = project.program.bind(project);
        project.program = () => (loaded.push(project.name), program());
        const memory = memoryOf(project);
        const noting = (work) => (names) => {
          checked.push(...names.map((name) => name.slice(root.length + 1)));
          return work(names);
        };
        return { ...memory, ofFiles: (names, work) => memory.ofFiles(names, noting(work)) };
      }),
    );
    stored = cache.textWith(result) ?? stored;
    return { report: asData(result), checked: checked.sort(), loaded: [...new Set(loaded)] };
  };
}

function freshReport(...args: string[]) {
  const options = parseArguments(["check", ...args]);
  return asData(check(options, NO_PROGRESS, new Bases(options)));
}

describe.each(BOTH_KINDS)("on TypeScript %s", (version) => {
  test("a cached run agrees with a fresh one after every edit", async () => {
    using project = cliProject(version, START);
    const cached = cachedChecker(project.root);
    const flags = fc.oneof(
      { weight: 6, arbitrary: fc.constant([]) },
      fc.constantFrom(["lib"], ["app/sum.ts"], ["--ignore", "m3.ts"]),
    );
    const steps = fc.sample(fc.tuple(edits, flags), { seed: SEED, numRuns: STEPS, unbiased: true });
    const reports = new Set<string>();
    let reuses = 0;
    await cached();
    for (const [index, [edit, args]] of steps.entries()) {
      apply(project, edit);
      const { report, checked } = await cached(...args);
      const fresh = freshReport(...args);
      expect(report, `step ${index}: ${JSON.stringify([edit, args])}`).toEqual(fresh);
      reports.add(JSON.stringify(fresh.findings));
      if (checked.length < fresh.files.length) reuses++;
    }
    // The edits matter, and the cache is used.
    expect(Math.min(reports.size, reuses)).toBeGreaterThan(STEPS / 5);
  });

  test("so it does after each kind of edit that reaches into other files", async () => {
    using project = cliProject(version, START);
    const cached = cachedChecker(project.root);
    let before = (await cached()).report;
    for (const [edit, reached] of FAR_REACHING) {
      apply(project, edit);
      const { report } = await cached();
      const findingsIn = ({ findings }) => findings.filter(({ file }) => file === reached);
      expect(findingsIn(report), `${reached} after ${JSON.stringify(edit)}`).not.toEqual(findingsIn(before));
      before = report;
    }
    expect(before).toEqual(freshReport());
  });

  test("an edit costs the files that can see it, and no others", async () => {
    using project = cliProject(version, START);
    const cached = cachedChecker(project.root);
    const after = async (name: string, text: string) => {
      project.write(name, text);
      return cached();
    };
    await cached();
    expect(await after("app/m2.ts", START["app/m2.ts"])).toMatchObject({ checked: [], loaded: [] });
    expect(await after("app/m2.ts", "export {};")).toMatchObject({
      checked: ["app/m2.ts"],
      loaded: ["app/tsconfig.json"],
    });
    expect((await after("lib/m1.ts", 'export type Own = "d";')).checked).toEqual([
      "app/of-doc.ts",
      "lib/doc.js",
      "lib/m1.ts",
    ]);
    expect((await after("app/twin.ts", START["app/sum.ts"])).checked).toEqual(["app/sum.ts", "app/twin.ts"]);
    expect(await after("app/notes.md", "")).toMatchObject({ checked: [], loaded: [] });
  });
});

test("the cache knows of every place where the analysis reads the whole program", () => {
  const folder = join(REPO_ROOT, "packages/analyzer/src");
  const readers = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".ts"))
    .filter((name) =>
      /\bcompiler\s*\.(ownFiles\w*|fileNames)\(/.test(readFileSync(join(folder, name), "utf8")),
    );
  // Account for a new one in the analyzer's program-wide.ts, and then list it.
  expect(readers.map((name) => name.replaceAll("\\", "/")).sort()).toEqual([
    "origin/map-back.ts",
    "rules/no-duplicate-tag/across-program.ts",
    "semantics/syntax/library.ts",
    "semantics/types/lookalikes.ts",
  ]);
});
