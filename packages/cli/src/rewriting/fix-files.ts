import { readFileSync } from "node:fs";
import { printable } from "@casewise/analyzer";
import { decode } from "@casewise/host";
import { attempt, ruleOf, shownPath } from "@casewise/project";
import type { CheckArguments } from "../arguments.ts";
import { counted } from "../formats/summary.ts";
import { isSyntaxError, type Report } from "../report.ts";
import type { Progress } from "../terminal.ts";
import { isToFix, planFixes, type FilePlan } from "./plan-fixes.ts";
import { isReadOnly, replaceFile } from "./replace-file.ts";
import { splice } from "./splice.ts";
import { writeInTurn } from "./write-in-turn.ts";

export interface Fixing {
  readonly hasWritten: boolean;
  readonly notes: readonly string[];
}

/** Applies the fixes that the flags ask for, to the findings of this report alone. */
export async function fixFiles(
  { findings }: Report,
  options: CheckArguments,
  progress: Progress,
): Promise<Fixing> {
  const wanted = findings.filter((finding) => isToFix(finding, options));
  const unparsed = new Set(findings.filter(isSyntaxError).map(({ file }) => file));
  const notes = [...new Set(wanted.map(({ file }) => file))]
    .filter((file) => unparsed.has(file))
    .map((file) => leftAlone(file, "it has a syntax error"));

  const fixable = wanted.filter(({ file }) => !unparsed.has(file));
  const plans = fixable.length > 0 ? planFixes(fixable, options, progress) : [];
  notes.push(...plans.flatMap(refusals));
  const changed = plans.filter(({ edits }) => edits.length > 0);
  const written = await writeInTurn(changed, (plan) => {
    const obstacle = write(plan);
    if (obstacle !== undefined) notes.push(leftAlone(shownPath(plan.path), obstacle));
    return obstacle === undefined;
  });
  const fixed = written.reduce((sum, plan) => sum + plan.fixed, 0);
  if (fixed > 0) notes.push(`Fixed ${counted(fixed, "finding")} in ${counted(written.length, "file")}.`);
  return { hasWritten: written.length > 0, notes };
}

/** What `--accept-gaps` says of the gaps that are still reported after it. */
export function gapsLeft({ findings }: Report, options: CheckArguments): string[] {
  const { length } = findings.filter((each) => each.rule === "exhaustive" && isToFix(each, options));
  if (length === 0) return [];
  return [
    `Left ${counted(length, "gap")} that could not be accepted without a risk to behaviour. Add the cases by hand, or use --suppress-all.`,
  ];
}

const leftAlone = (file: string, cause: string): string => `${printable(file)} was left alone: ${cause}.`;

function refusals({ path, refused }: FilePlan): string[] {
  return refused.map(({ line, error }) => {
    const [summary = ""] = error.message.split("\n");
    const where = shownPath(error.location?.fileName ?? path);
    const cause = `its fix would cause ${ruleOf(error)} in ${where}: ${summary.replace(/\.$/, "")}`;
    return leftAlone(`${shownPath(path)}:${line}`, printable(cause));
  });
}

/** Compilers differ in how many characters they make of the bytes that they cannot decode. */
const legible = (text: string): string => text.replace(/\ufffd+/g, "\ufffd");

/** Gives the reason if it does not write. */
function write({ path, text, edits }: FilePlan): string | undefined {
  if (isReadOnly(path)) return "it is read-only";
  const bytes = attempt(`read ${shownPath(path)}`, () => readFileSync(path));
  const { text: now, encoding } = decode(bytes);
  if (legible(now) !== legible(text)) return "it changed during the run";
  const fixed = splice(bytes, text, edits);
  if (!fixed)
    return "its encoding is a legacy code page, and the fix holds characters beyond ASCII. Save it as UTF-8";
  // That is what a compiler makes of the bytes of a code page.
  if (encoding !== "legacy" && !text.includes("\ufffd") && edits.some((edit) => edit.text.includes("\ufffd")))
    return "the fix holds text from a file in a legacy code page. Save that file as UTF-8";
  replaceFile(path, fixed);
  return undefined;
}
