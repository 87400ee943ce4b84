import { posix } from "node:path";
import type * as Native from "@typescript/native/sync";
import type { Additions, Tsconfig } from "./toolchain.ts";

/** How the compiler is to open a project. */
export interface Opening {
  readonly path: string;
  /** The text of that config, if it is one that we made. */
  readonly text?: string;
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
  if (!json && added.length === 0 && !written.contentMappers) return { path };
  const config = {
    ...(json ? {} : { extends: path }),
    compilerOptions: { ...json?.compilerOptions, ...additions.options },
    files: [...fileNames, ...additions.rootNames],
    include: [],
    references: [...references, ...additions.references].map((each) => ({ path: each })),
    contentMappers: [],
  };
  return {
    path: posix.join(posix.dirname(path), `casewise.${posix.basename(path)}`),
    text: JSON.stringify(config),
  };
}

export function requestFor({ path, text }: Opening): Native.CreateSnapshotParams {
  return {
    openProjects: [path],
    fileSystem: text === undefined ? undefined : { kind: "layer", files: { [path]: text } },
  };
}
