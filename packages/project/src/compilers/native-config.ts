import { posix } from "node:path";
import type * as Native from "@typescript/native/sync";
import type { Additions, Tsconfig } from "./toolchain.ts";

/** How the compiler is to open a project. */
export interface Opening {
  readonly path: string;
  /** What lies over the disk. It has that config, if it is one that we made. */
  readonly texts: Additions["texts"];
}

/**
 * A config takes additions by way of another in its folder that extends it. A program that is made from options and
 * files would be simpler, but it looks for `types` from the working folder.
 * @param json The content of a config that no file holds.
 */
export function openingOf(
  { path, fileNames, references, written }: Pick<Tsconfig, "path" | "fileNames" | "references" | "written">,
  additions: Additions,
  json?: { readonly compilerOptions?: object },
): Opening {
  const added = [...additions.rootNames, ...additions.references, ...Object.keys(additions.options ?? {})];
  if (!json && added.length === 0 && !written.contentMappers) return { path, texts: additions.texts };
  const config = {
    ...(json ? {} : { extends: path }),
    compilerOptions: { ...json?.compilerOptions, ...additions.options },
    files: [...fileNames, ...additions.rootNames],
    include: [],
    references: [...references, ...additions.references].map((each) => ({ path: each })),
    contentMappers: [],
  };
  const made = posix.join(posix.dirname(path), `casewise.${posix.basename(path)}`);
  return { path: made, texts: { ...additions.texts, [made]: JSON.stringify(config) } };
}

export function requestFor({ path, texts }: Opening): Native.CreateSnapshotParams {
  const hasTexts = Object.keys(texts).length > 0;
  return { openProjects: [path], fileSystem: hasTexts ? { kind: "layer", files: texts } : undefined };
}
