import type { FileSystemCallbacks, serverFS } from "@typescript/native/fs";
import { accessibleEntries, LAYER_REQUESTS, type LayerRequest } from "../files/file-system.ts";
import type { Files } from "../files/files.ts";
import { isPnp } from "../layout/pnp.ts";
import { pnpCallbacks } from "./native-pnp.ts";

const MODES = { file: 0o100644, folder: 0o40755 };

/** The requests that a native compiler must send us. With none, it reads the disk by itself. */
export function interceptedRequests(files: Files): LayerRequest[] {
  return LAYER_REQUESTS.filter((request) => isPnp() || files.intercepts(request));
}

/** Shows a native compiler the layers. What they pass down, it reads by itself. */
export function callbacksFor(files: Files, useOS: typeof serverFS.useOS): FileSystemCallbacks {
  const { overrides } = files;
  const callback = <Answer>(
    request: LayerRequest,
    answer: (path: string) => Answer,
  ): ((path: string) => Answer) | typeof useOS => (files.intercepts(request) ? answer : useOS);
  return {
    readFile: callback("readFile", (path) => {
      const text = overrides.readFile(path);
      return text === undefined ? useOS : (text ?? undefined);
    }),
    fileExists: callback("fileExists", (path) => overrides.fileExists(path) ?? useOS),
    directoryExists: callback("directoryExists", (path) => overrides.directoryExists(path) ?? useOS),
    getAccessibleEntries: callback("entriesOf", (folder) => {
      const entries = overrides.entriesOf(folder);
      return entries ? accessibleEntries(files, folder, entries) : useOS;
    }),
    realpath: callback("realPath", (path) => overrides.realPath(path) ?? useOS),
    stat: callback("directoryExists", (path) => {
      if (overrides.directoryExists(path) === undefined) return useOS;
      const kind = files.kindOf(path);
      return kind && { mode: MODES[kind], size: 0, mtime: new Date(0) };
    }),
    writeFile: useOS,
    removeFile: useOS,
    ...(isPnp() && pnpCallbacks(files)),
  };
}
