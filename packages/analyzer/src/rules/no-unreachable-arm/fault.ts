import {
  ANY,
  checkCoverage,
  childrenOf,
  mapChildren,
  TooComplexError,
  type ArrayPattern,
  type Pattern,
  type Space,
} from "@casewise/engine";
import { withParts } from "../../semantics/conditions/patterns.ts";
import { EVERY_INDEX, type PathStep, type PatternAt } from "../../wording/pattern-parts.ts";

/** Past this many searches a pattern is left as it is, which names more fields than need be. */
const MOST_SEARCHES = 300;

export interface Fault {
  /** Tests that no value passes together. */
  readonly parts: readonly PatternAt[];
  /** Whether the pattern tests nothing else. */
  readonly isWhole: boolean;
}

/** The smallest part of an arm, or of one of its alternatives, that no value fits. */
export function faultIn(space: Space, arm: Pattern, alternative: Pattern | undefined): Fault | undefined {
  let searches = 0;
  const fitsNothing = (pattern: Pattern): boolean => {
    if (++searches > MOST_SEARCHES) return false;
    try {
      return checkCoverage(space, [pattern]).dead.some((part) => !part.alternative);
    } catch (error) {
      if (error instanceof TooComplexError) return false;
      throw error;
    }
  };
  const whole = alternative ? withOnly(alternative, arm) : arm;
  const fieldsIn = (parts: readonly PatternAt[]): number =>
    new Set(parts.flatMap(({ path }) => (path.length > 0 ? JSON.stringify(path) : []))).size;
  const fields = fieldsIn(testsIn(whole, []));
  if (fields === 0 || !fitsNothing(whole)) return undefined;
  const parts = testsIn(reduced(whole, fitsNothing), []);
  return fieldsIn(parts) > 0 ? { parts, isWhole: fieldsIn(parts) === fields } : undefined;
}

/** The pattern without the alternatives that stand beside one of them. */
function withOnly(alternative: Pattern, pattern: Pattern): Pattern {
  if (pattern === alternative) return pattern;
  const holder = pattern.kind === "or" && pattern.parts.find((part) => withParts(part).includes(alternative));
  return holder
    ? withOnly(alternative, holder)
    : mapChildren(pattern, (child) => withOnly(alternative, child));
}

/** Drops each test that the pattern can do without, and still fit nothing. */
function reduced(pattern: Pattern, fitsNothing: (pattern: Pattern) => boolean): Pattern {
  // To drop a test under a negation would make the pattern stricter.
  if (pattern.kind === "not") return pattern;
  const withChildren = (children: readonly Pattern[]): Pattern => {
    let at = 0;
    return mapChildren(pattern, () => children[at++] ?? ANY);
  };
  const all = childrenOf(pattern);
  // One field that is wrong by itself says more than a combination.
  const alone = all.map((_, kept) => all.map((child, at) => (at === kept ? child : ANY)));
  const children = (all.length > 1 && alone.find((each) => fitsNothing(withChildren(each)))) || [...all];
  children.forEach((child, at) => {
    if (child === ANY) return;
    const fitsNothingWith = (other: Pattern): boolean => fitsNothing(withChildren(children.with(at, other)));
    children[at] = fitsNothingWith(ANY) ? ANY : reduced(child, fitsNothingWith);
  });
  const result = withChildren(children);
  const open = result.kind === "array" && ofAnyLength(result);
  return open && fitsNothing(open) ? open : result;
}

function ofAnyLength({ leading, rest = ANY, trailing }: ArrayPattern): ArrayPattern | undefined {
  const tested = leading.slice(0, leading.findLastIndex((element) => element !== ANY) + 1);
  return rest === ANY ? { kind: "array", leading: tested, rest, trailing } : undefined;
}

/** The innermost tests of a pattern, each with the way to the value that it tests. */
function testsIn(pattern: Pattern, path: readonly PathStep[]): PatternAt[] {
  const own = [{ path, pattern }];
  const at = (step: PathStep, inner: Pattern): PatternAt[] => testsIn(inner, [...path, step]);
  switch (pattern.kind) {
    case "any":
      return [];
    case "marked":
      return testsIn(pattern.pattern, path);
    case "and":
      return pattern.parts.flatMap((part) => testsIn(part, path));
    case "or": {
      // Such as an optional object, whose other alternatives are for its absence.
      const options = pattern.parts.map((part) => testsIn(part, path));
      const [deeper, ...more] = options.filter((tests) =>
        tests.some((test) => test.path.length > path.length),
      );
      if (deeper && more.length === 0) return deeper;
      const given = options.filter((tests) => !tests.some((test) => test.pattern.kind === "absent"));
      return given.length === 1 ? given.flat() : own;
    }
    case "object": {
      const inner = [...pattern.fields].flatMap(([key, field]) =>
        typeof key === "string"
          ? at(key, field)
          : field === ANY
            ? []
            : [{ path, pattern: field, isInside: true }],
      );
      return inner.length > 0 ? inner : own;
    }
    case "array": {
      const { leading, rest, trailing } = pattern;
      const inner = [
        ...leading.flatMap((element, index) => at(index, element)),
        ...(rest ? at(EVERY_INDEX, rest) : []),
        ...trailing.flatMap((element, index) => at(index - trailing.length, element)),
      ];
      const testsLength = !rest || leading.at(-1) === ANY;
      return testsLength || inner.length === 0 ? [...own, ...inner] : inner;
    }
    default:
      return own;
  }
}
