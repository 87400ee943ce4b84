import { existsSync } from "node:fs";
import { dirname, join } from "node:path";

/** In the command's own package, and in an install from git. A release without the server has neither. */
const INSTALLS = ["casewise-cli/dist/lsp.cjs", "casewise/packages/cli/dist/lsp.cjs"];

/** The language server of the casewise that `npx casewise` would run beside this file. */
export function projectServer(file: string): string | undefined {
  const folder = dirname(file);
  if (folder === file) return undefined;
  const candidates = INSTALLS.map((install) => join(folder, "node_modules", install));
  return candidates.find((path) => existsSync(path)) ?? projectServer(folder);
}
