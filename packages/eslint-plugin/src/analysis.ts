import { resolve } from "node:path";
import {
  checkFile,
  notChecked,
  type FileReport,
  type Finding,
  type RuleName,
  type RuleOptions,
} from "@casewise/analyzer";
import type { Compiler, SourceFile } from "@casewise/compiler";
import { isComponent } from "@casewise/components";
import {
  commentedSource,
  parseSettings,
  withInlineConfig,
  withoutIgnored,
  type Config,
} from "@casewise/host";
import { Failure, readText } from "@casewise/project";
import type { TSESLint } from "@typescript-eslint/utils";
import { hasTypeScript, isWholeComponent } from "./component-parsers.ts";
import { OwnProjects } from "./own-projects.ts";
import { typedByParser } from "./parser-program.ts";
import { findingsInBlock } from "./script-block.ts";

export type Context = Readonly<TSESLint.RuleContext<string, readonly unknown[]>>;

/** The findings of all rules, or else why there can be none. */
type Outcome = { readonly findings: readonly Finding[] } | { readonly problem: string };

/** One analysis of one file, shared by the rules that are on. */
export class Analysis {
  static readonly #running = new WeakMap<object, Analysis>();

  /** ESLint creates every rule before it runs any, so the analysis knows them all when it starts. */
  static join(context: Context, rule: RuleName): Analysis {
    let analysis = Analysis.#running.get(context.sourceCode);
    // A caller may lint the same source code again, under another config.
    if (!analysis || analysis.#outcome)
      Analysis.#running.set(context.sourceCode, (analysis = new Analysis(rule)));
    analysis.#rules.add(rule);
    analysis.#ruleOptions = { ...analysis.#ruleOptions, [rule]: context.options[0] };
    return analysis;
  }

  /** If the file cannot be checked, this rule alone says so. */
  readonly firstRule: RuleName;
  readonly #rules = new Set<RuleName>();
  #ruleOptions: RuleOptions = {};
  #outcome: Outcome | undefined;

  private constructor(firstRule: RuleName) {
    this.firstRule = firstRule;
  }

  outcome(context: Context): Outcome {
    return (this.#outcome ??= this.#run(context));
  }

  #run(context: Context): Outcome {
    const given: Config = {
      severities: new Map([...this.#rules].map((rule) => [rule, "error"])),
      settings: parseSettings(context.settings.casewise, "settings.casewise"),
      ruleOptions: this.#ruleOptions,
      ignore: [],
    };
    // ESLint has applied the comments that set rules, unless it was told not to. oxlint does not read them.
    const linterReadsComments = "applyInlineConfig" in context.sourceCode;
    const analyse: Analyse = (compiler, file) => {
      const source = commentedSource(compiler, file);
      const { severities, settings, ruleOptions } = linterReadsComments
        ? given
        : withInlineConfig(source, given);
      const report = checkFile(compiler, file, { rules: new Set(severities.keys()), settings, ruleOptions });
      return { ...report, findings: withoutIgnored(source, report.findings) };
    };
    const typed = typedByParser(context.sourceCode);
    if (typed?.mayBeIgnored && (ownProjects ??= new OwnProjects()).ignores(typed.file.fileName))
      return { findings: [] };
    if (typed) return analyse(typed.compiler, typed.file);
    try {
      return inOwnProject(context, analyse) ?? { problem: notChecked() };
    } catch (error) {
      if (error instanceof Failure) return { problem: notChecked(error.lines) };
      throw error;
    }
  }
}

type Analyse = (compiler: Compiler, file: SourceFile) => FileReport;

let ownProjects: OwnProjects | undefined;

function inOwnProject({ sourceCode, filename, cwd }: Context, analyse: Analyse): Outcome | undefined {
  ownProjects ??= new OwnProjects();
  // Text without a file has a name such as `<input>`.
  const path = resolve(cwd, /^<\w+>$/.test(filename) ? "casewise-unnamed-text.tsx" : filename);
  // oxlint hands over each script of an Astro file alone, and that is a module of its own.
  if (path.endsWith(".astro") && !Reflect.has(sourceCode, "applyInlineConfig"))
    return ownProjects.check(`${path}.ts`, sourceCode.text, analyse);
  if (!isComponent(path)) return ownProjects.check(path, sourceCode.text, analyse);
  if (isWholeComponent(sourceCode)) {
    // The presets leave JavaScript alone, but cannot tell by its name what a component holds.
    return hasTypeScript(sourceCode) ? ownProjects.check(path, sourceCode.text, analyse) : { findings: [] };
  }
  // oxlint hands over each script block alone, and its types rest on the rest of the component.
  const start = readText(path)?.indexOf(sourceCode.text) ?? -1;
  if (start < 0) return { problem: notChecked(["Its script differs from the file on disk. Save the file."]) };
  const report = ownProjects.check(path, undefined, analyse);
  return (
    report && { findings: findingsInBlock(report.findings, { start, end: start + sourceCode.text.length }) }
  );
}
