import { mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { TsServer } from "../../test/support/tsserver.ts";
import { MODEL, sampleFile } from "./editor-sample.ts";
import { median, type Row } from "./measure.ts";
import { BENCH_ROOT, withProject } from "./workspace.ts";

const SERVER_PATH = createRequire(import.meta.url).resolve("typescript/lib/tsserver.js");

const LINES = 2000;
const WARM_UP_EDITS = 20;
const TIMED_EDITS = 41;

interface Editor {
  readonly server: TsServer;
  readonly file: string;
  readonly hasPlugin: boolean;
  readonly times: number[];
}

/** The median time from an edit of a 2,000-line file to its diagnostics, without and with the plugin. */
export function benchEditor(): Promise<Row[]> {
  return withProject({}, measureIn);
}

async function measureIn(root: string): Promise<Row[]> {
  const plain = startEditor(join(root, "without"), false);
  const plugged = startEditor(join(root, "with"), true);
  const editors = [plain, plugged];
  try {
    for (const { server, file } of editors) await server.open(file);
    for (let edit = 0; edit < WARM_UP_EDITS + TIMED_EDITS; edit++) {
      // They take turns to go first, so that a drift in the machine's speed falls on both.
      for (const editor of edit % 2 === 0 ? editors : editors.toReversed()) {
        const time = await timeEdit(editor, edit);
        if (edit >= WARM_UP_EDITS) editor.times.push(time);
      }
    }
    const work = "Re-checking a 2,000-line file after an edit, with the editor plugin";
    return [
      {
        work,
        unit: "ms",
        ours: median(plugged.times),
        peer: "tsserver alone",
        against: median(plain.times),
        mostRatio: 1.1,
      },
    ];
  } finally {
    await Promise.all(editors.map(({ server }) => server.stop()));
  }
}

function startEditor(folder: string, hasPlugin: boolean): Editor {
  const plugins = hasPlugin ? [{ name: "casewise-ts-plugin" }] : [];
  const compilerOptions = { strict: true, target: "es2022", module: "preserve", types: [], plugins };
  const file = join(folder, "orders.ts");
  // One gap that only the plugin sees proves, at every edit, that the plugin ran.
  const gap = `export function unfinished(gift: boolean): void {\n  switch (gift) {\n    case true:\n  }\n}\n`;
  mkdirSync(folder);
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  writeFileSync(join(folder, "model.ts"), MODEL);
  writeFileSync(file, sampleFile(LINES) + gap);
  const server = new TsServer(SERVER_PATH, ["--pluginProbeLocations", BENCH_ROOT]);
  return { server, file, hasPlugin, times: [] };
}

async function timeEdit({ server, file, hasPlugin }: Editor, edit: number): Promise<number> {
  const start = performance.now();
  await server.replace(file, `revision = ${edit};`, `revision = ${edit + 1};`);
  const diagnostics = await server.diagnostics(file);
  const time = performance.now() - start;
  if (diagnostics.length !== (hasPlugin ? 1 : 0) || diagnostics.some(({ code }) => code !== 770001))
    throw new Error(`The sample gave unexpected diagnostics: ${JSON.stringify(diagnostics.slice(0, 3))}`);
  return time;
}
