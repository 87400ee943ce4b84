import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { NodeFlags, SyntaxKind } from "@typescript/native/ast";
import * as fs from "@typescript/native/fs";
import manifest from "@typescript/native/package.json";
import * as sync from "@typescript/native/sync";
import type { NativeClient } from "./native-server.ts";

// The `typescript` package would bring a `tsc` that can replace the user's. So its client is bundled, and the hosts
// depend on its platform packages alone, which have no command.

export const BUNDLED_VERSION = manifest.version;

export const PLATFORM_PACKAGE = `@typescript/typescript-${process.platform}-${process.arch}`;

export const bundledClient = (executable: string): NativeClient => ({
  sync,
  ast: { NodeFlags, SyntaxKind },
  fs,
  executable,
});

/**
 * The compiler's program as `file` would import it, if the bundled client can talk to it. The protocol has no
 * versions, so both must be built from one commit.
 */
export function executableFor(file: string = import.meta.url): string | undefined {
  try {
    const require = createRequire(file);
    const path = require.resolve(`${PLATFORM_PACKAGE}/package.json`);
    if ((require(path) as { gitHead?: string }).gitHead !== manifest.gitHead) return undefined;
    return join(dirname(path), "lib", process.platform === "win32" ? "tsc.exe" : "tsc");
  } catch {
    return undefined;
  }
}

export const isBundledBuild = (gitHead: unknown): boolean => gitHead === manifest.gitHead;
