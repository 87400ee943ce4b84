// Installs the workspace with the pinned pnpm, unless the lockfile is already installed.
// Plain JavaScript, since it runs before anything is installed.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";

const root = new URL("..", import.meta.url);
const read = (path) => readFileSync(new URL(path, root), "utf8");

// `--build-only` leaves out the large packages that only tests and benchmarks need.
const buildOnly = process.argv.includes("--build-only");
const stamp = new URL("node_modules/.installed-lockfile", root);
const lockfile = read("pnpm-lock.yaml");

if (!existsSync(stamp) || readFileSync(stamp, "utf8") !== lockfile) {
  const { pnpm } = JSON.parse(read("package.json")).devDependencies;
  const command = [
    `npx --yes pnpm@${pnpm} install --frozen-lockfile --prod=false`,
    // The root's `prepare` script calls this file, so running scripts would never end.
    "--ignore-scripts --config.confirmModulesPurge=false",
    buildOnly ? '--filter . --filter "./packages/*"' : "",
  ].join(" ");
  const { status } = spawnSync(command, { cwd: root, stdio: ["ignore", 2, 2], shell: true });
  if (status !== 0) process.exit(status ?? 1);
  if (!buildOnly) writeFileSync(stamp, lockfile);
}
