import { extname } from "node:path";
import { isComponent } from "@casewise/components";
import { shownPath, type Project, type Unread } from "@casewise/project";
import { counted } from "./formats/summary.ts";

const MOST_NAMED = 3;

/** One phrase for each kind of thing that was not read. */
export function describeUnread(unread: readonly Unread[]): string[] {
  const pathsOf = (kind: Unread["kind"]): string[] =>
    unread.flatMap((each) => (each.kind === kind ? [shownPath(each.path)] : []));
  const named = (paths: readonly string[], singular: string, plural: string): string[] => {
    const more = paths.length > MOST_NAMED ? ` and ${paths.length - MOST_NAMED} more` : "";
    const names = paths.slice(0, MOST_NAMED).join(", ") + more;
    return paths.length === 0 ? [] : [`${counted(paths.length, singular, plural)} (${names})`];
  };
  const endings = pathsOf("file").map(extname);
  return [
    ...[...new Set(endings)].map((ending) =>
      counted(endings.filter((each) => each === ending).length, `${ending} file`),
    ),
    ...named(pathsOf("angular"), "Angular template", "Angular templates"),
    ...named(pathsOf("typescript"), "TypeScript file", "TypeScript files"),
    ...named(pathsOf("javascript"), "JavaScript file", "JavaScript files"),
    ...named(pathsOf("unreadable"), "unreadable path", "unreadable paths"),
    ...named(pathsOf("linked"), "linked package", "linked packages"),
    ...named(pathsOf("unconfigured"), "package without a config", "packages without a config"),
    ...named(pathsOf("unlisted"), "project that nothing references", "projects that nothing references"),
  ];
}

/** `--typecheck` stands in for a type check, so a pass must not seem to cover what it leaves out. */
export function notTypeChecked(files: readonly string[], projects: readonly Project[]): string[] {
  const components = files.filter(isComponent).length;
  const unconfigured = projects.filter(({ isInferred }) => isInferred).length;
  const deno = projects.filter(({ isDeno }) => isDeno).length;
  const parts = [
    ...(components > 0 ? [`${counted(components, "component")} (use vue-tsc or svelte-check)`] : []),
    ...(unconfigured > 0 ? [`${counted(unconfigured, "package")} without a config`] : []),
    ...(deno > 0 ? [`${counted(deno, "Deno project")} (use deno check)`] : []),
  ];
  return parts.length > 0 ? [`Not type-checked: ${parts.join(", ")}.`] : [];
}
