import type { Edit, Finding } from "@casewise/analyzer";
import { addAllArms } from "@casewise/host";
import type TypeScript from "typescript";
import type { CheckedFile, ProjectChecker } from "./project-checker.ts";

export function addArmsInFile(checker: ProjectChecker, fileName: string): Edit[] {
  const checked = checker.check(fileName);
  if (!checked) return [];
  return addAllArms(checked.file.text, gapsIn(checker, checked), (text) =>
    withText(checker.project, checked.file, text, () => {
      const rechecked = checker.check(fileName);
      return rechecked && gapsIn(checker, rechecked);
    }),
  );
}

/** The fixes are written at once, while the server still holds the program that they come from. */
function gapsIn(checker: ProjectChecker, checked: CheckedFile): Finding[] {
  return checked.findings
    .filter(({ rule }) => rule === "exhaustive")
    .map((finding) => {
      const fixes = checker.fixesOf(checked, finding);
      return { ...finding, fixes: () => fixes };
    });
}

/** Runs `read` while the server's copy of a file holds another text. The editor and the disk see nothing of it. */
function withText<Result>(
  project: TypeScript.server.Project,
  { fileName, text: original }: TypeScript.SourceFile,
  text: string,
  read: () => Result,
): Result | undefined {
  const script = project.getScriptInfo(fileName);
  const snapshot = script?.getSnapshot();
  // They differ when another plugin generates the source, as for a Vue component.
  if (!script || snapshot?.getText(0, snapshot.getLength()) !== original) return undefined;
  script.editContent(0, original.length, text);
  try {
    project.updateGraph();
    return read();
  } finally {
    script.editContent(0, text.length, original);
    project.updateGraph();
  }
}
