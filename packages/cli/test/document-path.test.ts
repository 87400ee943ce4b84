import { expect, test } from "vitest";
import { pathOfDocument, pathOfUri } from "../src/lsp/document-path.ts";

test.each([
  ["file:///c%3A/My%20App/a.ts", "C:\\My App\\a.ts"],
  ["file:///C:/My%20App/a.ts", "C:\\My App\\a.ts"],
  ["file://wsl.localhost/Debian/a.ts", "\\\\wsl.localhost\\Debian\\a.ts"],
  ["git:/c%3A/a.ts?HEAD", undefined],
])("on Windows, %s", (uri, path) => expect(pathOfUri(uri, true)).toBe(path));

test.each([
  ["file:///app/%5Bid%5D/%C3%A9%23.ts", "/app/[id]/é#.ts"],
  ["file:/app/a.ts", "/app/a.ts"],
  ["file://localhost/app/a.ts", "/app/a.ts"],
  ["no uri", undefined],
])("elsewhere, %s", (uri, path) => expect(pathOfUri(uri, false)).toBe(path));

test("an untitled buffer stays inside its folder, and needs a known language", () => {
  const uri = "untitled:/../a";
  expect(pathOfDocument({ uri, languageId: "typescriptreact" }, "C:\\app", true)).toMatch(
    /^C:\\app\\[^\\:]+\.tsx$/,
  );
  expect(pathOfDocument({ uri, languageId: "python" }, "/app", false)).toBeUndefined();
});
