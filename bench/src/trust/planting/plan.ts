import * as ast from "@typescript/native/ast";
import type { Program } from "../program.ts";
import { plantInChain } from "./chains.ts";
import type { Fault } from "./fault.ts";
import { plantInHandlers } from "./handlers.ts";
import { plantInIf } from "./ifs.ts";
import { plantInPipeline } from "./pipelines.ts";
import { plantInSwitch } from "./switches.ts";

const PLANTERS = [plantInSwitch, plantInIf, plantInChain, plantInPipeline, plantInHandlers];

/** The faults to plant together, by file name. */
export type Round = ReadonlyMap<string, readonly Fault[]>;

/** Deals faults out to rounds at random. A function gets one in a round, so that no fault can change another's match. */
export function planRounds(program: Program, count: number): Round[] {
  const random = seededRandom();
  const rounds = Array.from({ length: count }, () => new Map<string, Fault[]>());
  for (const fileName of program.fileNames) {
    for (const faults of faultsByFunction(program, fileName)) {
      for (const round of rounds) {
        const drawn = faults.splice(Math.floor(random() * faults.length), 1);
        if (drawn.length > 0) round.set(fileName, [...(round.get(fileName) ?? []), ...drawn]);
      }
    }
  }
  return rounds.filter((round) => round.size > 0);
}

/** The faults in each outermost function, and in each match that is outside any. */
function faultsByFunction({ tree, checker }: Program, fileName: string): Fault[][] {
  const groups: Fault[][] = [];
  const visit = (node: ast.Node, outer: Fault[] | undefined): void => {
    const faults = PLANTERS.flatMap((plant) => plant(node, checker));
    const isScope =
      faults.length > 0 || ast.isFunctionLikeDeclaration(node) || ast.isVariableDeclaration(node);
    const group = outer ?? (isScope ? groups[groups.push([]) - 1] : undefined);
    group?.push(...faults);
    node.forEachChild((child) => visit(child, group));
  };
  visit(tree(fileName), undefined);
  return groups;
}

/** Park and Miller's generator: the same faults in every run. */
function seededRandom(): () => number {
  const MODULUS = 2 ** 31 - 1;
  let state = 1;
  return () => (state = (state * 48271) % MODULUS) / MODULUS;
}
