import type { Edit, Fix } from "@casewise/analyzer";
import { fixAll, writtenFile, type FixedFile, type RatedFinding } from "@casewise/host";
import {
  attempt,
  checkProjectFile,
  configured,
  shownPath,
  type CompilerError,
  type Project,
  type Workspace,
} from "@casewise/project";

/** The fixes that would do for a finding, the best first. */
export type FormsOf = (finding: RatedFinding) => readonly Fix[];

/** A finding to fix, and how far the search for a form that compiles has come. */
export interface Repair {
  readonly draft: FileDraft;
  /** Where the finding starts in the original text. */
  readonly start: number;
  readonly forms: number;
  /** For each form that was given up, the error that it caused. The form in use is the next one. */
  errors: CompilerError[];
  /** Set while other repairs are tried without it. */
  isHeldBack: boolean;
}

export const isGivenUp = ({ errors, forms }: Repair): boolean => errors.length >= forms;

const keyOf = (rule: string, start: number | undefined): string => `${rule} ${start}`;

/** A file with the fixes that its repairs now stand for. It exists in memory only. */
export class FileDraft {
  readonly path: string;
  /** The text that the edits are written for. */
  readonly text: string;
  readonly repairs: readonly Repair[];
  readonly #workspace: Workspace;
  readonly #project: Project;
  readonly #name: string;
  readonly #formsOf: FormsOf;
  /** Worked out at once, since a finding can give its fixes only until the project changes. */
  readonly #firstForms: ReadonlyMap<RatedFinding, readonly Fix[]>;
  readonly #byKey = new Map<string, Repair>();
  #last: (FixedFile & { readonly choices: string }) | undefined;

  constructor(workspace: Workspace, project: Project, name: string, path: string, formsOf: FormsOf) {
    this.path = path;
    this.#workspace = workspace;
    this.#project = project;
    this.#name = name;
    this.#formsOf = formsOf;
    const { file, findings } = checkProjectFile(project, name, configured());
    this.text = writtenFile(file).text;
    this.#firstForms = new Map(findings.map((finding) => [finding, formsOf(finding)]));
    for (const [{ rule, start }, { length: forms }] of this.#firstForms)
      if (forms > 0)
        this.#byKey.set(keyOf(rule, start), { draft: this, start, forms, errors: [], isHeldBack: false });
    this.repairs = [...this.#byKey.values()];
  }

  fixes(): FixedFile {
    const choices = this.repairs.map(formInUse).join();
    if (this.#last?.choices !== choices)
      this.#last = { ...attempt(`fix ${shownPath(this.path)}`, () => this.#combine()), choices };
    return this.#last;
  }

  /** Has the compilers see the fixed text. */
  show(): void {
    const { edits } = this.fixes();
    if (edits.length === 0) this.hide();
    else this.#workspace.setText(this.path, edited(this.text, edits));
  }

  hide(): void {
    this.#workspace.clearText(this.path);
  }

  /** The line of the fixed text that has what is at this offset of the original. */
  lineOf(offset: number): number {
    const above = this.fixes().edits.filter(({ end }) => end <= offset);
    return edited(this.text.slice(0, offset), above).split(/\r\n?|\n/).length;
  }

  #combine(): FixedFile {
    const choose = (finding: RatedFinding, origin: number | undefined): Fix | undefined => {
      const repair = this.#byKey.get(keyOf(finding.rule, origin));
      const form = repair && formInUse(repair);
      return form === undefined ? undefined : (this.#firstForms.get(finding) ?? this.#formsOf(finding))[form];
    };
    return fixAll(this.text, [...this.#firstForms.keys()], choose, (text) => {
      this.#workspace.setText(this.path, text);
      return checkProjectFile(this.#project, this.#name, configured()).findings;
    });
  }
}

function formInUse(repair: Repair): number | undefined {
  return repair.isHeldBack || isGivenUp(repair) ? undefined : repair.errors.length;
}

function edited(text: string, edits: readonly Edit[]): string {
  const parts = edits.map((edit, at) => text.slice(edits[at - 1]?.end ?? 0, edit.start) + edit.text);
  return parts.join("") + text.slice(edits.at(-1)?.end ?? 0);
}
