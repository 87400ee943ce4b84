import type { Compiler, SourceFile } from "@casewise/compiler";
import { originOf } from "./origin/origin.ts";
import { claimsIn } from "./rules/no-duplicate-tag/across-program.ts";
import { implementedNames } from "./semantics/types/lookalikes.ts";

// The findings in a file follow from its types, except where the analysis reads all of `ownFiles`. A host that keeps
// findings has to know what each file puts into those readings. A new reading must be accounted for here.

/** Facts from the text of a file that the analysis of any other may consult. */
export function programWideWords(file: SourceFile): string[] {
  return [...implementedNames(file)];
}

/** Whether a file declares tags that are compared across the program. Only such files can clash. */
export function claimsTags(compiler: Compiler, file: SourceFile, plainUnions: boolean): boolean {
  return claimsIn(compiler, file, plainUnions).length > 0;
}

/** Whether a comment in the file may turn on the option that has plain unions compared too. */
export function wantsPlainUnions(file: SourceFile): boolean {
  return (originOf(file) ?? file).text.includes("plainUnions");
}
