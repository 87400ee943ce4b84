import { afterAll, expect, test } from "vitest";
import { CODES, codesOf, MISSING_ARM, openProject, startServer } from "./editor.ts";

const server = startServer();
afterAll(() => server.stop());

test("a dead arm points at the arm that shadows it, and can be removed", async () => {
  using project = await openProject(server, {
    "main.ts": `import { match, P } from "casewise";
      export const size = (n: number) =>
        match(n)
          .case(P.range(1, 9), () => "small")
          .case(7, () => "seven")
          .default(() => "large")
          .parse();`,
  });
  const { main } = project;
  const [finding] = await server.findings(main);
  expect([finding.code, server.textAt(main, finding)]).toEqual([CODES.unreachable, "7"]);
  expect(finding.relatedInformation.map(({ span }) => server.textAt(main, span))).toEqual(["P.range(1, 9)"]);

  const [fix] = await server.fixes(main, finding);
  expect(fix.fixId).toBeUndefined();
  await server.apply(fix.changes);
  expect(await server.diagnostics(main)).toEqual([]);
});

test("a duplicate tag points into a closed file that has a byte-order mark", async () => {
  const declare = (name) =>
    `import { sumType } from "casewise"; export const ${name} = sumType("${name}", { Shut: () => {} });`;
  using project = await openProject(server, {
    "main.ts": declare("Door"),
    "shop.ts": `\uFEFF${declare("Shop")}`,
  });
  const [finding] = await server.findings(project.main);
  expect(finding.relatedInformation).toMatchObject([
    { span: { file: project.path("shop.ts"), start: { offset: declare("Shop").indexOf("Shut") + 1 } } },
  ]);
});

test("a squiggle gets its own fixes, and a cursor those of every squiggle that it touches", async () => {
  using project = await openProject(server, {
    "main.ts": `import { match } from "casewise";
      export const f = (n: 1 | 2) => match(match(n).case(1, () => n > 0).parse() as boolean).case(true, () => 0).parse();`,
  });
  const { main } = project;
  const [outer, inner] = await server.findings(main);
  expect(await server.fixes(main, outer)).toHaveLength(1);
  expect(await server.fixes(main, inner)).toHaveLength(1);
  expect(await server.fixes(main, { ...inner, end: inner.start })).toHaveLength(2);
  expect(await server.fixes(main, { ...inner, code: CODES.unreachable })).toEqual([]);
});

test("fix all completes nested matches and the forks of a stored chain", async () => {
  using project = await openProject(server, {
    "main.ts": `import { match } from "casewise";
export function nested(a: boolean, b: "x" | "y") {
  switch (a) { case true: switch (b) { case "x": return 1; } }
}
export function forked(n: 1 | 2 | 3 | 4) {
  const start = match(n).case(1, () => 1);
  return [start.case(2, () => 2).parse(), start.case(3, () => 3).parse()];
}`,
  });
  const { main } = project;
  const findings = await server.findings(main);
  expect(findings).toHaveLength(4);
  const [{ fixId }] = await server.fixes(main, findings[0]);
  await server.apply((await server.fixAll(main, fixId)).changes);
  expect(await server.diagnostics(main)).toEqual([]);
});

test("a disable comment hides the rule that it names", async () => {
  using project = await openProject(server, { "main.ts": MISSING_ARM });
  const { main } = project;
  await server.replace(main, "  switch", "  // eslint-disable-next-line casewise/wildcard-last\n  switch");
  expect(codesOf(await server.diagnostics(main))).toEqual([CODES.exhaustive]);
  await server.replace(main, "wildcard-last", "exhaustive");
  expect(await server.diagnostics(main)).toEqual([]);
});

test("JavaScript is checked, but not dependencies or declaration files", async () => {
  const duplicate = `export type Twice = { kind: "a"; x: 1 } | { kind: "a"; y: 2 } | { kind: "b" };`;
  using project = await openProject(server, {
    "main.ts": `import "library";\n${duplicate}`,
    "plain.js": `/** @param {"on" | "off"} state */\n${MISSING_ARM.replace(/: .*\)/, ")")}`,
    "types.d.ts": duplicate,
    "node_modules/library/index.ts": MISSING_ARM,
  });
  const counts = [];
  for (const name of ["main.ts", "plain.js", "types.d.ts", "node_modules/library/index.ts"]) {
    await server.open(project.path(name));
    const args = { file: project.path(name), projectFileName: project.path("tsconfig.json") };
    counts.push((await server.request("semanticDiagnosticsSync", args)).length);
  }
  expect(counts).toEqual([1, 1, 0, 0]);
});
