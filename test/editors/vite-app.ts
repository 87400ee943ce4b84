import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { npmInstall } from "./tools.ts";

export const STATUS = `export type Status = "draft" | "sent" | "paid" | "refunded";\n`;
export const LABEL = `import type { Status } from "./status.ts";

export function label(status: Status) {
  switch (status) {
    case "draft":
      return "Not sent yet";
    case "sent":
      return "Awaiting payment";
  }
}
`;
export const MESSAGE = 'Switch on Status is not exhaustive: missing "paid", "refunded".';

/** A stock app with one planted gap. It lies outside the repository, so none of our packages resolves from it. */
export function createViteApp() {
  const parent = mkdtempSync(join(tmpdir(), "casewise-app-"));
  const create = ["--yes", "create-vite@9.4.1", "shop", "--template", "react-ts", "--no-interactive"];
  execFileSync("npx", create, { cwd: parent });
  const root = join(parent, "shop");
  npmInstall(root);
  const write = (name: string, text: string) => writeFileSync(join(root, name), text);
  const reset = () => {
    write("src/status.ts", STATUS);
    write("src/label.ts", LABEL);
  };
  reset();
  return {
    root,
    write,
    reset,
    read: (name: string) => readFileSync(join(root, name), "utf8"),
    remove: () => rmSync(parent, { recursive: true, force: true }),
  };
}
