import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { LspClient } from "../../test/support/lsp.ts";
import { coldCheck, withEffectSource } from "./linters.ts";
import { median, residentMegabytes, runNode, type Row } from "./measure.ts";

/** At 3,800 lines it is among the largest files, and most of the library depends on it. */
const CENTRAL = "src/internal/fiberRuntime.ts";
const TYPICAL = "src/Duration.ts";
const DECLARING = "src/probe.ts";
const COLD_RUNS = 5;
const TIMED_EDITS = 31;

const union = (name: string): string => `export type ${name} = "known" | "new0";\n`;
const matchOn = (type: string): string =>
  `export function probe(value: ${type}): void {\n  switch (value) {\n    case "known":\n  }\n}\n`;

/** Each edit renames a variant, and is over when the finding has the new name. */
function editsOf(client: LspClient, edited: string, checked: string): () => Promise<number> {
  let count = 0;
  return async () => {
    const start = performance.now();
    const [old, name] = [`"new${count}"`, `"new${++count}"`];
    client.edit(edited, old, name);
    await client.pushed(checked, (diagnostics) =>
      diagnostics.some(({ message }) => typeof message === "string" && message.includes(name)),
    );
    return performance.now() - start;
  };
}

async function repeat(count: number, edit: () => Promise<number>): Promise<number[]> {
  const times: number[] = [];
  while (times.length < count) times.push(await edit());
  return times;
}

/** A server of its own, with the given files open and checked. */
async function withServer<Result>(
  root: string,
  texts: Record<string, string>,
  use: (client: LspClient) => Promise<Result>,
): Promise<Result> {
  const client = new LspClient(root);
  try {
    for (const [name, text] of Object.entries(texts)) client.open(name, text);
    for (const name of Object.keys(texts)) await client.pushed(name);
    if (!client.logged.some((line) => line.includes("TypeScript 7")))
      throw new Error(`The server did not use TypeScript 7: ${client.logged.join("\n")}`);
    return await use(client);
  } finally {
    await client.stop();
  }
}

export function benchLanguageServer(): Promise<Row[]> {
  return withEffectSource({}, async (root) => {
    const cold = median(await repeat(COLD_RUNS, async () => (await runNode(coldCheck(root))).ms));
    const read = (name: string): string => readFileSync(join(root, name), "utf8");
    const withGap = (name: string): Record<string, string> => ({
      [name]: read(name) + union("Probe") + matchOn("Probe"),
    });
    const timed = async (work: string, texts: Record<string, string>): Promise<Row> => {
      const [edited = "", checked = edited] = Object.keys(texts);
      const times = await withServer(root, texts, (client) =>
        repeat(TIMED_EDITS, editsOf(client, edited, checked)),
      );
      return { work, unit: "ms", ours: median(times), peer: "a cold check", against: cold, mostRatio: 0.1 };
    };

    writeFileSync(join(root, DECLARING), union("Probe"));
    const elsewhere = {
      [DECLARING]: read(DECLARING),
      [TYPICAL]: read(TYPICAL) + matchOn('import("./probe.js").Probe'),
    };
    return [
      await timed("Language server: an edit of Duration.ts, effect's source", withGap(TYPICAL)),
      await timed("Language server: an edit of fiberRuntime.ts", withGap(CENTRAL)),
      await timed("Language server: a variant added in another file", elsewhere),
      await withServer(root, withGap(TYPICAL), async (client) => {
        const edit = editsOf(client, TYPICAL, TYPICAL);
        const megabytesAfter = async (edits: number): Promise<number> => {
          await repeat(edits, edit);
          return residentMegabytes(client.process.pid);
        };
        const against = await megabytesAfter(10);
        const ours = await megabytesAfter(990);
        return {
          work: "Language server: after 1,000 edits",
          unit: "MB",
          ours,
          peer: "after 10",
          against,
          mostRatio: 1.2,
        };
      }),
    ];
  });
}
