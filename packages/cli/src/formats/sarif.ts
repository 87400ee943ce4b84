import { isAbsolute } from "node:path";
import { pathToFileURL } from "node:url";
import { RULE_NAMES, RULES, SKIP_REASONS } from "@casewise/analyzer";
import type { Fix, Location, Log, Notification, Region, ReportingDescriptor, Result } from "sarif";
import { version } from "../../package.json";
import type { Place, ReportedFinding, ReportedFix } from "../report.ts";
import type { Format } from "./format.ts";
import { jsonText, summaryOf } from "./json.ts";

export const sarif: Format = (report) => {
  const { findings, skipped } = report;
  const ruleIds = [...new Set([...RULE_NAMES, ...findings.map(({ rule }) => rule)])];
  const rules = ruleIds.map(describeRule);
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
        invocations: [{ executionSuccessful: !report.failure, toolExecutionNotifications: notifications }],
        columnKind: "utf16CodeUnits",
        results: findings.map((finding) => resultOf(finding, ruleIds.indexOf(finding.rule))),
        properties: summaryOf(report),
      },
    ],
  } satisfies Log);
};

function describeRule(id: string): ReportingDescriptor {
  const rule = RULE_NAMES.find((name) => name === id);
  if (!rule) {
    return {
      id,
      shortDescription: { text: id === "syntax" ? "Syntax error in a component" : `Compiler error ${id}` },
      fullDescription: {
        text: id === "syntax" ? "The markup does not parse." : `TypeScript reports error ${id} here.`,
      },
      help: { text: "Correct the code, as for any error of tsc. A syntax error can hide other findings." },
    };
  }
  const { why, remedy } = RULES[rule];
  const silencing = `To accept a finding, write \`// casewise-ignore ${rule}\` on the line above it.`;
  const help = [why, remedy, silencing].join("\n\n");
  return {
    id,
    shortDescription: { text: RULES[rule].description },
    fullDescription: { text: why },
    help: { text: help, markdown: help },
  };
}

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
    ...(finding.fixes?.length ? { fixes: finding.fixes.map((fix) => fixOf(fix, finding.file)) } : {}),
  };
}

function fixOf({ title, edits }: ReportedFix, file: string): Fix {
  const replacements = edits.map((edit) => ({
    deletedRegion: regionOf(edit),
    ...(edit.text !== "" && { insertedContent: { text: edit.text } }),
  }));
  return {
    description: { text: plainText(title) },
    artifactChanges: [{ artifactLocation: { uri: uriOf(file) }, replacements }],
  };
}

function locationOf(place: Place): Location {
  return { physicalLocation: { artifactLocation: { uri: uriOf(place.file) }, region: regionOf(place) } };
}

function regionOf({ line, column, endLine, endColumn }: Place): Region {
  return { startLine: line, startColumn: column, endLine, endColumn };
}

/** A path stays absolute only when it is on another drive. */
function uriOf(file: string): string {
  return isAbsolute(file) ? pathToFileURL(file).href : file.split("/").map(encodeURIComponent).join("/");
}

/** In a SARIF message, `[text](target)` is a link and every brace is doubled. Other brackets are left readable. */
function plainText(message: string): string {
  const withoutLinks = message.includes("](") ? message.replace(/[\\[\]]/g, "\\$&") : message;
  return withoutLinks.replace(/[{}]/g, "$&$&");
}
