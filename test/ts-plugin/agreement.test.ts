import { readdirSync } from "node:fs";
import { join } from "node:path";
import { RULES } from "@casewise/analyzer";
import { afterAll, expect, test } from "vitest";
import { presetOf } from "../support/cases.ts";
import { createLinter } from "../support/eslint.ts";
import { CASES } from "../support/paths.ts";
import { offsetOf } from "../support/tsserver.ts";
import { NAME, startServer } from "./editor.ts";

const names = readdirSync(CASES, { recursive: true, encoding: "utf8" }).filter(
  (name) => /\.[jt]sx?$/.test(name) && !name.endsWith(".d.ts"),
);

// Loaded globally, the plugin needs no entry in the cases' tsconfig.
const server = startServer("typescript", ["--globalPlugins", NAME]);
afterAll(() => server.stop());

const linters = { recommended: createLinter(CASES), strict: createLinter(CASES, { preset: "strict" }) };

const splice = (text, start, end, inserted) => text.slice(0, start) + inserted + text.slice(end);
const inOrder = (findings) => findings.sort((a, b) => a.summary.localeCompare(b.summary));

async function fromEditor(file, preset) {
  await server.request("configurePlugin", { pluginName: NAME, configuration: { preset } });
  const edit = (text, { start, end, newText }) =>
    splice(text, offsetOf(text, start), offsetOf(text, end), newText);
  const findings = [];
  for (const finding of await server.findings(file)) {
    const { start, end, code, text } = finding;
    const fixes = await server.fixes(file, finding);
    findings.push({
      summary: `${start.line}:${start.offset}-${end.line}:${end.offset} ${code} ${text}`,
      fixed: fixes.map(({ changes }) => changes[0].textChanges.reduceRight(edit, server.textOf(file))),
    });
  }
  return inOrder(findings);
}

async function fromESLint(file, preset) {
  const [{ messages }] = await linters[preset].lintFiles(file);
  const findings = messages
    .filter(({ ruleId, fatal }) => fatal || ruleId?.startsWith("casewise/"))
    .map(({ line, column, endLine, endColumn, ruleId, message, fix, suggestions = [] }) => ({
      summary: `${line}:${column}-${endLine}:${endColumn} ${RULES[ruleId?.split("/")[1]]?.code} ${message}`,
      fixed: (fix ? [{ fix }] : suggestions).map(({ fix: { range, text } }) =>
        splice(server.textOf(file), ...range, text),
      ),
    }));
  return inOrder(findings);
}

/** The editor asks for fixes by place and code, so findings that share both share their fixes. */
const comparable = (findings) => ({
  summaries: findings.map(({ summary }) => summary),
  fixed: new Set(findings.flatMap(({ fixed }) => fixed)),
});

test.each(names)("%s has the same findings and fixes as in ESLint", async (name) => {
  const file = join(CASES, name);
  await server.open(file);
  const [editor, eslint] = await Promise.all(
    [fromEditor, fromESLint].map((ask) => ask(file, presetOf(name))),
  );
  expect(comparable(editor)).toEqual(comparable(eslint));
});
