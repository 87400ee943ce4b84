import { expect, test } from "vitest";
import { cliProject } from "../support/cli.ts";

const SOURCE = `import { match, P } from "casewise"; import { match as tsMatch } from "ts-pattern";
import { Api, type Verb } from "./generated"; declare const opaque: any, ab: "a" | "b", call: { verb: Verb; on: \`on\${Verb}\` };
match(ab).case(Api.A, () => 1).parse();
match(call).case({ verb: "get" }, () => 1).parse();
match(call).case({ on: "onGet" }, () => 1).parse();
tsMatch(ab).with("a", () => 1).with(opaque, () => 2).exhaustive();
match(ab).case(Api.A, () => 1).case(P.string, () => 2).parse();
`;

test("a gap that rests on what is unknown is a skip, and a match that is complete without it is checked", () => {
  using project = cliProject("7.1", { "gaps.ts": SOURCE }, { lib: ["es2022"] });
  const { findings, skipped, summary } = project.json();
  expect(findings).toEqual([]);
  expect(skipped.map(({ line, reason }) => `${line} ${reason}`)).toEqual([
    "3 unresolved",
    "4 unresolved",
    "5 unresolved",
    "6 unread",
  ]);
  expect(summary.matches).toBe(1);
});

test("no message is longer than 300 characters", () => {
  const long = "x".repeat(400);
  using project = cliProject("7.1", {
    "long.ts": `type ${long} = "${long}a" | "${long}b"; declare const v: ${long}, w: "${long}a" | "${long}b";
      switch (v) { case "${long}c": break; case "${long}a": break; }
      switch (w) { case "${long}a": break; }`,
  });
  const messages = project.json().findings.map(({ message }) => message);
  expect(messages.map(({ length }) => length <= 300)).toEqual([true, true, true]);
  expect(messages[2]).toMatch(/missing "x+…\.$/);
});
