import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

/** Paths and files in a folder. A plain object is written as JSON. `using` removes the folder. */
export function folderAt(root: string) {
  const path = (name: string) => join(root, name);
  const write = (name: string, content: string | Buffer | object) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    const isRaw = typeof content === "string" || content instanceof Uint8Array;
    writeFileSync(path(name), isRaw ? content : JSON.stringify(content));
  };
  const remove = () => rmSync(root, { recursive: true, force: true });
  return { root, path, write, remove, [Symbol.dispose]: remove };
}

/** A new folder outside the checkout, from which none of our dependencies resolves. */
export const temporaryFolder = (purpose: string) =>
  folderAt(realpathSync(mkdtempSync(join(tmpdir(), `casewise-${purpose}-`))));
