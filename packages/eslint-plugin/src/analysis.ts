import {
  checkFile,
  classicCompiler,
  commentedSource,
  needsTypeInformation,
  otherTypeScript,
  parseSettings,
  withoutIgnored,
  type Finding,
  type RuleName,
  type RuleOptions,
} from "@casewise/analyzer";
import { setOrigin } from "@casewise/analyzer/origin";
import type { TSESLint } from "@typescript-eslint/utils";
import ts from "typescript";
import { compiledFile, hasTypeScript, isComponent, originOfParsed } from "./component-parsers.ts";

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

  #run({ sourceCode, settings, filename }: Context): Outcome {
    const program = sourceCode.parserServices?.program;
    const file = compiledFile(sourceCode, filename);
    if (!program || !file) {
      // The presets leave JavaScript alone, but cannot tell by its name what a component holds.
      const isJavaScript = isComponent(filename) && !hasTypeScript(sourceCode);
      return isJavaScript ? { findings: [] } : { problem: needsTypeInformation() };
    }
    // The kinds of syntax are numbered anew in most releases, so a stranger's tree would read as empty.
    if (file.kind !== ts.SyntaxKind.SourceFile) return { problem: otherTypeScript(ts.version) };
    const origin = originOfParsed(sourceCode, file);
    if (origin) setOrigin(file, origin);
    const compiler = classicCompiler(ts, program);
    const { findings } = checkFile(compiler, file, {
      rules: this.#rules,
      settings: parseSettings(settings.casewise, "settings.casewise"),
      ruleOptions: this.#ruleOptions,
    });
    return { findings: withoutIgnored(commentedSource(compiler, file), findings) };
  }
}
