// Fresh apps outside the checkout, and the tarballs to install in them.
import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { afterAll, beforeAll } from "vitest";
import { pack } from "../../scripts/tarballs.ts";
import { jsonOf, run, succeed } from "../packaging/consumer.ts";
import { placesOf } from "../support/cli.ts";
import { folderAt, temporaryFolder } from "../support/folder.ts";
import { REPO_ROOT } from "../support/paths.ts";

const { root: home, remove } = temporaryFolder("apps");
export let cli, plugin;
beforeAll(() => ([cli, plugin] = ["cli", "eslint-plugin"].map((folder) => pack(folder, home))));
afterAll(remove);

export function appAt(name: string) {
  const { root, path, write } = folderAt(join(home, name));
  const npx = (...args: string[]) => run(root, "npx", ["--no", "--", ...args]);
  const json = (...args: string[]) => jsonOf(npx(...args, "--format", "json"));
  return {
    root,
    path,
    write,
    npx,
    install: (...packages: string[]) =>
      succeed(root, "npm", ["install", "--save-dev", "--prefer-offline", "--no-audit", ...packages]),
    // Each gives its findings in one form.
    check: () =>
      json("casewise", "check")
        .findings.map(({ file, line, message }) => `${file}:${line} ${message}`)
        .sort(),
    eslint: (...args: string[]) =>
      json("eslint", ...args)
        .flatMap(({ filePath, messages }) =>
          messages
            .filter(({ ruleId, fatal }) => fatal || ruleId?.startsWith("casewise/"))
            .map(({ line, message }) => `${relative(root, filePath)}:${line} ${message}`),
        )
        .sort(),
    oxlint: (...args: string[]) =>
      json("oxlint", ...args)
        .diagnostics.filter(({ code }) => !code || code.startsWith("casewise"))
        .map(({ filename, labels, message }) => `${filename}:${labels[0]?.span.line} ${message}`)
        .sort(),
    places: (...args: string[]) => placesOf(json("casewise", "check", ...args)),
  };
}

export function scaffold(name: string, [creator, ...flags]: string[]) {
  succeed(home, "npx", ["--yes", creator, name, ...flags]);
  return appAt(name);
}

/** The config that the manual gives. */
export function oxlintConfig(plugin = "eslint-plugin-casewise") {
  const manual = readFileSync(join(REPO_ROOT, "docs/eslint.md"), "utf8");
  return /```json\n(\{\s*"jsPlugins"[^`]*)```/.exec(manual)[1].replace("eslint-plugin-casewise", plugin);
}
