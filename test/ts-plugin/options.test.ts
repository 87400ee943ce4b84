import { once } from "node:events";
import { afterAll, describe, expect, test } from "vitest";
import { createProject } from "../support/project.ts";
import {
  CODES,
  codesOf,
  MISSING_ARM,
  NAME,
  openProject,
  optionsWith,
  startServer,
  TYPE_ERROR,
  VERSIONS,
} from "./editor.ts";

describe("the tsconfig entry", () => {
  const server = startServer();
  afterAll(() => server.stop());
  const withCatchAll = MISSING_ARM.replace("toggle", "hide").replace("return 1;", "return 1;\ndefault:");

  test.each([
    [{}, ["error 770001"]],
    [{ preset: "strict" }, ["error 770001", "error 770007"]],
    [{ rules: { exhaustive: "off", "casewise/no-hidden-variants": "warn" } }, ["warning 770007"]],
    [{ dialects: { switch: false } }, []],
    [{ ignore: ["./main.ts"] }, []],
    [{ ignore: ["generated"] }, ["error 770001"]],
  ])("%j", async (entry, expected) => {
    using project = await openProject(server, { "main.ts": MISSING_ARM + withCatchAll }, entry);
    const findings = await server.findings(project.main);
    expect(findings.map(({ category, code }) => `${category} ${code}`)).toEqual(expected);
  });

  test("goes in the tsconfig that includes the source, in Vite's layout", async () => {
    using project = createProject({
      "tsconfig.json": JSON.stringify({ files: [], references: [{ path: "./tsconfig.app.json" }] }),
      "tsconfig.app.json": JSON.stringify({ compilerOptions: optionsWith(), include: ["src"] }),
      "src/main.ts": MISSING_ARM,
    });
    await server.open(project.path("src/main.ts"));
    expect(codesOf(await server.findings(project.path("src/main.ts")))).toEqual([CODES.exhaustive]);
  });

  test.each([
    [{ presett: "strict" }, "presett"],
    [{ rules: { exhaustiv: "warn" } }, "exhaustiv"],
    [{ dialects: { switch: "no" } }, "dialects.switch"],
  ])("%j is reported by name", async (entry, name) => {
    using project = await openProject(server, { "main.ts": TYPE_ERROR }, entry);
    expect(await server.diagnostics(project.main)).toMatchObject([
      { code: 2322 },
      { code: CODES.wrongOption, source: "casewise", text: expect.stringContaining(name) },
    ]);
  });
});

test.each(VERSIONS)("%s follows changes of the options", async (version) => {
  await using server = startServer(version);
  using project = await openProject(server, { "main.ts": MISSING_ARM });
  const categories = async () => (await server.findings(project.main)).map(({ category }) => category);
  const rewrite = (compilerOptions) => {
    project.write("tsconfig.json", JSON.stringify({ compilerOptions }));
    server.send("reloadProjects");
  };
  expect(await categories()).toEqual(["error"]);

  rewrite(optionsWith({ rules: { exhaustive: "warn" } }));
  expect(await categories()).toEqual(["warning"]);
  rewrite({ ...optionsWith(), plugins: [] });
  expect(await categories()).toEqual([]);
  rewrite(optionsWith());
  expect(await categories()).toEqual(["error"]);

  const refreshed = once(server.events, "projectsUpdatedInBackground");
  const configuration = { rules: { exhaustive: "warn" } };
  await server.request("configurePlugin", { pluginName: NAME, configuration });
  await refreshed;
  expect(await categories()).toEqual(["warning"]);
});

test("a saved tsconfig takes effect without a restart", async () => {
  await using server = startServer();
  using project = await openProject(server, { "main.ts": MISSING_ARM }, { presett: "strict" });
  const codes = async () => codesOf(await server.diagnostics(project.main));
  expect(await codes()).toEqual([CODES.wrongOption]);
  project.write("tsconfig.json", JSON.stringify({ compilerOptions: optionsWith() }));
  await expect.poll(codes, { timeout: 60_000 }).toEqual([CODES.exhaustive]);
});

test("an editor can load the plugin for every project", async () => {
  await using server = startServer("typescript", ["--globalPlugins", NAME]);
  using project = await openProject(server, { "main.ts": MISSING_ARM }, {}, { plugins: undefined });
  expect(codesOf(await server.diagnostics(project.main))).toEqual([CODES.exhaustive]);
});

test("an editor's syntax-only server keeps working", async () => {
  await using server = startServer("typescript", [
    "--globalPlugins",
    NAME,
    "--serverMode",
    "partialSemantic",
  ]);
  using project = createProject({ "main.ts": MISSING_ARM }, optionsWith());
  await server.open(project.path("main.ts"));
  const outline = await server.request("navtree", { file: project.path("main.ts") });
  expect(outline.childItems).toMatchObject([{ text: "toggle" }]);
});
