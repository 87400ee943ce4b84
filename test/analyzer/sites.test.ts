import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { checkConfigured, parseConfig } from "@casewise/host";
import { expect, test } from "vitest";
import { openProject } from "../../packages/compiler/test/project.ts";

const TSCONFIG = fileURLToPath(new URL("../fixtures/sites/tsconfig.json", import.meta.url));
const MARKS = { covers: "", guards: "?", leaves: "-" };

const lineAt = (text, offset) => text.slice(0, offset).split("\n").length;

test.each(["sites.tsx", "lists.tsx"])("the sites of %s, and where their variants are declared", (name) => {
  const compiler = openProject(TSCONFIG)();
  const file = compiler.ownFiles().find(({ fileName }) => fileName.endsWith(name));
  const plain = checkConfigured(compiler, file, parseConfig({}));
  const { sites, ...rest } = checkConfigured(compiler, file, { ...parseConfig({}), wantsSites: true });

  const expected = [...file.text.matchAll(/\/[/*] site (.*?)( \*\/\})?$/gm)].flatMap(({ index, 1: text }) =>
    text.split("; ").map((each) => `${lineAt(file.text, index)} ${each}`),
  );
  const described = sites.map(({ start, kind, isDemanded, union, variants }) =>
    [
      lineAt(file.text, start),
      isDemanded ? `${kind}!` : kind,
      union.name,
      ...variants.map(({ use, label }) => MARKS[use] + label),
    ].join(" "),
  );
  expect(described).toEqual(expected);
  expect(JSON.parse(JSON.stringify(sites))).toEqual(sites);

  const misplaced = sites.flatMap(({ variants }) =>
    variants.filter(({ key, declaredAt: at }) => {
      const written = at && readFileSync(at.fileName, "utf8").slice(at.start, at.end).replaceAll('"', "");
      return written !== key.replace(/^Size\.|"/g, "");
    }),
  );
  expect(misplaced.map(({ key }) => key)).toEqual([]);

  // Asking for sites changes nothing else.
  expect(plain.sites).toEqual([]);
  const summaryOf = ({ findings, matches, skipped }) => [
    findings.map(({ message }) => message),
    matches,
    skipped,
  ];
  expect(summaryOf(rest)).toEqual(summaryOf(plain));
});
