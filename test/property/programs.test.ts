// Checks random programs, and runs each on many inputs. No arm that is called dead may be taken.
import { createRequire } from "node:module";
import { API } from "@typescript/native/sync";
import { transformSync } from "esbuild";
import { expect, onTestFinished, test } from "vitest";
import { checkConfigured, parseConfig, Workspace } from "../cases/checker.ts";
import { cliProject } from "../support/cli.ts";
import { NO_DOM } from "../support/project.ts";
import { Probe, textToCheck, textToRun, writeProgram, type Random } from "./generated-programs.ts";
import { DECLARATIONS } from "./program-types.ts";

const SEED = Number(process.env.PROPERTY_SEED ?? 20261220);
const PROGRAMS = Number(process.env.PROPERTY_RUNS ?? 100);
const PROGRAMS_PER_FILE = 100;
const INPUTS = 100;

const CONFIG = parseConfig({ preset: "strict", rules: { exhaustive: "off", "no-hidden-variants": "off" } });

/** A part of a label, such as the `a` of `case (a, b)`, can be dead in an arm that is taken. */
const isDeadArm = ({ rule, message }) =>
  /unreachable|redundant/.test(rule) && !message.includes("never matches");

function seeded(seed: number): Random {
  let state = Math.imul(seed, 0x9e3779b1);
  return (limit) => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return ((bits ^ (bits >>> 15)) >>> 0) % limit;
  };
}

/** The lines of the arms that some input takes. */
async function armsTaken(written: string, ids: readonly number[]): Promise<Set<number>> {
  const { code } = transformSync(textToRun(written), { loader: "ts", format: "cjs", target: "es2022" });
  const [probe, module, inputs] = [new Probe(), { exports: {} }, {}];
  new Function("require", "module", "inputs", "probe", code)(
    createRequire(import.meta.url),
    module,
    inputs,
    probe,
  );
  for (const id of ids) {
    const random = seeded(SEED + id);
    for (let run = 0; run < INPUTS; run++) {
      const values = inputs[id]();
      const next = () => values[random(values.length)];
      const pending: Promise<unknown>[] = [];
      const later = (step) =>
        void pending.push(
          Promise.resolve()
            .then(step)
            .catch(() => {}),
        );
      // Programs throw on purpose, and where a narrowing is out of date.
      await module.exports[`program${id}`]
        .call({ item: next() }, next(), next(), next, () => random(2) === 0, later)
        .catch(() => {});
      while (pending.length > 0) await pending.pop();
    }
  }
  return probe.taken;
}

/** The program round a line, with a note on that line. */
function showProgram(text: string, line: number, note: string): string {
  const lines = text.split("\n").map((each, at) => (at + 1 === line ? `${each} // <-- ${note}` : each));
  const isStart = (each: string) => each.startsWith("let shared");
  const end = lines.findIndex((each, at) => at >= line && isStart(each));
  const start = lines.findLastIndex((each, at) => at < line && isStart(each));
  return lines.slice(Math.max(0, start), end < 0 ? undefined : end).join("\n");
}

test("no arm that is called dead is ever taken", { timeout: 300_000 + 200 * PROGRAMS }, async () => {
  const project = cliProject("7.1", { "programs.ts": "" }, NO_DOM);
  const [path, config] = ["programs.ts", "tsconfig.json"].map((name) =>
    project.path(name).replaceAll("\\", "/"),
  );
  const [workspace, api] = [new Workspace({ live: true, compiler: "project" }), new API()];
  onTestFinished(() => {
    api.close();
    workspace.close();
    project.remove();
  });

  const faults: string[] = [];
  const counts = { programs: PROGRAMS, illTyped: 0, dead: 0, taken: 0 };
  for (let first = 0; first < PROGRAMS; first += PROGRAMS_PER_FILE) {
    const ids = Array.from({ length: Math.min(PROGRAMS_PER_FILE, PROGRAMS - first) }, (_, at) => first + at);
    const written = DECLARATIONS + ids.map((id) => writeProgram(seeded(SEED - id), id)).join("");
    const text = textToCheck(written);
    const lineAt = (offset: number) => text.slice(0, offset).split("\n").length;

    const snapshot = api.createSnapshot({
      openProjects: [config],
      fileSystem: { kind: "layer", files: { [path]: text } },
    });
    const { program } = snapshot.getConfiguredProject(config);
    expect(program.getSyntacticDiagnostics([path])).toEqual([]);
    // The compiler refuses a test that its own narrowing rules out, rightly or not. Such a program is judged all the same.
    const refused = program
      .getSemanticDiagnostics([path])
      .map(({ pos }) => text.lastIndexOf("let shared", pos));
    counts.illTyped += new Set(refused).size;
    snapshot.dispose();

    workspace.setText(project.path("programs.ts"), text);
    const { findings } = workspace.check(project.path("programs.ts"), (compiler, file) =>
      checkConfigured(compiler, file, CONFIG),
    );
    const dead = findings.filter(isDeadArm);
    const taken = await armsTaken(written, ids);
    for (const { start, message } of dead) {
      const line = lineAt(start);
      if (taken.has(line)) faults.push(showProgram(text, line, `taken, yet: ${message}`));
    }
    counts.dead += dead.length;
    counts.taken += taken.size;
  }

  if (process.env.PROPERTY_RUNS) console.info(counts);
  const [shortest] = faults.toSorted((a, b) => a.length - b.length);
  expect(faults.length, shortest).toBe(0);
  expect(counts.dead).toBeGreaterThan(PROGRAMS / 2);
  expect(counts.taken).toBeGreaterThan(2 * PROGRAMS);
  expect(counts.illTyped).toBeLessThan(PROGRAMS / 2);
});
