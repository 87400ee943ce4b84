// The findings and fixes of tsserver and of ESLint, in one form.
import { RULES } from "@casewise/analyzer";
import { offsetOf } from "../support/tsserver.ts";

const splice = (text, start, end, inserted) => text.slice(0, start) + inserted + text.slice(end);
const inOrder = (findings) => findings.sort((a, b) => a.summary.localeCompare(b.summary));

export async function editorResults(server, file) {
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
  return comparable(inOrder(findings));
}

export function eslintResults(source, messages) {
  const findings = messages
    .filter(({ ruleId, fatal }) => fatal || ruleId?.startsWith("casewise/"))
    .map(({ line, column, endLine, endColumn, ruleId, message, fix, suggestions = [] }) => ({
      summary: `${line}:${column}-${endLine}:${endColumn} ${RULES[ruleId?.split("/")[1]]?.code} ${message}`,
      fixed: (fix ? [{ fix }] : suggestions).map(({ fix: { range, text } }) =>
        splice(source, ...range, text),
      ),
    }));
  return comparable(inOrder(findings));
}

/** The editor asks for fixes by place and code, so findings that share both share their fixes. */
const comparable = (findings) => ({
  summaries: findings.map(({ summary }) => summary),
  fixed: new Set(findings.flatMap(({ fixed }) => fixed)),
});
