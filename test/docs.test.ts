import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { REPO_ROOT } from "./support/paths.ts";
import { createProject } from "./support/project.ts";
import { createWorkbench } from "./support/workbench.ts";

const inRepo = (path) => join(REPO_ROOT, path);
const PAGES = [
  "README.md",
  ...readdirSync(inRepo("docs"), { recursive: true }).map((name) => `docs/${name}`),
  ...readdirSync(inRepo("packages")).map((name) => `packages/${name}/README.md`),
].filter((path) => path.endsWith(".md") && existsSync(inRepo(path)));

const EXAMPLES = PAGES.flatMap((page) =>
  [...readFileSync(inRepo(page), "utf8").matchAll(/^```ts\n([^]*?)^```/gm)].map(([, code], index) => [
    page,
    index + 1,
    code,
  ]),
);

const project = createProject({ "example.ts": "" }, { moduleDetection: "force" });
afterAll(project.remove);
const workbench = createWorkbench(project.root, { preset: "strict" });

// A comment `// ^ RULE: MESSAGE` claims that finding on the line above it.
test.each(EXAMPLES)("%s, example %i", async (page, _index, code) => {
  const claimed = code.split("\n").flatMap((text, above) => {
    const claim = /^\s*\/\/ \^ (.+)$/.exec(text)?.[1];
    return claim ? [`${above} ${claim}`] : [];
  });
  const found = (await workbench.lint("example.ts", code))
    .map(({ line, ruleId, message }) => ({ line, rule: ruleId.replace("casewise/", ""), message }))
    .filter(({ rule }) => !/redundant|hidden/.test(rule) || page.includes(rule));
  expect(found.map(({ line, rule, message }) => `${line} ${rule}: ${message}`)).toEqual(claimed);
  // The compiler may object to the faults that an example shows, but to nothing else.
  const errors = workbench.compileErrors("example.ts", code);
  const isAboutAMatch = ({ code }) => claimed.length > 0 && [2345, 2349, 2678, 2684].includes(code);
  expect(errors.filter((error) => !isAboutAMatch(error))).toEqual([]);
});

test.each(PAGES)("the links in %s lead somewhere", (page) => {
  const anchorsOf = (path) =>
    [...readFileSync(path, "utf8").matchAll(/^#+ (.+)$/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = [
    ...readFileSync(inRepo(page), "utf8").matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g),
  ].filter(([, file, anchor]) => {
    const target = file ? join(dirname(inRepo(page)), file) : inRepo(page);
    return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
