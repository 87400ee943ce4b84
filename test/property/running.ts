// Runs generated matches, and sorts findings by the match and the arm that they are about.
import { pathToFileURL } from "node:url";
import ts from "typescript";
import { valueTexts } from "./generated-types.ts";

export const settings = {
  seed: Number(process.env.PROPERTY_SEED ?? 20261220),
  numRuns: Number(process.env.PROPERTY_RUNS ?? 250),
};

/** Compiles a source and imports it. */
export function load(project, source) {
  const name = `run-${source.length}.mjs`;
  project.write(name, ts.transpile(source, { module: ts.ModuleKind.ESNext, target: ts.ScriptTarget.ES2022 }));
  return import(pathToFileURL(project.path(name)).href);
}

/** For each match, what its values came to: the index of an arm, "added" for an arm that a fix wrote, or "unmatched". */
export async function run(project, source, matches) {
  const values = `export const values = [${matches.map(({ type }) => `[${valueTexts(type)}]`)}];`;
  const module = await load(project, source + values);
  const outcome = (id, value, coin) => {
    try {
      return module[`match${id}`](value, coin);
    } catch (error) {
      if (error instanceof TypeError) throw error;
      return error.message.startsWith("Not implemented") ? "added" : "unmatched";
    }
  };
  return matches.map(
    (_, id) =>
      new Set(module.values[id].flatMap((value) => [true, false].map((coin) => outcome(id, value, coin)))),
  );
}

/** Sorts things that have a line by the match that they are in, and numbers each by its arm. */
export function byMatch(source, items) {
  const starts = source
    .split("\n")
    .flatMap((text, index) => (text.startsWith("export function") ? [index + 1] : []));
  return starts.map((start, id) =>
    items
      .filter(({ line }) => line >= start && line < (starts[id + 1] ?? Infinity))
      .map((item) => ({ ...item, arm: item.line - start - 2 })),
  );
}

export const isGap = ({ ruleId }) => ruleId === "casewise/exhaustive";
export const isDeadArm = ({ ruleId, message }) =>
  /unreachable|redundant/.test(ruleId) && !message.startsWith("This alternative");
