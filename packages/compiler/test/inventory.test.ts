import * as ast from "@typescript/native/ast";
import { expect, test } from "vitest";
import { createProject } from "../../../test/support/project.ts";
import { LISTED_KINDS, walkedInventory } from "../src/inventory.ts";
import { scannedInventory } from "../src/native/inventory.ts";
import { openProject } from "./project.ts";

const placesOf = (nodes) => nodes.map(({ kind, pos, end }) => `${kind} ${pos} ${end}`).join();

function listed(inventory) {
  const names = new Set();
  const identifiers = inventory.named((name) => names.add(name));
  return {
    names: [...names].sort(),
    identifiers: placesOf(identifiers),
    nodes: LISTED_KINDS.map((kind) => placesOf(inventory.ofKind(kind))),
  };
}

function expectAgreement(compiler) {
  const files = compiler.ownFiles();
  expect(files).not.toEqual([]);
  for (const file of files) {
    const scanned = scannedInventory(compiler, ast.SyntaxKind.JSDoc, file);
    expect(listed(scanned), file.fileName).toEqual(listed(walkedInventory(compiler, file)));
  }
}

test("the table of a tree gives the inventory that a walk does", () => {
  expectAgreement(openProject(process.env.FILTERS_PROJECT)());
});

test("it does so for odd names, JSDoc, and files that end in a type or hold nothing", () => {
  using project = createProject(
    {
      "names.ts":
        "\ufeff/* é😀 */ const größe = { 名前: 1 }, \\u0061b = größe.名前;\r\nclass A { #b = f(ab); }",
      "docs.js": `/** @typedef {{ a: 1 } | { a: 2 }} T */
        /** {@link f} @param {T} x */ export function f(x) { return /** @type {T} */ (x).a ? f(x) : 0; }`,
      "last.ts": "if (a) { interface B { c: typeof a } }\ntype D = 1 | 2",
      "markup.tsx": "export const a = <b c={d ? e() : {}}>text</b>;",
      "empty.ts": "",
    },
    { allowJs: true, jsx: "preserve" },
  );
  expectAgreement(openProject(project.path("tsconfig.json"))());
});

test("a table of another version is left to the walk", () => {
  const compiler = openProject()();
  const [file] = compiler.ownFiles();
  file.view.setUint8(3, file.view.getUint8(3) + 1);
  expect(scannedInventory(compiler, ast.SyntaxKind.JSDoc, file)).toBeUndefined();
  expect(listed(compiler.inventoryOf(file))).toEqual(listed(walkedInventory(compiler, file)));
});
