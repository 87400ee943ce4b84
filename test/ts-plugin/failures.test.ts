import { readFileSync, rmSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { expect, test } from "vitest";
import { createProject } from "../support/project.ts";
import { CODES, codesOf, MISSING_ARM, NAME, optionsWith, startServer, TYPE_ERROR } from "./editor.ts";

// A plugin below ours. It breaks the checker's public methods when a comment in the file says so.
const SABOTEUR = `module.exports = () => ({
  create: ({ languageService }) => {
    const broken = new WeakSet();
    const failOn = (checker, method, nodeAt, comment) => {
      const original = checker[method];
      checker[method] = (...args) => {
        if (args[nodeAt].getSourceFile().text.includes(comment)) throw new Error(method + " broke");
        return original(...args);
      };
    };
    const getProgram = () => {
      const program = languageService.getProgram();
      const checker = program?.getTypeChecker();
      if (!checker || broken.has(checker)) return program;
      broken.add(checker);
      failOn(checker, "getTypeAtLocation", 0, "// fail check");
      failOn(checker, "resolveName", 1, "// fail fix");
      return program;
    };
    return { ...languageService, getProgram };
  },
});`;

async function openWithSaboteur(text) {
  const project = createProject(
    { "main.ts": text, "node_modules/saboteur/index.js": SABOTEUR },
    { ...optionsWith(), plugins: [{ name: "saboteur" }, { name: NAME }] },
  );
  const args = ["--logFile", project.path("log"), "--logVerbosity", "normal"];
  const server = startServer(
    "typescript",
    [...args, "--cancellationPipeName", project.path("cancel")],
    project.root,
  );
  const main = project.path("main.ts");
  await server.open(main);
  return {
    project,
    server,
    main,
    timesLogged: (words) => readFileSync(project.path("log"), "utf8").split(words).length - 1,
    [Symbol.asyncDispose]: () => server.stop().finally(project.remove),
  };
}

test("a failure is logged once and shown once, beside TypeScript's diagnostics, until it ends", async () => {
  await using editor = await openWithSaboteur(`// fail check\n${TYPE_ERROR}${MISSING_ARM}`);
  const { server, main, timesLogged } = editor;
  for (const keystroke of ["a", "b"]) {
    await server.replace(main, "\n", `${keystroke}\n`);
    expect(await server.diagnostics(main)).toMatchObject([
      { code: 2322 },
      { code: CODES.failure, source: "casewise", text: expect.stringContaining("getTypeAtLocation broke") },
    ]);
  }
  expect(timesLogged(`[${NAME}] failed on ${main}`)).toBe(1);
  await server.replace(main, "// fail check", "//");
  expect(codesOf(await server.diagnostics(main))).toEqual([2322, CODES.exhaustive]);
});

test("a fix that fails is shown too, and the finding stays", async () => {
  await using editor = await openWithSaboteur(`// fail fix\n${MISSING_ARM}`);
  const { server, main } = editor;
  const [finding] = await server.findings(main);
  expect(await server.fixes(main, finding)).toEqual([]);
  expect(codesOf(await server.diagnostics(main))).toEqual([CODES.failure, CODES.exhaustive]);
});

test("diagnostics and fixes share one analysis, which can be cancelled", async () => {
  await using editor = await openWithSaboteur(MISSING_ARM);
  const { project, server, main, timesLogged } = editor;
  const [finding] = await server.findings(main);
  expect(await server.fixes(main, finding)).toHaveLength(2);

  // Every analysis looks at the token, so a request that is answered in spite of it ran none.
  const askWhileCancelled = async () => {
    project.write("cancel", "");
    // tsserver reads the token at most once in 20 ms.
    await setTimeout(50);
    const answer = await server.request("semanticDiagnosticsSync", { file: main });
    rmSync(project.path("cancel"));
    return answer;
  };
  expect(await askWhileCancelled()).toEqual([finding]);
  await server.request("configurePlugin", { pluginName: NAME, configuration: {} });
  expect(await askWhileCancelled()).toEqual({ canceled: true });
  expect(await server.diagnostics(main)).toEqual([finding]);
  expect(timesLogged(`[${NAME}]`)).toBe(0);
});
