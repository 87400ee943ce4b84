import type * as Native from "@typescript/native/sync";
import type { Files } from "../files/files.ts";
import { isCode } from "../files/kinds.ts";
import { openingOf } from "./native-config.ts";
import { errorsOf } from "./native-errors.ts";
import { writtenPluginEntry } from "./native-plugin-entry.ts";
import { openProgram, prepareProgram } from "./native-program.ts";
import { NativeServer, type NativeClient } from "./native-server.ts";
import { pluginEntryIn } from "./plugin-entry.ts";
import type { Toolchain, Tsconfig } from "./toolchain.ts";

type Parsed = ReturnType<Native.API["parseConfigFile"]>;

/** TypeScript 7.1 and later, which runs as a child process. */
export function nativeToolchain(client: NativeClient, version: string, files: Files): Toolchain {
  const server = new NativeServer(client, files);

  function tsconfigOf(path: string, parsed: Parsed, json?: object): Tsconfig {
    const tsconfig: Tsconfig = {
      path,
      fileNames: parsed.fileNames,
      references: parsed.projectReferences?.map((reference) => reference.path) ?? [],
      options: parsed.options,
      written: parsed.raw ?? {},
      pluginEntry: pluginEntryIn(parsed.options.plugins) && writtenPluginEntry(server.api, files, path),
      errors: errorsOf(client, parsed.errors),
      prepare: (additions) => prepareProgram(server, openingOf(tsconfig, additions, json)),
      load: (additions) => openProgram(client, server, openingOf(tsconfig, additions, json)),
    };
    return tsconfig;
  }

  return {
    version,
    worksAhead: server.worksAhead,
    readTsconfig(path) {
      // Parsing alone passes over errors in the JSON.
      const { error } = server.api.readConfigFile(path);
      const parsed = server.api.parseConfigFile(path);
      // It also lists the files of content mappers, which it is not allowed to run.
      const fileNames = parsed.fileNames.filter((name) => isCode(name) || name.endsWith(".json"));
      return tsconfigOf(path, { ...parsed, fileNames, errors: error ? [error] : parsed.errors });
    },
    makeTsconfig: (path, json) =>
      tsconfigOf(path, server.api.parseJsonConfigFileContent(json, { configFileName: path }), json),
    close: () => server.close(),
  };
}
