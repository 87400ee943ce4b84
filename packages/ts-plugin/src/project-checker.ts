import type { Finding, Fix } from "@casewise/analyzer";
import { classicCompiler, type Compiler } from "@casewise/compiler";
import {
  checkConfigured,
  ConfigError,
  forHost,
  ignoreMatcher,
  parseConfig,
  PLUGIN_NAME,
  type Config,
  type RatedFinding,
} from "@casewise/host";
import type TypeScript from "typescript";
import { checkFailed, fixFailed, wrongOption, type Notice } from "./notices.ts";

export interface CheckedFile {
  readonly program: TypeScript.Program;
  readonly file: TypeScript.SourceFile;
  readonly findings: readonly RatedFinding[];
  /** Why findings or fixes are missing. */
  notice?: Notice;
}

/** Runs the analyzer on the files of one project. It throws only to cancel. */
export class ProjectChecker {
  readonly project: TypeScript.server.Project;
  readonly #ts: typeof TypeScript;
  readonly #service: TypeScript.LanguageService;
  /** The name that the plugin was loaded by, which an npm alias can change. */
  readonly #name: string;
  readonly #logged = new Set<string>();
  #config!: Config | Notice;
  /** Any edit gives a new compiler, so no result outlives the types that it came from. */
  #results = new WeakMap<Compiler, Map<TypeScript.SourceFile, CheckedFile>>();

  constructor(ts: typeof TypeScript, info: TypeScript.server.PluginCreateInfo) {
    this.project = info.project;
    this.#ts = ts;
    this.#service = info.languageService;
    this.#name = (info.config as TypeScript.PluginImport).name;
    this.configure(info.config);
  }

  configure(options: unknown): void {
    this.#results = new WeakMap();
    try {
      this.#config = forHost(parseConfig(options), "tsserver");
    } catch (error) {
      this.#config = error instanceof ConfigError ? wrongOption(error) : checkFailed(error);
      this.#logOnce(this.#config.message);
    }
  }

  /** Undefined for a file that is not ours to check. */
  check(fileName: string): CheckedFile | undefined {
    const program = this.#service.getProgram();
    const file = program?.getSourceFile(fileName);
    if (!program || !file || !this.#isListed() || !isOwnCode(program, file)) return undefined;
    const config = this.#config;
    if ("message" in config) return { program, file, findings: [], notice: config };
    try {
      if (ignoreMatcher(config.ignore, this.project.getCurrentDirectory())(fileName)) return undefined;
      const compiler = classicCompiler(this.#ts, program);
      const results = this.#results.get(compiler) ?? new Map<TypeScript.SourceFile, CheckedFile>();
      this.#results.set(compiler, results);
      const checked = results.get(file) ?? {
        program,
        file,
        findings: checkConfigured(compiler, file, config, this.#checkpoint).findings,
      };
      results.set(file, checked);
      return checked;
    } catch (error) {
      this.#logUnlessCancelled(error, file);
      return { program, file, findings: [], notice: checkFailed(error) };
    }
  }

  fixesOf(checked: CheckedFile, finding: Finding): readonly Fix[] {
    this.#checkpoint();
    try {
      return finding.fixes();
    } catch (error) {
      this.#logUnlessCancelled(error, checked.file);
      // A reply with fixes has no room for a message, so it goes out with the next diagnostics.
      if (!checked.notice) this.project.refreshDiagnostics();
      checked.notice = fixFailed(error);
      return [];
    }
  }

  /** tsserver never unloads a plugin, even after its entry leaves the tsconfig. */
  #isListed(): boolean {
    const entries = this.project.getCompilerOptions().plugins as TypeScript.PluginImport[] | undefined;
    return (
      entries?.some((entry) => entry.name === this.#name) ||
      this.project.projectService.globalPlugins.includes(this.#name)
    );
  }

  readonly #checkpoint = (): void => {
    if (this.project.getCancellationToken().isCancellationRequested())
      throw new this.#ts.OperationCanceledException();
  };

  #logUnlessCancelled(error: unknown, file: TypeScript.SourceFile): void {
    if (error instanceof this.#ts.OperationCanceledException) throw error;
    this.#logOnce(`failed on ${file.fileName}: ${String(error)}`, error instanceof Error ? error.stack : "");
  }

  #logOnce(summary: string, details = ""): void {
    if (this.#logged.has(summary)) return;
    this.#logged.add(summary);
    const text = `[${PLUGIN_NAME}] ${summary}\n${details}`.trimEnd();
    this.project.projectService.logger.msg(text, this.#ts.server.Msg.Err);
  }
}

function isOwnCode(program: TypeScript.Program, file: TypeScript.SourceFile): boolean {
  return (
    !file.isDeclarationFile &&
    !file.fileName.endsWith(".json") &&
    !program.isSourceFileFromExternalLibrary(file)
  );
}
