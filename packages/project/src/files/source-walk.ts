import ignore, { type Ignore } from "ignore";
import { ancestorsOf } from "../paths.ts";
import { isUnreadable } from "./disk.ts";
import type { Files } from "./files.ts";
import { childOf, isPackageFolder, mayHoldSource } from "./walk.ts";

/** What tools keep under hidden names. Others, such as `.storybook` and `.github`, hold what people wrote. */
const TOOL_STATE =
  /^\.(git|hg|svn|jj|yarn|pnp\..*|pnpm-store|npm|bun|venv|.*cache|te?mp|next|nuxt|output|svelte-kit|astro|angular|nx|turbo|vite|vercel|netlify|wrangler|expo|docusaurus|react-router|terraform|history|vscode-test)$/;

interface GitIgnore {
  readonly folder: string;
  readonly rules: Ignore;
}

export interface SourceTree {
  readonly paths: string[];
  readonly unreadableFolders: string[];
}

/** The files that people wrote under some folders: all but what is installed, built or ignored by git. */
export function sourceTreeOf(
  files: Files,
  folders: readonly string[],
  outputFolders: ReadonlySet<string> = new Set(),
): SourceTree {
  const tree: SourceTree = { paths: [], unreadableFolders: [] };
  const seen = new Set<string>();
  function visit(folder: string, above: readonly GitIgnore[]): void {
    if (seen.has(folder)) return;
    seen.add(folder);
    const entries = files.entriesOf(folder);
    if (entries.length === 0 && isUnreadable(folder)) tree.unreadableFolders.push(folder);
    const hasRules = entries.some(({ name }) => name === ".gitignore");
    const ignores = hasRules ? [...gitIgnoreIn(files, folder), ...above] : above;
    for (const entry of entries) {
      if (TOOL_STATE.test(entry.name) || isPackageFolder(entry.name)) continue;
      const path = childOf(folder, entry.name);
      if (isIgnored(ignores, entry.isDirectory() ? `${path}/` : path)) continue;
      if (!entry.isDirectory()) tree.paths.push(path);
      else if (mayHoldSource(path) && !outputFolders.has(path)) visit(path, ignores);
    }
  }
  for (const folder of folders) visit(folder, gitIgnoresAbove(files, folder));
  return tree;
}

/** The nearest first. A folder that they ignore as a whole was asked for all the same, so then there are none. */
function gitIgnoresAbove(files: Files, folder: string): GitIgnore[] {
  const ancestors = ancestorsOf(folder);
  const top = ancestors.findIndex((each) => files.kindOf(childOf(each, ".git")));
  const ignores = ancestors.slice(1, top + 1).flatMap((each) => gitIgnoreIn(files, each));
  return isIgnored(ignores, `${folder}/`) ? [] : ignores;
}

function gitIgnoreIn(files: Files, folder: string): GitIgnore[] {
  const text = files.readFile(childOf(folder, ".gitignore"));
  if (text === undefined) return [];
  return [{ folder, rules: ignore({ ignorecase: false, allowRelativePaths: true }).add(text) }];
}

function isIgnored(ignores: readonly GitIgnore[], path: string): boolean {
  for (const { folder, rules } of ignores) {
    const { ignored, unignored } = rules.test(path.slice(childOf(folder, "").length));
    if (ignored || unignored) return ignored;
  }
  return false;
}
