import type { Compiler } from "@casewise/compiler";
import { and, NOTHING, test, TRUSTED, type Pattern } from "@casewise/engine";
import { leavesOf, type Condition, type Leaf } from "../../../semantics/conditions/condition.ts";
import { Lowering, onSubject, testsSubject } from "../../../semantics/conditions/lowering.ts";
import { subjectReader } from "../../../semantics/conditions/subject-reader.ts";
import type { Test } from "../../../semantics/conditions/test.ts";
import { isSameReference, pathFrom, type Reference } from "../../../semantics/references/reference.ts";
import { realMembers } from "../../../semantics/types/members.ts";
import { declaredSpaces } from "../../../semantics/types/spaces.ts";

/** A list of conditions as it is read for the gaps in one subject. */
export interface ListCoverage {
  /** For each condition. One about something else is `NOTHING`, since it covers no value of the subject. */
  readonly patterns: readonly Pattern[];
  /** The members that several conditions cover between them, as `x === 1 && flag` and `x === 1 && !flag` do. */
  readonly together: readonly Pattern[];
}

/** The subject is first read at `subject.node`. `unread` stands for a test of it that cannot be read, such as `isOn(subject)`. */
export function coverageOfList(
  compiler: Compiler,
  conditions: readonly Condition[],
  subject: Reference,
  unread?: Pattern,
): ListCoverage {
  // Nobody wants to hear which lengths or names of a variant are missing.
  const splitsOpenField = ({ term: { reference }, form }: Test): boolean =>
    reference !== undefined &&
    reference.path.length > subject.path.length &&
    !["kind", "presence", "call"].includes(form) &&
    realMembers(declaredSpaces(compiler).of(compiler.typeAt(reference.node))).some(
      ({ kind }) => kind === "open",
    );
  const isAboutSubject = ({ term: { reference }, form }: Test): boolean =>
    reference !== undefined &&
    (isSameReference(compiler, subject, reference) ||
      (form === "call" && pathFrom(compiler, subject, reference) !== undefined));
  const isUnread = ({ tests }: Leaf): boolean =>
    tests.some(isAboutSubject) &&
    tests.every((each) => each.form === "relation" || !each.pattern("coverage"));

  const testsAField = (condition: Condition): boolean =>
    leavesOf(condition).some(({ tests }) =>
      tests.some(
        ({ term: { reference }, form }) =>
          form !== "call" && reference && pathFrom(compiler, subject, reference),
      ),
    );

  const { read } = subjectReader(compiler, subject, "coverage");
  const lowering = new Lowering(compiler, "coverage", conditions, {
    read(each, isSaved) {
      const pattern = read(each, isSaved);
      return pattern && !splitsOpenField(each) ? pattern : undefined;
    },
    unread: (leaf) => (unread && isUnread(leaf) ? unread : undefined),
  });
  const takesAll = lowering.takerOf(lowering.patterns);
  const covered = test((member) => (takesAll(member) ? "always" : "never"));
  return {
    patterns: lowering.patterns.map((pattern, at) =>
      testsSubject(pattern) || testsAField(conditions[at] as Condition) ? onSubject(pattern) : NOTHING,
    ),
    together: lowering.hasOtherColumns ? [and([covered, TRUSTED])] : [],
  };
}
