import { checkCoverage, TooComplexError } from "@casewise/engine";
import type { Finding } from "../finding.ts";
import type { Match } from "../match.ts";
import type { Source } from "../source.ts";
import type { RuleName } from "../rules.ts";
import { declaredSpaces } from "../types/spaces.ts";
import { tooComplex } from "../wording/messages.ts";
import { checkDeadArms } from "./dead-arms.ts";
import { checkExhaustive } from "./exhaustive.ts";
import { checkHiddenVariants } from "./hidden-variants.ts";

const COVERAGE_RULES = [
  "exhaustive",
  "no-unreachable-arm",
  "no-redundant-wildcard",
  "no-hidden-variants",
] as const;

/** The findings that need the engine. Some may belong to rules that are off. */
export function checkMatch(source: Source, match: Match, rules: ReadonlySet<RuleName>): Finding[] {
  const rule = COVERAGE_RULES.find((name) => rules.has(name));
  if (!rule) return [];
  const findings: Finding[] = [];
  try {
    const space = match.subject.space(declaredSpaces(source.compiler));
    const proof = checkCoverage(
      space,
      match.arms("proof").map((arm) => arm.pattern),
    );
    if (proof.dead.length > 0) findings.push(...checkDeadArms(source, match, space, proof, rules));
    if (rules.has("exhaustive")) findings.push(...checkExhaustive(source, match, space, proof));
    if (rules.has("no-hidden-variants")) findings.push(...checkHiddenVariants(source, match, space));
  } catch (error) {
    if (!(error instanceof TooComplexError)) throw error;
    findings.push({
      rule,
      ...match.subject.span,
      message: tooComplex(match.noun, error.limit),
      related: [],
      fixes: () => [],
    });
  }
  return findings;
}
