import { posix, win32 } from "node:path";
import { fileURLToPath } from "node:url";
import { FRAMEWORKS } from "@casewise/components";

const EXTENSIONS = new Map<string, string>([
  ["typescript", ".ts"],
  ["typescriptreact", ".tsx"],
  ["javascript", ".js"],
  ["javascriptreact", ".jsx"],
  ...FRAMEWORKS.map((name) => [name, `.${name}`] as const),
]);

/** Undefined for what is no file, such as the `git:` side of a diff. */
export function pathOfUri(uri: string, windows = process.platform === "win32"): string | undefined {
  try {
    // Editors spell the drive as `c:` or `C:`, and Windows itself reports `C:`.
    return fileURLToPath(uri, { windows }).replace(/^[a-z]:/, (drive) => drive.toUpperCase());
  } catch {
    return undefined;
  }
}

/** A buffer that was never saved stands in `folder`, so that its imports resolve from there. */
export function pathOfDocument(
  { uri, languageId }: { readonly uri: string; readonly languageId: string },
  folder: string,
  windows = process.platform === "win32",
): string | undefined {
  if (!uri.startsWith("untitled:")) return pathOfUri(uri, windows);
  const extension = EXTENSIONS.get(languageId);
  // With a leading dot, no `include` pattern takes it into the project.
  return extension && (windows ? win32 : posix).join(folder, `.${encodeURIComponent(uri)}${extension}`);
}
