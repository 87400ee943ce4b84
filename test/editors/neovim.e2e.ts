import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { REPO_ROOT } from "../support/paths.ts";
import { npmInstall, program } from "./tools.ts";
import { createViteApp, LABEL, MESSAGE } from "./vite-app.ts";

const app = createViteApp();
afterAll(app.remove);

test("Neovim, set up as the docs say, shows the gap, applies the fix and follows the disk", () => {
  const nvim = program("nvim", "neovim");
  const home = dirname(app.root);
  const packed = execFileSync("npm", ["pack", "--silent", "--pack-destination", home], {
    cwd: join(REPO_ROOT, "packages", "cli"),
    encoding: "utf8",
  });
  npmInstall(home, "--global", "--prefix", home, join(home, packed.trim()));

  const docs = readFileSync(join(REPO_ROOT, "docs", "editors.md"), "utf8");
  const setUps = [...docs.matchAll(/^```lua\n([^]*?)^```/gm)].map(([, code]) => code);
  const isOld = /^NVIM v0\.(\d|10)\./.test(execFileSync(nvim, ["--version"], { encoding: "utf8" }));
  const setUp = setUps.find((code) => code.includes(isOld ? "start_client" : 'config("casewise"'));
  writeFileSync(join(home, "init.lua"), setUp);

  // Neovim counts columns in bytes, and the protocol in UTF-16 units.
  app.write("src/label.ts", LABEL.replace("switch", "/* 🧾 é */ switch").replaceAll("\n", "\r\n"));
  const script = join(import.meta.dirname, "neovim.lua");
  const output = execFileSync(nvim, ["--headless", "-n", "-u", join(home, "init.lua"), "-S", script], {
    cwd: app.root,
    env: { HOME: home, PATH: [join(home, "bin"), process.env.PATH].join(delimiter) },
    encoding: "utf8",
    stdio: "pipe",
  });

  const seen = JSON.parse(output);
  expect(seen.problem).toBeUndefined();
  expect(seen.opened).toMatchObject([{ message: MESSAGE, source: "casewise" }]);
  expect(seen.underlined).toBe("status");
  expect(seen.menu).toHaveLength(3);
  expect(app.read("src/label.ts")).toMatch(/case "paid":[^]*case "refunded":/);
  expect(app.read("src/label.ts")).not.toMatch(/[^\r]\n|\r\r/);
  expect(seen.changed).toMatchObject([{ message: expect.stringContaining('missing "void"') }]);
});
