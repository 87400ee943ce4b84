// Fresh apps outside the checkout, and the tarballs to install in them.
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { afterAll, beforeAll, expect } from "vitest";
import { pack, run, succeed } from "../packaging/consumer.ts";
import { placesOf } from "../support/cli.ts";
import { REPO_ROOT } from "../support/paths.ts";

const home = realpathSync(mkdtempSync(join(tmpdir(), "casewise-apps-")));
export let cli, plugin;
beforeAll(() => ([cli, plugin] = ["cli", "eslint-plugin"].map((folder) => pack(folder, home))));
afterAll(() => rmSync(home, { recursive: true }));

export function appAt(name: string) {
  const root = join(home, name);
  const path = (file: string) => join(root, file);
  const write = (file: string, content: string | object) => {
    mkdirSync(dirname(path(file)), { recursive: true });
    writeFileSync(path(file), typeof content === "string" ? content : JSON.stringify(content));
  };
  const npx = (...args: string[]) => run(root, "npx", ["--no", "--", ...args]);
  const json = (...args: string[]) => {
    const { stdout, output } = npx(...args, "--format", "json");
    expect(stdout, output).toMatch(/^[[{]/);
    return JSON.parse(stdout);
  };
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
