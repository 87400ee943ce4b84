import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { FIX_TITLES, NEW_VARIANT_RULES } from "@casewise/analyzer";
import {
  checkConfigured,
  commentedSource,
  fixAll,
  missingArms,
  safeFix,
  Suppressions,
  writtenFile,
  type RatedFinding,
} from "@casewise/host";
import {
  BaseReader,
  compilerErrors,
  configured,
  Failure,
  isDeclaration,
  isInstalled,
  readText,
  realPath,
  type CheckedFile,
  type Workspace,
} from "@casewise/project";
import type { Diagnostic, Range } from "vscode-languageserver/node";
import type { FileEdits, FileFix, Offer, OpenText } from "./checker-protocol.ts";
import { diagnosticsOf, offersAt, type Checked } from "./findings.ts";
import type { LiveBases } from "./live-bases.ts";
import { newVariantsIn } from "./new-variants.ts";
import { OpenFile } from "./open-file.ts";

const FILE_FIXES = {
  "missing-arms": { title: FIX_TITLES.addArmsInFile, choose: missingArms },
  "safe-fixes": { title: FIX_TITLES.safeFixesInFile, choose: safeFix },
} satisfies Record<FileFix, unknown>;

/** Throws once the work is no longer wanted. */
export type Checkpoint = () => void;

/** Answers questions about the open files. */
export class Checker {
  readonly #workspace: Workspace;
  readonly #bases: LiveBases;
  readonly #log: (message: string) => void;
  readonly #files = new Map<string, OpenFile>();
  /** Editors ask for actions at each move of the cursor. Any change empties this. */
  readonly #results = new Map<string, Checked>();
  #suppressions = new Suppressions();

  constructor(workspace: Workspace, bases: LiveBases, log: (message: string) => void) {
    this.#workspace = workspace;
    this.#bases = bases;
    this.#log = log;
  }

  setText(text: OpenText): void {
    const file = new OpenFile(text);
    this.#files.set(file.uri, file);
    this.#results.clear();
    this.#workspace.setText(file.path, file.text);
  }

  closeText(uri: string): void {
    const file = this.#files.get(uri);
    this.#files.delete(uri);
    this.#results.clear();
    if (file) this.#workspace.clearText(file.path);
  }

  forgetResults(): void {
    this.#results.clear();
    this.#suppressions = new Suppressions();
    this.#bases.outdate();
  }

  /** Frees the programs that no open file needs. */
  tidy(): void {
    this.#results.clear();
    this.#workspace.keepOnly([...this.#files.values()].map(({ path }) => path));
  }

  diagnose(uri: string, checkpoint: Checkpoint): Diagnostic[] {
    const checked = this.#checked(uri, checkpoint);
    return checked ? diagnosticsOf(checked) : [];
  }

  offer(uri: string, range: Range, checkpoint: Checkpoint): Offer[] {
    const checked = this.#checked(uri, checkpoint);
    return checked ? offersAt(checked, checked.file.spanOf(range)) : [];
  }

  fixFile(uri: string, fix: FileFix, checkpoint: Checkpoint): FileEdits | null {
    const checked = this.#checked(uri, checkpoint);
    if (!checked) return null;
    const { file, findings } = checked;
    const { title, choose } = FILE_FIXES[fix];
    const recheck = (text: string): readonly RatedFinding[] | undefined => {
      this.#results.clear();
      this.#workspace.setText(file.path, text);
      return this.#workspace.check(file.path, configured(checkpoint))?.findings;
    };
    try {
      const { edits } = fixAll(file.text, findings, choose, recheck);
      return edits.length > 0 ? { title, edits: file.editsOf(edits) } : null;
    } finally {
      this.#workspace.setText(file.path, file.text);
    }
  }

  #checked(uri: string, checkpoint: Checkpoint): Checked | undefined {
    const file = this.#files.get(uri);
    const checked = file && (this.#results.get(uri) ?? this.#check(file, checkpoint));
    if (checked) this.#results.set(uri, checked);
    return checked;
  }

  #check(file: OpenFile, checkpoint: Checkpoint): Checked | undefined {
    checkpoint();
    const path = realPath(file.path);
    // Going to a definition opens many of these, and none is worth loading a program for.
    if (isDeclaration(path) || isInstalled(path)) return undefined;
    const project = this.#workspace.projectOf(path);
    if (!project || project.ignores(path)) return undefined;
    const { tsconfig, isInferred, toolchain } = project;
    const name = isInferred ? `${path}, which is in no project,` : tsconfig.path;
    this.#log(`Checking ${name} with TypeScript ${toolchain.version} (${toolchain.origin})`);

    const base = NEW_VARIANT_RULES.some((rule) => project.config.severities.has(rule))
      ? this.#bases.for(project)
      : undefined;
    const unsaved = base ? this.#unsaved() : [];
    const wantsSites = base instanceof BaseReader && base.base.changes.size + unsaved.length > 0;
    const workspace = this.#workspace;
    const report = workspace.check(path, (compiler, source, { config }) =>
      checkConfigured(compiler, source, { ...config, wantsSites }, checkpoint),
    );
    if (!report) return undefined;
    const shown = this.#suppressions.apply(path, report.findings).reported;
    const added = wantsSites
      ? newVariantsIn(path, report, shown, { workspace, reader: base, unsaved, checkpoint })
      : [];
    return {
      file,
      findings:
        added instanceof Failure ? shown : [...shown, ...this.#suppressions.apply(path, added).reported],
      comments: commentedSource(project.program().compiler, report.file),
      syntaxError:
        writtenFile(report.file) === report.file ? undefined : compilerErrors(project, "syntax", [path])[0],
      baseFailure: [base, added].find((each) => each instanceof Failure)?.message,
      fileAt: (fileName) => this.#fileAt(report, fileName),
    };
  }

  #unsaved(): string[] {
    return [...this.#files.values()].flatMap(({ path, text }) =>
      text === readText(path) ? [] : realPath(path),
    );
  }

  /** An open file goes by the editor's own spelling of its URI, or a jump to it would open it again. */
  #fileAt({ sourceOf }: CheckedFile, fileName: string): OpenFile | undefined {
    const path = realPath(resolve(fileName));
    const open = [...this.#files.values()].find((each) => realPath(each.path) === path);
    const source = open ? undefined : sourceOf(fileName);
    // A twin may be in another project.
    const text = source ? writtenFile(source).text : open ? undefined : readText(path);
    return text === undefined ? open : new OpenFile({ uri: pathToFileURL(path).href, path, text });
  }
}
