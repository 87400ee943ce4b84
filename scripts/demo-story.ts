// Adds a variant to a temporary copy of the example's orders, and records what the command then says.
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const SHOP = fileURLToPath(new URL("../examples/shop", import.meta.url));
const CLI = fileURLToPath(new URL("../packages/cli/dist/casewise.cjs", import.meta.url));
const GIT_SETTINGS = ["user.name=demo", "user.email=demo@example.com", "commit.gpgsign=false"];

/** What a terminal would show. */
export interface Story {
  /** The edit, and the check that follows it. */
  readonly since: string;
  readonly uses: string;
}

export function playStory(color: boolean): Story {
  const cwd = mkdtempSync(join(tmpdir(), "casewise-demo-"));
  const paint = (code: number, text: string): string => (color ? `\x1b[${code}m${text}\x1b[0m` : text);
  const env = { ...process.env, NO_COLOR: color ? "" : "1", FORCE_COLOR: color ? "1" : "0" };
  const run = (program: string, args: readonly string[], expected: number): string => {
    const { status, stdout, stderr, error } = spawnSync(program, args, { cwd, env, encoding: "utf8" });
    if (status === expected) return stdout;
    throw new Error(
      `${program} ${args.join(" ")} gave ${status}, not ${expected}: ${error?.message ?? stderr}`,
    );
  };
  const casewise = (args: readonly string[], expected: number): string =>
    `${paint(1, `$ npx casewise ${args.join(" ")}`)}\n${run(process.execPath, [CLI, ...args], expected)}`;
  try {
    cpSync(join(SHOP, "tsconfig.json"), join(cwd, "tsconfig.json"));
    cpSync(join(SHOP, "src/orders"), join(cwd, "src"), { recursive: true });
    for (const args of [
      ["init", "-b", "main"],
      ["add", "."],
      ["commit", "--no-verify", "-m", "Orders"],
    ])
      run("git", [...GIT_SETTINGS.flatMap((each) => ["-c", each]), ...args], 0);

    const path = join(cwd, "src/status.ts");
    const text = readFileSync(path, "utf8");
    const [before = ""] = /^export type Status.*;/m.exec(text) ?? [];
    const after = before.replace(";", ' | "returned";');
    writeFileSync(path, text.replace(before, after));
    const edit = `${paint(31, `- ${before}`)}\n${paint(32, `+ ${after}`)}\n\n`;
    return { since: edit + casewise(["check", "--since", "main"], 1), uses: casewise(["uses", "Status"], 0) };
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}
