import { join } from "node:path";
import { TEST_ROOT } from "../support/paths.ts";
import { createProject, NO_DOM } from "../support/project.ts";
import { TsServer } from "../support/tsserver.ts";

export const NAME = "casewise-ts-plugin";
export const VERSIONS = ["typescript-5.4", "typescript-5.9", "typescript"];
export const CODES = { exhaustive: 770001, unreachable: 770002, wrongOption: 770900, failure: 770901 };

export function startServer(version = "typescript", args: string[] = [], probeLocation = TEST_ROOT) {
  const serverPath = join(TEST_ROOT, "node_modules", version, "lib", "tsserver.js");
  return new TsServer(serverPath, ["--pluginProbeLocations", probeLocation, ...args]);
}

export const optionsWith = (entry = {}) => ({ ...NO_DOM, plugins: [{ name: NAME, ...entry }] });

/** A project that lists the plugin, with its `main.ts` open. */
export async function openProject(server: TsServer, files, entry = {}, compilerOptions = {}) {
  const project = createProject(files, { ...optionsWith(entry), ...compilerOptions });
  const main = project.path("main.ts");
  await server.open(main);
  return { ...project, main };
}

export const codesOf = (diagnostics) => diagnostics.map(({ code }) => code);

export const MISSING_ARM = `export function toggle(state: "on" | "off") {
  switch (state) {
    case "on":
      return 1;
  }
}
`;

export const TYPE_ERROR = `export const wrong: number = "text";\n`;
