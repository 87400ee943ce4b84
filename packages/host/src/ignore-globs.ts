import { isAbsolute, posix, relative, sep } from "node:path";
import picomatch from "picomatch";

/**
 * Tells which files the globs leave out. As in `.gitignore`, a glob takes a folder with all that is in it, one
 * without a slash applies at any depth, and `!` takes files back. The last glob that fits decides.
 */
export function ignoreMatcher(globs: readonly string[], folder: string): (fileName: string) => boolean {
  const tests = globs.map((glob) => {
    const takesBack = /^!(?!\()./.test(glob);
    return { takesBack, fits: pathMatcher(takesBack ? glob.slice(1) : glob, folder) };
  });
  if (tests.length === 0) return () => false;
  return (fileName) => {
    const path = withSlashes(relative(folder, fileName));
    return tests.findLast(({ fits }) => fits(path))?.takesBack === false;
  };
}

const withSlashes = (path: string): string => path.replaceAll(sep, "/");

function pathMatcher(written: string, folder: string): (path: string) => boolean {
  const glob = withSlashes(written).replace(/(?<=.)\/+$/, "");
  if (/^(\*\*\/|(?!\.\.?$)[^/]*$)/.test(glob)) {
    const fits = globMatcher([`**/${glob}`]);
    return (path) => fits(path.replace(/^(\.\.\/)+/, ""));
  }
  // A leading slash is the root of the disk to a shell, and the folder itself in `.gitignore`.
  const fromRoot = isAbsolute(glob) ? [withSlashes(relative(folder, glob))] : [];
  return globMatcher([posix.join(".", glob), ...fromRoot]);
}

function globMatcher(globs: readonly string[]): (path: string) => boolean {
  const escaped = globs.map((glob) => withRoutesEscaped(glob) || ".");
  const fits = picomatch(
    escaped.flatMap((glob) => [glob, posix.join(glob, "**")]),
    { dot: true, nonegate: true },
  );
  return (path) => fits(path);
}

/** Routers name folders `(shop)` and `[id]`, which would be read as a group, and as the folders `i` and `d`. */
function withRoutesEscaped(glob: string): string {
  return glob
    .replace(/(?<![@!?*+\\])\(([^()|]*)\)/g, "\\($1\\)")
    .replace(/(?<=^|\/)\[[^/*?\\]+\](?=\/|$)/g, (folder) => folder.replace(/[[\]]/g, "\\$&"));
}
