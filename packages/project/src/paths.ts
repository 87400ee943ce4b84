import { realpathSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, relative, resolve, sep } from "node:path";

/** Compilers write paths with forward slashes on every system, and so do the reports. */
export function withSlashes(path: string): string {
  return path.replaceAll(sep, "/");
}

/** A path as reports give it: relative to the working folder. */
export function shownPath(path: string): string {
  return withSlashes(relative(process.cwd(), path)) || ".";
}

/** The one name of a file, whichever link leads to it, and whether or not it exists yet. */
export function realPath(path: string): string {
  try {
    return withSlashes(realpathSync.native(path));
  } catch {
    const folder = dirname(path);
    return withSlashes(folder === path ? path : resolve(realPath(folder), basename(path)));
  }
}

export function kindOfPath(path: string): "file" | "folder" | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats && (stats.isDirectory() ? "folder" : "file");
  } catch {
    return undefined;
  }
}

/** Whether `path` is `container` or lies under it. */
export function isWithin(container: string, path: string): boolean {
  const route = relative(container, path);
  return route !== ".." && !route.startsWith(`..${sep}`) && !isAbsolute(route);
}

/** A path and the folders above it, the nearest first. */
export function ancestorsOf(path: string): string[] {
  const parent = dirname(path);
  return parent === path ? [path] : [path, ...ancestorsOf(parent)];
}

export function pathIn(folder: string, ...names: string[]): string {
  return withSlashes(resolve(folder, ...names));
}

export const isInstalled = (path: string): boolean => /\/node_modules(\/|$)/.test(path);
