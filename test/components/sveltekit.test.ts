import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { placesOf } from "../support/cli.ts";
import { componentProject } from "./project.ts";

const page = (arm = "") => `export const load = ({ params }) => {
  switch (params.size) {
    case "s":
      return {};${arm}
  }
};
export const prerender = true; export const n: number = "";
`;

test("SvelteKit's files get its types", () => {
  using project = componentProject("7.1", {
    "package.json": JSON.stringify({ type: "module", devDependencies: { "@sveltejs/kit": "*" } }),
    "node_modules/@sveltejs/kit/package.json": JSON.stringify({ name: "@sveltejs/kit", version: "2.0.0" }),
    "node_modules/@sveltejs/kit/index.d.ts": `export type Handle = (input: { role: "guest" | "user" }) => void;`,
    "src/routes/$types.d.ts": `export type PageLoadEvent = { params: { size: "s" | "m" } };`,
    "src/routes/+page.ts": page(),
    "src/hooks.server.ts": `export function handle({ role }) {\n  // casewise-ignore\n  switch (role) { case "user": }\n}`,
    "src/params/size.ts": `export const match = param=>param.length === 1;`,
    "src/params/page.ts": `export const match = (param = "") => param.length === 1;`,
  });
  const report = project.json("--typecheck");
  expect(report.findings.map(({ file, line, column, rule }) => `${file}:${line}:${column} ${rule}`)).toEqual([
    "src/routes/+page.ts:2:11 exhaustive",
    "src/routes/+page.ts:7:45 TS2322",
  ]);
  expect(report.skipped).toEqual([]);

  expect(placesOf(project.json("--add-missing-arms"))).toEqual([]);
  expect(readFileSync(project.path("src/routes/+page.ts"), "utf8")).toBe(
    page('\n    case "m":\n      throw new Error("Not implemented: m");'),
  );
});
