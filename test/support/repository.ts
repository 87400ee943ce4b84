import { execFileSync } from "node:child_process";
import { runCli } from "./cli.ts";
import { temporaryFolder } from "./folder.ts";

export const TSCONFIG = {
  compilerOptions: {
    strict: true,
    module: "preserve",
    target: "es2022",
    lib: ["es5"],
    types: [],
    skipLibCheck: true,
  },
};

export const VEHICLE = `export type Vehicle = "van" | "bike" | "truck";\n`;
export const WITH_DRONE = VEHICLE.replace(";", ` | "drone";`);
export const IMPORT = `import type { Vehicle } from "./vehicle";\n`;

/** A function whose `switch`, on its second line, names all of `VEHICLE`. */
export const switchIn = (name: string) => `export function ${name}(vehicle: Vehicle) {
  switch (vehicle) {
    case "van":
      return "${name}Van";
    case "bike":
    case "truck":
      return "${name}Other";
    default:
      return null;
  }
}
`;

/** With `WITH_DRONE`, it has one finding, on line 3 of `fee.ts`. */
export const FLEET = { "tsconfig.json": TSCONFIG, "vehicle.ts": VEHICLE, "fee.ts": IMPORT + switchIn("fee") };

export function gitIn(cwd: string, ...args: string[]) {
  const settings = ["user.name=test", "user.email=test@example.com", "commit.gpgsign=false"];
  const options = settings.flatMap((each) => ["-c", each]);
  return execFileSync("git", [...options, ...args], { cwd, encoding: "utf8", stdio: "pipe" });
}

export function checkAsJson(cwd: string, ...args: string[]) {
  const { status, stdout, stderr } = runCli(cwd, ["check", "--format", "json", ...args]);
  if (status === 2) throw new Error(stderr);
  return { status, stderr, ...JSON.parse(stdout) };
}

/** A repository whose branch `main` has one commit, of these files. `using` removes it. */
export function createRepository(files: Record<string, string | object>) {
  const folder = temporaryFolder("since");
  const git = (...args: string[]) => gitIn(folder.root, ...args);
  const writeAll = (contents: Record<string, string | object>) => {
    for (const [name, content] of Object.entries(contents)) folder.write(name, content);
  };
  const commit = (contents: Record<string, string | object> = {}) => {
    writeAll(contents);
    git("add", "--all");
    git("commit", "--message", "change");
  };
  git("init", "--initial-branch", "main");
  commit({ ".gitignore": "node_modules\ndist\n", ...files });
  const check = (...args: string[]) => runCli(folder.root, ["check", ...args]);
  const json = (...args: string[]) => checkAsJson(folder.root, ...args);
  return { ...folder, git, writeAll, commit, check, json };
}
