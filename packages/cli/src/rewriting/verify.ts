import type { CompilerError, Project } from "@casewise/project";
import { isGivenUp, type FileDraft, type Repair } from "./file-draft.ts";
import { NewErrors } from "./new-errors.ts";

/** Repairs that are under suspicion, and the files in which they are held to add no error. */
interface Search {
  readonly repairs: readonly Repair[];
  readonly paths: readonly string[];
}

/**
 * Moves repairs on to their next form, or gives them up, until the drafts add no compile error to the project.
 * Tells whether any had to change.
 *
 * An error is nearly always caused in its own file, so all files are first searched side by side, and one request to the
 * compiler serves them all. Only for the errors that outlast this are the repairs of all files searched as one.
 */
export function verify(project: Project, drafts: readonly FileDraft[]): boolean {
  const errors = new NewErrors(project, drafts);
  let broken = errors.in(errors.paths);
  if (broken.size === 0) return false;

  const repairs = drafts.filter(({ path }) => errors.paths.includes(path)).flatMap((draft) => draft.repairs);
  const triedAgain = new Set<string>();
  while (broken.size > 0) {
    const suspects = drafts.filter(({ path }) => broken.has(path));
    const earlier = new Map(repairs.map((repair) => [repair, repair.errors]));
    if (suspects.length > 0) {
      bisect(
        errors,
        suspects.map(({ repairs, path }) => ({ repairs, paths: [path] })),
      );
      broken = errors.in(errors.paths);
      if (broken.size === 0) break;
    }

    // These files were broken from outside, so their own repairs were blamed wrongly.
    const wronged = suspects.filter(({ path }) => broken.has(path) && !triedAgain.has(path));
    if (!bisect(errors, [{ repairs, paths: [...broken.keys()] }]))
      throw new Error(`The compiler's errors for ${project.name} changed while the fixes were checked.`);
    for (const draft of wronged) {
      triedAgain.add(draft.path);
      for (const repair of draft.repairs) repair.errors = earlier.get(repair) ?? [];
    }
    broken = errors.in(errors.paths);
  }
  return true;
}

/** Holds the repairs back, and lets them in again by groups. A group that adds an error is halved. Tells whether any was at fault. */
function bisect(errors: NewErrors, searches: readonly Search[]): boolean {
  let hasBlamed = false;
  let open = searches.map(({ repairs, paths }) => {
    const live = repairs.filter((repair) => !isGivenUp(repair));
    holdBack(live, true);
    return { paths, groups: halves(live) };
  });
  while ((open = open.filter(({ groups }) => groups.length > 0)).length > 0) {
    const trials = open.map((search) => ({ ...search, group: search.groups.shift() ?? [] }));
    for (const { group } of trials) holdBack(group, false);
    const found = errors.in(trials.flatMap(({ paths }) => paths));
    for (const { paths, groups, group } of trials) {
      const [error] = paths.flatMap((path) => found.get(path) ?? []);
      if (!error) continue;
      holdBack(group, true);
      hasBlamed ||= group.length === 1;
      groups.unshift(...afterFailure(group, error));
    }
  }
  for (const { repairs } of searches) holdBack(repairs, false);
  return hasBlamed;
}

/** The groups to try in the place of one that added an error. */
function afterFailure(group: readonly Repair[], error: CompilerError): Repair[][] {
  const [repair] = group;
  if (!repair || group.length > 1) return halves(group);
  repair.errors = [...repair.errors, error];
  return isGivenUp(repair) ? [] : [[repair]];
}

function halves(repairs: readonly Repair[]): Repair[][] {
  const middle = Math.ceil(repairs.length / 2);
  return [repairs.slice(0, middle), repairs.slice(middle)].filter(({ length }) => length > 0);
}

function holdBack(repairs: readonly Repair[], isHeldBack: boolean): void {
  for (const repair of repairs) repair.isHeldBack = isHeldBack;
}
