// Takes the picture on the extension's page. Usage: npm run screenshot
import { join } from "node:path";
import { REPO_ROOT } from "../support/paths.ts";
import { createViteApp } from "./vite-app.ts";
import { openVsCode } from "./vscode.ts";

const app = createViteApp();
try {
  await using vscode = await openVsCode(app.root, { settings: { "breadcrumbs.enabled": false } });
  await vscode.open("label.ts", 4, 13);
  await vscode.squiggles.first().waitFor();
  await vscode.command("View: Toggle Primary Side Bar Visibility");
  await vscode.command("View: Focus Active Editor Group");
  await vscode.showQuickFixes();
  await vscode.page.mouse.move(0, 0);
  await vscode.page.screenshot({ path: join(REPO_ROOT, "packages", "vscode", "screenshot.png") });
} finally {
  app.remove();
}
