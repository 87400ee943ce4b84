import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { CODES, codesOf, MISSING_ARM, openProject, startServer, TYPE_ERROR, VERSIONS } from "./editor.ts";

describe.each(VERSIONS)("%s", (version) => {
  let server;
  beforeAll(() => void (server = startServer(version)));
  afterAll(() => server.stop());

  test("an edit brings a finding, and its fix clears it", async () => {
    using project = await openProject(server, { "main.ts": MISSING_ARM.replace(' | "off"', "") });
    const { main } = project;
    expect(await server.diagnostics(main)).toEqual([]);

    await server.replace(main, '"on")', '"on" | "off")');
    const [finding, ...others] = await server.diagnostics(main);
    expect(others).toEqual([]);
    expect(finding).toMatchObject({ source: "casewise", code: CODES.exhaustive, category: "error" });
    expect(finding.text).toContain('missing "off"');
    expect(server.textAt(main, finding)).toBe("state");

    const [fix] = await server.fixes(main, finding);
    await server.apply(fix.changes);
    expect(server.textOf(main)).toContain('case "off":');
    expect(await server.diagnostics(main)).toEqual([]);
  });

  test("an unsaved variant in another file brings a finding", async () => {
    using project = await openProject(server, {
      "shape.ts": `export type Shape = { kind: "dot" } | { kind: "line" };`,
      "main.ts": `import type { Shape } from "./shape";
        export function draw(shape: Shape) { switch (shape.kind) { case "dot": case "line": } }`,
    });
    expect(await server.diagnostics(project.main)).toEqual([]);
    await server.open(project.path("shape.ts"));
    await server.replace(project.path("shape.ts"), ";", ' | { kind: "ring" };');
    expect(await server.diagnostics(project.main)).toMatchObject([{ text: expect.stringContaining("ring") }]);
  });

  test.each(["kept", "dropped"])("CRLF, emoji and a byte-order mark %s by the editor", async (mark) => {
    const text = `export const face = (s: "😀" | "🎉") => { /* 👩‍👩‍👧 */ switch (s) {\r\n  case "😀":\r\n    return 1;\r\n} };\r\n`;
    using project = await openProject(server, { "main.ts": "", "face.ts": `\uFEFF${text}` });
    const file = project.path("face.ts");
    await server.open(file, mark === "kept" ? `\uFEFF${text}` : text);
    const [finding] = await server.findings(file);
    expect(finding.start).toEqual({ line: 1, offset: server.textOf(file).indexOf("(s) {") + 2 });
    expect(server.textAt(file, finding)).toBe("s");

    await server.apply((await server.fixes(file, finding))[0].changes);
    expect(server.textOf(file)).toContain('return 1;\r\n  case "🎉":\r\n');
    expect(server.textOf(file)).not.toMatch(/[^\r]\n/);
    expect(await server.diagnostics(file)).toEqual([]);
  });

  test("our codes are listed once as fixable, however the editor asks", async () => {
    using project = await openProject(server, { "main.ts": "" });
    const projectFileName = project.path("tsconfig.json");
    for (const args of [undefined, null, { file: project.main }, { projectFileName }]) {
      const codes = await server.request("getSupportedCodeFixes", args);
      expect(codes.filter((code) => code === String(CODES.exhaustive))).toHaveLength(1);
      expect(codes).toContain("2551");
    }
  });

  test("TypeScript's own diagnostics and fixes are kept", async () => {
    using project = await openProject(server, { "main.ts": `${MISSING_ARM}toggel("on"); toggel("off");` });
    const diagnostics = await server.diagnostics(project.main);
    expect(codesOf(diagnostics)).toEqual([2552, 2552, CODES.exhaustive]);
    const spelling = (await server.fixes(project.main, diagnostics[0])).find((f) => f.fixName === "spelling");
    await server.apply((await server.fixAll(project.main, spelling.fixId)).changes);
    expect(codesOf(await server.diagnostics(project.main))).toEqual([CODES.exhaustive]);
  });

  test("fix all imports each name once", async () => {
    const switchOn = (name, type) => `export function ${name}(x: ${type}) {\n  switch (x) {\n  }\n}\n`;
    using project = await openProject(server, {
      "kinds.ts": `export enum A { A1 } export enum B { B1 } export enum C { C1 = 9 } export enum D { D1, D2 }
        export type Both = C | D; export type Last = D;`,
      "twin.ts": `export enum D { Twin1, Twin2 } export type Twin = D;`,
      "main.ts": [
        `import type { A, B, Both, Last } from "./kinds";`,
        `import { type Twin } from "./twin"; // a comment\n`,
        ...["A", "B", "A", "Both", "Last", "Twin", "1 | 2"].map((type, at) => switchOn(`f${at}`, type)),
      ].join("\n"),
    });
    const { main } = project;
    const before = await server.diagnostics(main);
    expect(codesOf(before)).toEqual(Array(7).fill(CODES.exhaustive));
    const [{ fixId, fixAllDescription }] = await server.fixes(main, before[0]);
    expect(fixAllDescription).toBe("Add all missing arms in this file");

    const { changes } = await server.fixAll(main, fixId);
    expect(await server.diagnostics(main), "asking changes nothing").toEqual(before);
    await server.apply(changes);
    expect(await server.diagnostics(main)).toEqual([]);
    expect(server.textOf(main).match(/case /g)).toHaveLength(12);
    expect(server.textOf(main)).toContain("// a comment");
    expect((await server.fixAll(main, fixId)).changes).toEqual([]);
  });

  test.skipIf(version === "typescript-5.4")("the pass over the visible region has its findings", async () => {
    const filler = Array.from({ length: 600 }, (_, at) => `export const n${at} = ${at};\n`).join("");
    const below = MISSING_ARM.replace("toggle", "below");
    using project = await openProject(server, { "main.ts": TYPE_ERROR + MISSING_ARM + filler + below });
    const seen = {};
    for (const event of ["regionSemanticDiag", "semanticDiag"])
      server.events.once(event, ({ diagnostics }) => (seen[event] = codesOf(diagnostics)));
    const ranges = [{ startLine: 1, startOffset: 1, endLine: 20, endOffset: 1 }];
    await server.request("geterr", { delay: 0, files: [{ file: project.main, ranges }] });
    expect(seen).toEqual({
      regionSemanticDiag: [2322, CODES.exhaustive],
      semanticDiag: [2322, CODES.exhaustive, CODES.exhaustive],
    });
  });
});
