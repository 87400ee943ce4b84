import { isAbsolute } from "node:path";
import { pathToFileURL } from "node:url";
import { RULE_NAMES, RULES, SKIP_REASONS } from "@casewise/analyzer";
import type { Location, Log, Notification, ReportingDescriptor, Result } from "sarif";
import { version } from "../../package.json";
import type { Place, ReportedFinding } from "../report.ts";
import type { Format } from "./format.ts";
import { jsonText } from "./json.ts";

const OWN_RULES = new Map<string, ReportingDescriptor>(
  RULE_NAMES.map((id) => [id, { id, shortDescription: { text: RULES[id].description } }]),
);

export const sarif: Format = ({ findings, skipped, typescript, files, matches }) => {
  const ruleIds = [...new Set([...OWN_RULES.keys(), ...findings.map(({ rule }) => rule)])];
  const rules = ruleIds.map(
    (id) => OWN_RULES.get(id) ?? { id, shortDescription: { text: `Compiler error ${id}` } },
  );
  const notifications = skipped.map((skip): Notification => ({
    level: "warning",
    message: { text: `This match was skipped: ${SKIP_REASONS[skip.reason]}.` },
    locations: [locationOf(skip)],
  }));
  return jsonText({
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [
      {
        tool: { driver: { name: "casewise", version, rules } },
        invocations: [{ executionSuccessful: true, toolExecutionNotifications: notifications }],
        columnKind: "utf16CodeUnits",
        results: findings.map((finding) => resultOf(finding, ruleIds.indexOf(finding.rule))),
        properties: { typescript, files: files.length, matches, skipped: skipped.length },
      },
    ],
  } satisfies Log);
};

function resultOf(finding: ReportedFinding, ruleIndex: number): Result {
  const relatedLocations = finding.related.map((note, id) => ({
    id,
    ...locationOf(note),
    message: { text: plainText(note.message) },
  }));
  return {
    ruleId: finding.rule,
    ruleIndex,
    level: finding.severity === "error" ? "error" : "warning",
    message: { text: plainText(finding.message) },
    locations: [locationOf(finding)],
    ...(relatedLocations.length > 0 && { relatedLocations }),
  };
}

function locationOf({ file, line, column, endLine, endColumn }: Place): Location {
  // A path stays absolute only when it is on another drive.
  const uri = isAbsolute(file) ? pathToFileURL(file).href : file.split("/").map(encodeURIComponent).join("/");
  return {
    physicalLocation: {
      artifactLocation: { uri },
      region: { startLine: line, startColumn: column, endLine, endColumn },
    },
  };
}

/** In a SARIF message, `[text](target)` is a link and `{0}` a placeholder. Other brackets are left readable. */
function plainText(message: string): string {
  const withoutLinks = message.includes("](") ? message.replace(/[\\[\]]/g, "\\$&") : message;
  return withoutLinks.replace(/\{\d+\}/g, "{$&}");
}
