// Runs actionlint, which is no npm package: the one on the PATH, or else conda-forge's, through micromamba.
// Plain JavaScript, so that it needs no install.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { resolve } from "node:path";

const prefix = resolve("node_modules/.cache/actionlint");

/** The exit code, or undefined if there is no such program. */
function run(program, ...args) {
  const { status, error } = spawnSync(program, args, { stdio: "inherit" });
  return error?.code === "ENOENT" ? undefined : (status ?? 1);
}

function runFromCondaForge() {
  const create = [
    "create",
    "--yes",
    "--quiet",
    "--prefix",
    prefix,
    "--override-channels",
    "-c",
    "conda-forge",
  ];
  const isInstalled = ["bin/actionlint", "Library/bin/actionlint.exe"].some((path) =>
    existsSync(resolve(prefix, path)),
  );
  const status = isInstalled ? 0 : run("micromamba", ...create, "actionlint");
  return status === 0 ? run("micromamba", "run", "--prefix", prefix, "actionlint") : status;
}

const status = run("actionlint") ?? runFromCondaForge();
if (status === undefined) console.error("Install actionlint, or micromamba to fetch it from conda-forge.");
process.exit(status ?? 2);
