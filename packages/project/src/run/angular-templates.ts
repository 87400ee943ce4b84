import { posix } from "node:path";
import { findManifest } from "../compilers/installed.ts";
import type { Files } from "../files/files.ts";
import { pathIn } from "../paths.ts";
import type { Project } from "../project.ts";

const TEMPLATE = /\btemplate(?:Url\s*:\s*["'`]([^"'`\n]+)|\s*[:,])/g;

/** The templates of the Angular components among some files. An inline one goes by its component's path. */
export function angularTemplatesOf(
  files: Files,
  projects: readonly Project[],
  checked: ReadonlySet<string>,
  found: readonly string[],
): string[] {
  // Reading every file again would slow the projects that have no Angular.
  const hasAngular = projects.some(
    ({ folder }) => findManifest(files, "@angular/core", folder) !== undefined,
  );
  const besideHtml = new Set(
    found.flatMap((path) => (path.endsWith(".html") ? path.replace(/html$/, "ts") : [])),
  );
  return [...checked].flatMap((path) => {
    const mayBeComponent = hasAngular || besideHtml.has(path) || path.endsWith(".component.ts");
    const text = mayBeComponent ? (files.readFile(path) ?? "") : "";
    if (!/@Component\s*\(/.test(text)) return [];
    return Array.from(text.matchAll(TEMPLATE), ([, url]) => (url ? pathIn(posix.dirname(path), url) : path));
  });
}
