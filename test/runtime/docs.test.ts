import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compile, compilers, createProject, node, success } from "./project.js";

const examples = ["docs/runtime.md", "packages/runtime/README.md"].flatMap((page) => {
  const text = readFileSync(join(import.meta.dirname, "../..", page), "utf8");
  return [...text.matchAll(/^```ts\r?\n(.*?)^```/gms)].map(([, code]) => code!);
});

test.each(compilers)("the examples compile on %s, and print what their comments say", (compiler) => {
  expect(examples.length).toBeGreaterThan(0);
  const root = createProject(Object.fromEntries(examples.map((code, i) => [`example${i}.ts`, code])));
  expect(compile(compiler, root)).toEqual(success);
  examples.forEach((code, i) => {
    const output = [...code.matchAll(/^console\.log\(.*\); \/\/ (.*)$/gm)]
      .map(([, line]) => `${line}\n`)
      .join("");
    expect(node(root, `example${i}.js`), code).toEqual({ status: 0, output });
  });
});
