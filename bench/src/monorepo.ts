import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { coldCheck } from "./linters.ts";
import { expectCount, sideBySide, type Command, type Row } from "./measure.ts";
import { times, withProject, type Files } from "./workspace.ts";

const PACKAGES = 200;
const FILES_EACH = 10;
/** The first packages are libraries, and each of the others depends on one. */
const LIBRARIES = 5;

/** An npm workspace that has never been built, with one gap in each package, on a type from a library. */
export function monorepoFiles(count: number): Files {
  const files: Files = {
    "package.json": JSON.stringify({ workspaces: ["packages/*"] }),
    "tsconfig.json": JSON.stringify({
      compilerOptions: { strict: true, module: "preserve", types: [] },
      files: [],
    }),
  };
  for (let id = 0; id < count; id++) {
    const library = `p${id % LIBRARIES}`;
    const own: Files = {
      "package.json": JSON.stringify({
        name: `p${id}`,
        exports: "./dist/index.js",
        dependencies: id < LIBRARIES ? {} : { [library]: "*" },
      }),
      "tsconfig.json": JSON.stringify({ extends: "../../tsconfig.json", include: ["src"] }),
      "src/index.ts": `export type Event = ${times(8, (n) => `{ kind: "e${n}"; at: Date }`, " | ")};`,
    };
    for (let file = 1; file < FILES_EACH; file++) {
      const cases = times(
        file === 1 ? 7 : 8,
        (n) => `    case "e${n}":\n      return event.at.getTime() + ${n};`,
      );
      own[`src/handler${file}.ts`] =
        `import type { Event } from "${library}";\nexport function handle(event: Event) {\n  switch (event.kind) {\n${cases}\n  }\n}\n`;
    }
    for (const [name, text] of Object.entries(own)) files[`packages/p${id}/${name}`] = text;
  }
  return files;
}

function withMonorepo<Result>(count: number, use: (check: Command) => Promise<Result>): Promise<Result> {
  return withProject(monorepoFiles(count), (root) => {
    mkdirSync(join(root, "node_modules"));
    for (let id = 0; id < count; id++)
      symlinkSync(join(root, "packages", `p${id}`), join(root, "node_modules", `p${id}`), "junction");
    return use({
      ...coldCheck(root),
      verify: (stdout) => expectCount("gaps", stdout.match(/"rule": "exhaustive"/g)?.length ?? 0, count),
    });
  });
}

export async function benchMonorepo(): Promise<Row[]> {
  const [large, small] = await withMonorepo(PACKAGES, (whole) =>
    withMonorepo(PACKAGES / 10, (tenth) => sideBySide(whole, tenth, 3)),
  );
  const shared = { work: `A workspace of ${PACKAGES} packages`, peer: "a tenth as many", mostRatio: 10 };
  return [
    { ...shared, unit: "ms", ours: large.ms, against: small.ms },
    { ...shared, unit: "MB", ours: large.megabytes, against: small.megabytes },
  ];
}
