// Findings in the terms of the protocol.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { FIX_TITLES, type RuleName, type Span } from "@casewise/analyzer";
import { ignoreFix, type Commented, type RatedFinding } from "@casewise/host";
import type { CompilerError } from "@casewise/project";
import {
  CodeActionKind,
  DiagnosticSeverity,
  DiagnosticTag,
  type Diagnostic,
} from "vscode-languageserver/node";
import type { Offer } from "./checker-protocol.ts";
import { notCompared, notParsed, SOURCE } from "./notices.ts";
import type { OpenFile } from "./open-file.ts";

/** What an open file was found to hold. */
export interface Checked {
  readonly file: OpenFile;
  readonly findings: readonly RatedFinding[];
  readonly comments: Commented;
  /** Of a component. In other files the editor shows them without us. */
  readonly syntaxError: CompilerError | undefined;
  /** Why it was not compared with its base. */
  readonly baseFailure: string | undefined;
  /** The file that a related place names. */
  readonly fileAt: (fileName: string) => OpenFile | undefined;
}

/** Editors fade what these rules report. */
const UNNECESSARY: readonly RuleName[] = ["no-unreachable-arm", "no-redundant-wildcard"];

export function diagnosticsOf(checked: Checked): Diagnostic[] {
  const { file, findings, syntaxError, baseFailure } = checked;
  const found = findings.map((finding) => diagnosticOf(checked, finding));
  if (baseFailure !== undefined) found.push(notCompared(baseFailure));
  if (!syntaxError?.location) return found;
  return [...found, notParsed(file.rangeOf(syntaxError.location), syntaxError.message)];
}

function diagnosticOf({ file, fileAt }: Checked, finding: RatedFinding): Diagnostic {
  const { rule, message, severity } = finding;
  const relatedInformation = finding.related.flatMap((note) => {
    const other = fileAt(note.fileName);
    return other ? { location: { uri: other.uri, range: other.rangeOf(note) }, message: note.message } : [];
  });
  return {
    range: file.rangeOf(finding),
    severity: severity === "warn" ? DiagnosticSeverity.Warning : DiagnosticSeverity.Error,
    source: SOURCE,
    code: rule,
    codeDescription: { href: pathToFileURL(join(__dirname, "rules", `${rule}.md`)).href },
    message,
    ...(UNNECESSARY.includes(rule) && { tags: [DiagnosticTag.Unnecessary] }),
    ...(relatedInformation.length > 0 && { relatedInformation }),
  };
}

/** The fixes of the findings that a span touches, and then the ways to ignore them. */
export function offersAt(checked: Checked, { start, end }: Span): Offer[] {
  const kind = CodeActionKind.QuickFix;
  const fixes: Offer[] = [];
  const ignores = new Map<string, Offer>();
  const gaps: Diagnostic[] = [];
  for (const finding of checked.findings.filter((each) => each.start <= end && start <= each.end)) {
    const diagnostic = diagnosticOf(checked, finding);
    const diagnostics = [diagnostic];
    for (const [index, fix] of finding.fixes().entries()) {
      const edits = checked.file.editsOf(fix.edits);
      fixes.push({ title: fix.title, kind, diagnostics, edits, isPreferred: index === 0 });
      if (fix.kind === "add-missing-arms") gaps.push(diagnostic);
    }
    const ignore = ignoreFix(checked.comments, finding);
    // One comment serves all the findings of a rule on its line.
    if (ignore) {
      const edits = checked.file.editsOf(ignore.edits);
      ignores.set(JSON.stringify(edits), { title: ignore.title, kind, diagnostics, edits });
    }
  }
  if (gaps.length > 0)
    fixes.push({ title: FIX_TITLES.addArmsInFile, kind, diagnostics: gaps, edits: "missing-arms" });
  return [...fixes, ...ignores.values()];
}
