// The checker's source as it is now. Joining its hundreds of modules takes esbuild a fraction of a second, where the
// test runner needs several to load them one by one.
import { createRequire } from "node:module";
import { buildSync } from "esbuild";
import { createProject } from "../support/project.ts";

function loadFromSource() {
  using scratch = createProject({
    "entry.ts": `
      export { checkConfigured, fixAll, parseConfig } from "@casewise/host";
      export { Workspace } from "@casewise/project";`,
  });
  const outfile = scratch.path("checker.cjs");
  buildSync({
    entryPoints: [scratch.path("entry.ts")],
    outfile,
    bundle: true,
    platform: "node",
    target: "node20",
    external: ["typescript"],
    define: { "import.meta.url": JSON.stringify(import.meta.url) },
    logLevel: "error",
  });
  return createRequire(import.meta.url)(outfile);
}

export const { checkConfigured, fixAll, parseConfig, Workspace } = loadFromSource();
