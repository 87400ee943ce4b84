import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { BENCH_ROOT, withProject } from "../workspace.ts";

const CORPUS_ROOT = join(BENCH_ROOT, "corpus");

export interface Specimen {
  /** Its name in `corpus/package.json`. */
  readonly dependency: string;
  /** The map that holds its source, for a package that ships no `src/`. Modules of types alone are then missing. */
  readonly sourceMap?: string;
  /** How many times faults are planted in it. Each time is one load of the program. */
  readonly rounds: number;
}

export const CORPUS: readonly Specimen[] = [
  { dependency: "effect", rounds: 4 },
  { dependency: "effect-4", rounds: 3 },
  { dependency: "zod", rounds: 4 },
  { dependency: "openapi-zod-client", rounds: 16 },
  { dependency: "@zenstackhq/orm", sourceMap: "dist/index.mjs.map", rounds: 12 },
  { dependency: "@zenstackhq/sdk", sourceMap: "dist/index.mjs.map", rounds: 4 },
  { dependency: "@confect/server", rounds: 16 },
  { dependency: "@confect/cli", rounds: 8 },
];

export const TSCONFIG = {
  compilerOptions: {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    allowImportingTsExtensions: true,
    target: "esnext",
    module: "preserve",
    typeRoots: [join(CORPUS_ROOT, "node_modules/@types")],
    types: ["node"],
  },
  include: ["src"],
  exclude: ["**/*.test.ts", "**/tests"],
};

export function installCorpus(root = CORPUS_ROOT): void {
  const pnpm = join(BENCH_ROOT, "../node_modules/pnpm/bin/pnpm.cjs");
  const flags = ["--frozen-lockfile", "--ignore-workspace", "--ignore-scripts", "--reporter=silent"];
  const { status } = spawnSync(process.execPath, [pnpm, "install", ...flags], {
    cwd: root,
    stdio: ["ignore", 2, 2],
  });
  if (status !== 0) throw new Error(`Could not install the packages in ${root}.`);
}

const readJson = <Shape>(path: string): Shape => JSON.parse(readFileSync(path, "utf8")) as Shape;

/** Gives `use` a project with a copy of the package's source, and the package's name and version. */
export function withSpecimen<Result>(
  { dependency, sourceMap }: Specimen,
  use: (root: string, title: string) => Result,
): Promise<Result> {
  const home = realpathSync(join(CORPUS_ROOT, "node_modules", dependency));
  const { name, version } = readJson<{ name: string; version: string }>(join(home, "package.json"));
  return withProject({ "tsconfig.json": JSON.stringify(TSCONFIG) }, (root) => {
    cpSync(join(home, "package.json"), join(root, "package.json"));
    if (sourceMap === undefined) cpSync(join(home, "src"), join(root, "src"), { recursive: true });
    else unpackSources(join(home, sourceMap), join(root, dirname(sourceMap)));
    symlinkSync(home.slice(0, -name.length), join(root, "node_modules"), "junction");
    return use(root, `${name} ${version}`);
  });
}

function unpackSources(map: string, folder: string): void {
  const { sources, sourcesContent } = readJson<{ sources: string[]; sourcesContent: string[] }>(map);
  sources.forEach((source, index) => {
    const path = join(folder, source);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, sourcesContent[index] ?? "");
  });
}
