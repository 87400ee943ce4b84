import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { API } from "@typescript/native/sync";
import { describe, expect, onTestFinished, test } from "vitest";
import { createProject } from "../../../test/support/project.ts";
import { ConcurrentWire } from "../src/native/transport/concurrent-wire.ts";
import { Pipeline } from "../src/native/transport/pipeline.ts";
import { SerialWire } from "../src/native/transport/serial-wire.ts";

const fromClient = createRequire(createRequire(import.meta.url).resolve("@typescript/native/package.json"));
const manifest = fromClient.resolve(
  `@typescript/typescript-${process.platform}-${process.arch}/package.json`,
);
const executable = join(dirname(manifest), "lib/tsc");

describe.skipIf(process.platform === "win32").each([
  ["serial", () => new SerialWire(executable)],
  ["concurrent", () => new ConcurrentWire(executable, undefined)],
])("a pipeline on a %s wire", (_, newWire) => {
  function connect() {
    const pipeline = new Pipeline(newWire());
    const api = new API({ transport: pipeline });
    onTestFinished(() => api.close());
    api.parseCommandLine([]);
    return { api, pipeline };
  }

  test("takes more requests ahead than a pipe holds, and gives each its own response", () => {
    const { api, pipeline } = connect();
    const lines = Array.from({ length: 40 }, (_, index) => [`/${"é".repeat(20_000)}${index}.ts`]);
    for (const line of lines) pipeline.sendAhead(api.parseCommandLine.gen(line));
    for (const line of lines.toReversed()) expect(api.parseCommandLine(line).fileNames).toEqual(line);
  });

  test("gives an AST that was sent ahead, and keeps a request's failure to that request", () => {
    const text = `export const a = "é😀${" ".repeat(200_000)}";`;
    using project = createProject({ "a.ts": text });
    const { api, pipeline } = connect();
    const tsconfig = project.path("tsconfig.json");
    const { program } = api.createSnapshot({ openProjects: [tsconfig] }).getConfiguredProject(tsconfig);
    pipeline.sendAhead(program.getSourceFile.gen(project.path("a.ts")));
    const receive = pipeline.sendBatch([
      { method: "noSuchMethod", params: {} },
      api.parseCommandLine.gen(["/b.ts"]).next().value,
    ]);
    expect(() => pipeline.requestSync("noSuchMethod", "{}")).toThrow("noSuchMethod");
    expect(receive()).toMatchObject([{ error: expect.any(String) }, { result: { fileNames: ["/b.ts"] } }]);
    expect(program.getSourceFile(project.path("a.ts")).text).toBe(text);
  });
});
