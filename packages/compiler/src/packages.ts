import { posix } from "node:path";

export interface Package {
  readonly name: string;
  readonly major: number;
}

/** The text of a file as the compiler would read it, or undefined if it cannot be read. */
export type ReadFile = (fileName: string) => string | undefined;

/**
 * Finds the package that a file belongs to by its manifest, so that aliased and linked installs are known too.
 * Each folder is read once, so a finder must not outlive its program: an upgrade changes the answers.
 */
export function packageFinder(readFile: ReadFile): (fileName: string) => Package | undefined {
  const byFolder = new Map<string, Package | undefined>();
  return function packageOf(path): Package | undefined {
    const folder = posix.dirname(path);
    if (folder === path) return undefined;
    if (!byFolder.has(folder)) byFolder.set(folder, declaredIn(folder, readFile) ?? packageOf(folder));
    return byFolder.get(folder);
  };
}

function declaredIn(folder: string, readFile: ReadFile): Package | undefined {
  const manifest = parsed(readFile(posix.join(folder, "package.json")));
  // The compiler may read from where we cannot, such as an archive. The path then names the package.
  const name = manifest ? manifest.name : /\/node_modules\/((?:@[^/]+\/)?[^/@.][^/]*)$/.exec(folder)?.[1];
  // A manifest without a name only sets the module format of a part of a package.
  return typeof name === "string" ? { name, major: Number.parseInt(String(manifest?.version)) } : undefined;
}

function parsed(text: string | undefined): Record<string, unknown> | undefined {
  try {
    return text === undefined ? undefined : (JSON.parse(text) as Record<string, unknown>);
  } catch {
    return undefined;
  }
}
