import { dirname, isAbsolute, relative, resolve, sep } from "node:path";

/** Compilers write paths with forward slashes on every system, and so do the reports. */
export function withSlashes(path: string): string {
  return path.replaceAll(sep, "/");
}

/** A path as reports give it: relative to the working folder. */
export function shownPath(path: string): string {
  return withSlashes(relative(process.cwd(), path)) || ".";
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
