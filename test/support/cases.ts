import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { CASES } from "./paths.ts";

export const CASE_FILES = readdirSync(CASES).filter((name) => /\.[jt]sx?$/.test(name));

export const readCase = (name: string) => readFileSync(join(CASES, name), "utf8");

/**
 * Compares ESLint's messages with the comments in a source. `// expect RULE WORD… !WORD…` asks for one finding
 * of that rule on that line, with each word and without each `!WORD`. `~` stands for a space. Any other finding is a fault.
 */
export function faultsOf(
  source: string,
  messages: { line: number; ruleId: string | null; message: string }[],
) {
  const unclaimed = new Set(messages);
  const faults = source.split("\n").flatMap((text, index) => {
    const written = /(?:\/\/|<!--) expect (.+?)(?: -->)?$/.exec(text)?.[1].trim().split(/\s+/) ?? [];
    const [rule, ...words] = written.map((word) => word.replaceAll("~", " "));
    if (!rule) return [];
    const found = [...unclaimed].find(
      ({ line, ruleId }) => line === index + 1 && ruleId === `casewise/${rule}`,
    );
    if (!found) return [`line ${index + 1}: no ${rule} finding`];
    unclaimed.delete(found);
    const wrong = words.filter(
      (word) => found.message.includes(word.replace(/^!/, "")) === word.startsWith("!"),
    );
    return wrong.length > 0 ? [`line ${index + 1}: wanted ${wrong.join(" ")} in: ${found.message}`] : [];
  });
  return [
    ...faults,
    ...[...unclaimed].map(({ line, ruleId, message }) => `line ${line}: unexpected ${ruleId}: ${message}`),
  ];
}

export const presetOf = (fileName: string) => (/\.strict\.\w+$/.test(fileName) ? "strict" : "recommended");
