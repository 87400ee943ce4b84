import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { chromium } from "playwright-core";
import { REPO_ROOT } from "../support/paths.ts";
import { codeServer, program } from "./tools.ts";

export const VSIX = join(REPO_ROOT, "packages", "vscode", "casewise.vsix");

const SETTINGS = {
  "telemetry.telemetryLevel": "off",
  "update.mode": "none",
  "extensions.autoCheckUpdates": false,
  "extensions.autoUpdate": false,
  "extensions.ignoreRecommendations": true,
  "typescript.disableAutomaticTypeAcquisition": true,
  "js/ts.tsserver.automaticTypeAcquisition.enabled": false,
  "json.schemaDownload.enable": false,
  "npm.fetchOnlinePackageInfo": false,
  "workbench.enableExperiments": false,
  "workbench.settings.enableNaturalLanguageSearch": false,
  "chat.disableAIFeatures": true,
  "git.enabled": false,
  "workbench.startupEditor": "none",
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "workbench.colorTheme": "Default Dark Modern",
  "security.workspace.trust.startupPrompt": "never",
  "workbench.editor.enablePreview": false,
  "files.autoSave": "off",
  "editor.minimap.enabled": false,
};

const BROWSER_FLAGS = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
  "--disable-gpu",
  "--no-proxy-server",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
];

/**
 * A new profile of VS Code with only our extension, on loopback and with no gallery, in a headless browser.
 * `alter` gets the folder of the installed extension before it starts.
 */
export async function openVsCode(folder: string, { trusted = true, settings = {}, alter = undefined } = {}) {
  const home = mkdtempSync(join(tmpdir(), "casewise-vscode-"));
  mkdirSync(join(home, "data", "User"), { recursive: true });
  writeFileSync(join(home, "data", "User", "settings.json"), JSON.stringify({ ...SETTINGS, ...settings }));
  const [node, entry] = codeServer();
  const profile = [
    ...[entry, "--config", join(home, "config.yaml"), "--disable-telemetry", "--disable-update-check"],
    ...["--user-data-dir", join(home, "data"), "--extensions-dir", join(home, "extensions")],
  ];
  const env = { PATH: process.env.PATH, HOME: home, EXTENSIONS_GALLERY: "{}" };
  execFileSync(node, [...profile, "--install-extension", VSIX], { env, stdio: "pipe" });
  const installed = readdirSync(join(home, "extensions")).find((name) => name.includes("casewise"));
  alter?.(join(home, "extensions", installed));

  const serving = ["--bind-addr", "127.0.0.1:0", "--auth", "none", "--disable-proxy"];
  if (trusted) serving.push("--disable-workspace-trust");
  const browser = await chromium.launch({
    executablePath: program("chromium", "chromium", "fonts-dejavu-core"),
    args: BROWSER_FLAGS,
  });
  // A process group of its own lets `close` reach the extension host too.
  const server = spawn(node, [...profile, ...serving], {
    env,
    detached: true,
    stdio: ["ignore", "pipe", "ignore"],
  });
  const ended = once(server, "exit");
  const close = async () => {
    await browser.close();
    if (server.exitCode === null) process.kill(-server.pid);
    await ended;
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  };

  try {
    const page = await browser.newPage({ viewport: { width: 900, height: 560 }, deviceScaleFactor: 1.5 });
    page.setDefaultTimeout(120_000);
    await page.goto(`${await addressOf(server.stdout)}?folder=${encodeURIComponent(folder)}`);
    await page.locator(".explorer-folders-view .monaco-list-row").first().waitFor();
    const actions = actionsOn(page);
    await actions.command("View: Focus Problems");
    return { ...actions, page, processes: () => processesOfGroup(server.pid), [Symbol.asyncDispose]: close };
  } catch (error) {
    await close();
    throw error;
  }
}

/** The command lines of code-server and all that it has started. */
const processesOfGroup = (leader: number) =>
  execFileSync("ps", ["-A", "-ww", "-o", "pgid=,args="], { encoding: "utf8" })
    .split("\n")
    .filter((line) => Number.parseInt(line) === leader);

async function addressOf(output) {
  for await (const line of createInterface(output)) {
    const address = /http:\/\/127\.0\.0\.1:\d+\//.exec(line)?.[0];
    if (!address) continue;
    setImmediate(() => output.resume());
    return address;
  }
  throw new Error("code-server ended before it listened.");
}

function actionsOn(page) {
  const quickOpen = async (text: string, row: string, tries = 6) => {
    const soon = { timeout: 20_000 };
    try {
      await page.keyboard.press("F1");
      await page.locator(".quick-input-box input").fill(text, soon);
      await page.locator(".quick-input-list .monaco-list-row", { hasText: row }).first().click(soon);
    } catch (error) {
      // An editor that is still opening takes the focus, and that closes the list.
      if (tries === 1) throw error;
      // A list that has stayed open is not filled again for the same text.
      await page.keyboard.press("Escape");
      await quickOpen(text, row, tries - 1);
    }
  };
  const command = (title: string) => quickOpen(`>${title}`, title);
  const fixes = page.locator(".action-widget .monaco-list-row.action");
  const showQuickFixes = async () => {
    await page.keyboard.press("Control+.");
    await fixes.first().waitFor();
  };
  return {
    command,
    squiggles: page.locator(".editor-instance .squiggly-error"),
    async open(name: string, line = 1, column = 1) {
      await quickOpen(`${name}:${line}:${column}`, name);
      await page.locator(".tab.active", { hasText: name }).waitFor();
    },
    /** The rows of the Problems view. */
    problems: () => page.locator(".markers-panel .marker-message-details-container").allTextContents(),
    showQuickFixes,
    async applyQuickFix(title: string) {
      await showQuickFixes();
      // The menu ignores the mouse until it has moved.
      await page.mouse.move(1, 1);
      await page.mouse.move(5, 5);
      await fixes.filter({ hasText: title }).click();
    },
  };
}
