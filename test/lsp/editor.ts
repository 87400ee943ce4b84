import { execFileSync } from "node:child_process";
import { cliProject, type Version } from "../support/cli.ts";
import { LspClient } from "../support/lsp.ts";

export const STATUS = `export type Status = "draft" | "sent";\n`;
export const LABEL = `import type { Status } from "./status";
export function label(status: Status) {
  switch (status) {
    case "draft":
      return 1;
    case "sent":
      return 2;
  }
}
`;
export const withVariant = (name: string) => STATUS.replace(";", ` | "${name}";`);

/** A project, and a client of the language server that has it open. */
export function openEditor(version: Version, files: Record<string, string>, params = {}, options = {}) {
  const project = cliProject(version, files, options);
  const client = new LspClient(project.root, params);
  const close = async () => {
    await client.stop();
    project.remove();
  };
  return { project, client, close, [Symbol.asyncDispose]: close };
}

export const clean = (diagnostics) => diagnostics.length === 0;
export const saying = (words: string) => (diagnostics) =>
  diagnostics.length === 1 && diagnostics[0].message.includes(words);

/** A process that has ended stays listed, as a zombie, until its parent collects it. */
function liveProcesses() {
  return execFileSync("ps", ["-A", "-o", "pid=,ppid=,stat=,comm="], { encoding: "utf8" })
    .trim()
    .split("\n")
    .map((line) => line.trim().split(/\s+/))
    .filter(([, , state]) => !state.startsWith("Z"))
    .map(([pid, parent, , command]) => ({ pid: Number(pid), parent: Number(parent), command }));
}

/** Less the shell that watches over each compiler. */
export const childrenOf = (pid: number) =>
  liveProcesses().flatMap((each) => (each.parent === pid && !/\bsh$/.test(each.command) ? each.pid : []));
export const stillRunning = (pids: number[]) => liveProcesses().filter(({ pid }) => pids.includes(pid));
