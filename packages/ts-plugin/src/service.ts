import type TypeScript from "typescript";
import { ADD_ALL_ARMS, changesOf, fixesAt } from "./code-fixes.ts";
import { diagnosticsOf } from "./diagnostics.ts";
import { addArmsInFile } from "./fix-all.ts";
import type { ProjectChecker } from "./project-checker.ts";
import { RULE_CODES } from "./supported-codes.ts";

interface Service extends TypeScript.LanguageService {
  /** From 5.6, a first pass over the visible part of a long file. It is not in the public types. */
  getRegionSemanticDiagnostics?(
    fileName: string,
    ranges: TypeScript.TextRange[],
  ): { diagnostics: TypeScript.Diagnostic[]; spans: TypeScript.TextSpan[] } | undefined;
}

/** The service with our diagnostics and fixes added to its own. */
export function withFindings(ts: typeof TypeScript, service: Service, checker: ProjectChecker): Service {
  const ourDiagnostics = (fileName: string): TypeScript.DiagnosticWithLocation[] => {
    const checked = checker.check(fileName);
    return checked ? diagnosticsOf(ts, checked) : [];
  };

  return {
    ...service,

    // TypeScript goes first, so the analyzer finds most types already worked out.
    getSemanticDiagnostics: (fileName) => [
      ...service.getSemanticDiagnostics(fileName),
      ...ourDiagnostics(fileName),
    ],

    // The editor replaces every squiggle in these spans, so ours would blink at each keystroke if left out.
    getRegionSemanticDiagnostics(fileName, ranges) {
      const region = service.getRegionSemanticDiagnostics?.(fileName, ranges);
      if (!region) return undefined;
      const inside = ourDiagnostics(fileName).filter((diagnostic) =>
        region.spans.some((span) => ts.textSpanIntersectsWithTextSpan(span, diagnostic)),
      );
      return { ...region, diagnostics: [...region.diagnostics, ...inside] };
    },

    getSupportedCodeFixes: (fileName) => [
      ...new Set([...service.getSupportedCodeFixes(fileName), ...RULE_CODES.map(String)]),
    ],

    getCodeFixesAtPosition(fileName, start, end, codes, ...options) {
      const others = codes.filter((code) => !RULE_CODES.includes(code));
      return [
        ...service.getCodeFixesAtPosition(fileName, start, end, others, ...options),
        ...(others.length < codes.length ? fixesAt(checker, fileName, { start, end }, codes) : []),
      ];
    },

    getCombinedCodeFix: (scope, fixId, ...options) =>
      fixId === ADD_ALL_ARMS
        ? { changes: changesOf(scope.fileName, addArmsInFile(checker, scope.fileName)) }
        : service.getCombinedCodeFix(scope, fixId, ...options),
  };
}
