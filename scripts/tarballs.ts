// Packs the packages that we publish, and checks the tarballs.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import spawn from "cross-spawn";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** The folder under `packages` of each. */
export const PUBLISHED = {
  casewise: "runtime",
  "eslint-plugin-casewise": "eslint-plugin",
  "casewise-ts-plugin": "ts-plugin",
  "casewise-cli": "cli",
};

export interface Manifest {
  readonly name: string;
  readonly version: string;
}

export function manifestIn(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as Manifest;
}

/** Gives what a command printed. @throws if it fails */
export function outputOf(cwd: string, command: string, args: readonly string[]): string {
  const { status, stdout, stderr, error } = spawn.sync(command, args, { cwd, encoding: "utf8" });
  if (status !== 0)
    throw new Error(`${command} ${args.join(" ")} failed:\n${error?.message ?? stdout + stderr}`);
  return stdout;
}

/** Packs a built package by its folder under `packages`, and gives the path of the tarball. */
export function pack(folder: string, destination: string): string {
  const home = join(ROOT, "packages", folder);
  // `prepack` adds the pins of the bundled compiler, so it must run whatever the user's settings.
  outputOf(home, "npm", ["pack", "--ignore-scripts=false", "--pack-destination", destination]);
  const { name, version } = manifestIn(home);
  return join(destination, `${name}-${version}.tgz`);
}

/** Runs publint and are-the-types-wrong, and gives their reports. @throws if either objects */
export function checkTarball(tarball: string): { publint: string; attw: string } {
  const tool = (name: string, ...args: string[]): string =>
    outputOf(ROOT, join(ROOT, "test", "node_modules", ".bin", name), [...args, tarball]);
  return { publint: tool("publint", "run", "--strict"), attw: tool("attw", "--no-definitely-typed") };
}
