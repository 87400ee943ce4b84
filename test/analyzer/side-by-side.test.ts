import { inSteps, runInOrder } from "@casewise/compiler";
import { checkingConfigured, parseConfig } from "@casewise/host";
import { expect, test } from "vitest";
import { openProject } from "../../packages/compiler/test/project.ts";

const subjectsIn = (compiler) =>
  compiler
    .ownFiles()
    .flatMap((file) => compiler.inventoryOf(file).ofKind("SwitchStatement"))
    .map(({ expression }) => expression);

test("steps that are broken off and started again give the reports of steps that run to their end", () => {
  const newCompiler = openProject(process.env.FILTERS_PROJECT);
  const reports = (run) => {
    const compiler = newCompiler();
    let restarts = 0;
    const counted = (step) => {
      let attempts = 0;
      return () => {
        if (attempts++ > 0) restarts++;
        return step();
      };
    };
    function* checking(file) {
      const job = checkingConfigured(compiler, file, parseConfig({ preset: "strict" }));
      let next = job.next([]);
      while (!next.done) next = job.next(yield next.value.map(counted));
      return next.value;
    }
    const all = run(compiler, compiler.ownFiles().map(checking)).map((report) => ({
      ...report,
      findings: report.findings.map((finding) => ({ ...finding, fixes: finding.fixes() })),
    }));
    return { all, restarts };
  };

  const together = reports((compiler, jobs) => compiler.run(jobs));
  const inTurn = reports((_, jobs) => jobs.map(runInOrder));
  expect(together.restarts).toBeGreaterThan(100);
  expect(inTurn.restarts).toBe(0);
  expect(together.all).toEqual(inTurn.all);
});

test("a step that fails ends the run with its job's own error, and the next run is whole", () => {
  const compiler = openProject()();
  const subjects = subjectsIn(compiler);
  const kindOf = (node) => compiler.shapeOf(compiler.typeAt(node)).kind;
  function* failing() {
    try {
      yield* inSteps(subjects.slice(0, 1), (node) => {
        throw new Error(`a ${typeof kindOf(node)}`);
      });
    } catch (error) {
      throw new Error(`The job met ${error.message}.`, { cause: error });
    }
  }
  expect(() => compiler.run([failing(), inSteps(subjects, kindOf)])).toThrow("The job met a string.");
  expect(compiler.run([inSteps(subjects, kindOf)])).toEqual([subjects.map(kindOf)]);
});

test("a run that is cancelled with questions open leaves the next one nothing to wait for", () => {
  const compiler = openProject()();
  const subjects = subjectsIn(compiler).slice(0, 5);
  const typeOf = (node) => compiler.typeAt(node);
  const cancelled = inSteps([...subjects, undefined], (node) => {
    if (!node) throw new Error("Cancelled.");
    return typeOf(node);
  });
  expect(() => compiler.run([cancelled])).toThrow("Cancelled.");
  const [types] = compiler.run([inSteps(subjects, typeOf)]);
  expect(types.map((type, index) => type === typeOf(subjects[index]))).toEqual(subjects.map(() => true));
});

test("the first job lets the others ask their questions before it gets its answer", () => {
  const compiler = openProject()();
  const subjects = subjectsIn(compiler).slice(0, 3);
  const events = [];
  const asking = (node) => {
    events.push("asks");
    compiler.typeAt(node);
    events.push("knows");
  };
  compiler.run(subjects.map((node) => inSteps([node], asking)));
  expect(events.slice(0, 3)).toEqual(["asks", "asks", "asks"]);
  expect(events.filter((event) => event === "knows")).toHaveLength(3);
});
