// Installs the real editors on first use. They are too large to be dependencies of the workspace.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { TEST_ROOT } from "../support/paths.ts";

const TOOLS = join(TEST_ROOT, ".scratch", "editors");
/** code-server needs a newer Node than casewise does, and npm has one. */
const NODE = `node-${process.platform}-${process.arch}`;
const PACKAGES = { "code-server": "4.139.1", [NODE]: "24.23.0" };

/** Install scripts would download binaries from outside the registry. */
export function npmInstall(cwd: string, ...args: string[]) {
  const flags = ["--ignore-scripts", "--no-audit", "--no-fund", "--loglevel=error"];
  execFileSync("npm", ["install", ...flags, ...args], { cwd, stdio: ["ignore", "ignore", "inherit"] });
}

/** The command that starts VS Code as a web server. */
export function codeServer(): [node: string, entry: string] {
  const stamp = join(TOOLS, "installed.json");
  const wanted = JSON.stringify({ private: true, dependencies: PACKAGES });
  const server = join(TOOLS, "node_modules", "code-server");
  if (!existsSync(stamp) || readFileSync(stamp, "utf8") !== wanted) {
    rmSync(TOOLS, { recursive: true, force: true });
    mkdirSync(TOOLS, { recursive: true });
    writeFileSync(join(TOOLS, "package.json"), wanted);
    npmInstall(TOOLS);
    for (const folder of ["lib/vscode", "lib/vscode/extensions"])
      npmInstall(join(server, folder), "--omit=dev");
    // It would go online.
    rmSync(join(server, "lib/vscode/extensions/copilot"), { recursive: true, force: true });
    writeFileSync(stamp, wanted);
  }
  return [join(TOOLS, "node_modules", NODE, "bin", "node"), join(server, "out", "node", "entry.js")];
}

/** A program on the PATH. Where it is missing, root gets Debian's package, and anyone else is told of it. */
export function program(name: string, ...debianPackages: string[]): string {
  const find = (command: string) =>
    (process.env.PATH ?? "")
      .split(delimiter)
      .map((folder) => join(folder, command))
      .find(existsSync);
  if (!find(name) && process.getuid?.() === 0 && find("apt-get")) {
    const options = { stdio: "inherit", env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" } } as const;
    execFileSync("apt-get", ["update", "-qq"], options);
    execFileSync("apt-get", ["install", "-qq", "--no-install-recommends", ...debianPackages], options);
  }
  const found = find(name);
  if (!found) throw new Error(`Put ${name} on the PATH. On Debian: apt install ${debianPackages.join(" ")}`);
  return found;
}
