// A user's project outside the checkout, with real installs.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import spawn from "cross-spawn";
import { expect } from "vitest";
import { temporaryFolder } from "../support/folder.ts";
import { REPO_ROOT } from "../support/paths.ts";
import { TsServer } from "../support/tsserver.ts";

const PNPM = join(REPO_ROOT, "node_modules", "pnpm", "bin", "pnpm.cjs");

export function run(cwd: string, command: string, args: string[]) {
  // What `npm test` and the test runner pass down would let a package find things in the checkout.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(NODE_PATH|npm_(package|lifecycle|config_local_prefix))/.test(name),
  );
  const [file, ...rest] = command === "pnpm" ? [process.execPath, PNPM] : [command];
  const { status, stdout, stderr } = spawn.sync(file, [...rest, ...args], {
    cwd,
    env: Object.fromEntries(inherited),
    encoding: "utf8",
  });
  return { status, stdout, output: stdout + stderr };
}

export function succeed(cwd: string, command: string, args: string[]) {
  const { status, stdout, output } = run(cwd, command, args);
  expect(status, `${command} ${args.join(" ")}\n${output}`).toBe(0);
  return stdout;
}

/** The JSON that a command printed, whatever its exit code. */
export function jsonOf({ stdout, output }: ReturnType<typeof run>) {
  expect(stdout, output).toMatch(/^[[{]/);
  return JSON.parse(stdout);
}

const SOURCE = `import { match, sumType, type Infer } from "casewise";

const Shape = sumType("Shape", { Circle: (radius: number) => ({ radius }), Dot: () => {} });

export const width = (shape: Infer<typeof Shape>) => match(shape, { Circle: ({ radius }) => 2 * radius });
`;
export const FINDING = "Match on Shape is not exhaustive: missing Dot.";

export function createConsumer(manager: "npm" | "pnpm", packages: string[]) {
  const folder = temporaryFolder("consumer");
  const { root, path, write } = folder;
  const compilerOptions = {
    strict: true,
    module: "nodenext",
    target: "es2022",
    noEmit: true,
    types: [],
    plugins: [{ name: "casewise-ts-plugin" }],
  };
  write("package.json", JSON.stringify({ name: "consumer", private: true, type: "module" }));
  write("tsconfig.json", JSON.stringify({ compilerOptions, include: ["src"] }));
  write("src/shape.ts", SOURCE);
  succeed(root, manager, [manager === "npm" ? "install" : "add", "--prefer-offline", ...packages]);

  const bin = (name: string, ...args: string[]) => run(root, path(`node_modules/.bin/${name}`), args);
  return {
    ...folder,
    bin,
    manifest: (name: string) => JSON.parse(readFileSync(path(`node_modules/${name}/package.json`), "utf8")),
    runtime: () =>
      [`import { match } from "casewise";`, `const { match } = require("casewise");`].map((load, index) =>
        succeed(root, "node", [
          `--input-type=${index ? "commonjs" : "module"}`,
          "-e",
          `${load} console.log(match("a", { a: () => "ran" }))`,
        ]).trim(),
      ),
    eslint(format: "js" | "cjs", plugin = "eslint-plugin-casewise") {
      const configs = "[casewise.configs.base, casewise.configs.recommended]";
      write(
        `eslint.config.${format}`,
        format === "js"
          ? `import casewise from "${plugin}";\nexport default ${configs};`
          : `const casewise = require("${plugin}");\nmodule.exports = ${configs};`,
      );
      return jsonOf(bin("eslint", "--config", `eslint.config.${format}`, "--format", "json", "src")).flatMap(
        ({ messages }) => messages.map(({ message }) => message),
      );
    },
    check() {
      const { findings, summary } = jsonOf(bin("casewise", "check", "--format", "json"));
      return [summary.typescript.slice(0, 3), ...findings.map(({ message }) => message)];
    },
    async editor(compiler = "typescript") {
      await using server = new TsServer(path(`node_modules/${compiler}/lib/tsserver.js`), [
        "--pluginProbeLocations",
        root,
      ]);
      await server.open(path("src/shape.ts"));
      return (await server.findings(path("src/shape.ts"))).map(({ text }) => text);
    },
  };
}
