import { posix } from "node:path";
import type { KnownOptions } from "../compilers/toolchain.ts";
import type { FileSystem } from "../files/file-system.ts";
import { pathIn } from "../paths.ts";
import { isFields, type Fields } from "./manifest.ts";

const OUTPUT_ENDING = /(\.d)?\.[cm]?[jt]sx?$/;
const SOURCE_ENDINGS = [".ts", ".tsx", ".mts", ".cts", ".d.ts", ".js", ".jsx", ".mjs"];
const SOURCE_FOLDERS = ["src", "source", "lib", "."];
const MAIN_FIELDS = ["types", "typings", "main"];

/**
 * The manifest of a package, with each entry that is not built yet turned to its source, or `undefined` if there is
 * none to turn. Bundlers keep their layout to themselves, so where the tsconfig does not tell, the source is found
 * by its name: `dist/esm/a/b.js` may come from `src/esm/a/b.ts`, or else from `src/a/b.ts`.
 */
export function withSourceEntries(
  files: FileSystem,
  folder: string,
  manifest: Fields,
  optionsOf: () => KnownOptions | undefined,
): Fields | undefined {
  const isFile = (path: string): boolean => files.kindOf(pathIn(folder, path)) === "file";
  const sourceNamed = (stem: string): string | undefined =>
    [stem, `${stem}/index`].flatMap((each) => SOURCE_ENDINGS.map((ending) => each + ending)).find(isFile);
  const sourceFolders = (): string[] => {
    const { rootDir } = optionsOf() ?? {};
    return rootDir === undefined
      ? SOURCE_FOLDERS
      : [posix.relative(folder, rootDir) || ".", ...SOURCE_FOLDERS];
  };
  /** The places where the source of an output may be, the likeliest first. */
  const candidatesFor = (output: string): string[] => {
    const steps = posix.normalize(output).split("/");
    const { outDir, declarationDir } = optionsOf() ?? {};
    // Below the output's own folder, only the name of a format can be missing from the source's path.
    const isOutputStep = (step: string, at: number): boolean =>
      at === 0 ||
      /^(esm?|es\d+|cjs|commonjs|mjs|umd|module|main|types?|typings|dts|src|lib|node|browser)$/.test(step) ||
      [outDir, declarationDir].some((each) =>
        `${each}/`.startsWith(`${pathIn(folder, ...steps.slice(0, at + 1))}/`),
      );
    const tails = steps.flatMap((_, at) => (steps.slice(0, at).every(isOutputStep) ? [steps.slice(at)] : []));
    return tails.flatMap((tail) => sourceFolders().map((source) => `./${posix.join(source, ...tail)}`));
  };

  const turnPattern = (target: string): string | undefined => {
    const hasFolder = (pattern: string): boolean =>
      files.kindOf(pathIn(folder, pattern.replace(/[^/]*\*.*/, ""))) === "folder";
    // The compiler takes `.js` for each of the endings that compile to it.
    return hasFolder(target)
      ? undefined
      : candidatesFor(target).find(hasFolder)?.replace(OUTPUT_ENDING, ".js");
  };
  const turnFile = (target: string, isMain: boolean): string | undefined => {
    const stem = target.replace(OUTPUT_ENDING, "");
    if (isFile(target) || sourceNamed(stem) || isFile(`${stem}.d.mts`) || isFile(`${stem}.d.cts`))
      return undefined;
    if (stem === target && posix.extname(target) !== "") return undefined;
    const declared = typeof manifest.source === "string" ? [manifest.source.replace(OUTPUT_ENDING, "")] : [];
    const mains = [...declared, ...sourceFolders().map((source) => `${source}/index`)];
    for (const candidate of [...candidatesFor(stem), ...(isMain ? mains : [])]) {
      const source = sourceNamed(`./${posix.normalize(candidate)}`);
      if (source !== undefined) return source;
    }
    return undefined;
  };

  const turned: [output: string, source: string][] = [];
  const turn = (value: unknown, isMain: boolean): unknown => {
    if (Array.isArray(value)) return value.map((each) => turn(each, isMain));
    if (isFields(value)) {
      return Object.fromEntries(
        Object.entries(value).map(([key, each]) => [key, turn(each, isMain && !key.startsWith("./"))]),
      );
    }
    if (typeof value !== "string") return value;
    const source = value.includes("*") ? turnPattern(value) : turnFile(value, isMain);
    if (source !== undefined) turned.push([value, source]);
    return source ?? value;
  };

  const result: Record<string, unknown> = { ...manifest };
  // The compiler looks no further than the first of these.
  const main = MAIN_FIELDS.find((field) => manifest[field] !== undefined);
  if (main !== undefined) result[main] = turn(manifest[main], true);
  result.exports = turn(manifest.exports, true);
  result.typesVersions = turn(manifest.typesVersions, false);
  const [first] = turned;
  if (!first) return undefined;
  // Without `exports`, an import may name any file of the output.
  const [output = ".", source] = first.map((path) => posix.dirname(posix.normalize(path)));
  if (manifest.exports === undefined && output !== ".")
    result.typesVersions ??= { "*": { [`${output}/*`]: [`${source}/*`] } };
  return result;
}
