// Source files whose size is a parameter, for measuring how the cost grows.
import { times, type Files } from "./workspace.ts";

const IMPORTS = 'import { match, P, sumType } from "casewise";\nconst one = () => 1;\n';

const union = (size: number): string =>
  `type Event =\n${times(size, (i) => `  | { type: "e${i}"; on: boolean }`)};\ndeclare const event: Event;\n`;

export interface Shape {
  readonly name: string;
  readonly size: number;
  /** How many findings a correct run gives. */
  findings(size: number): number;
  files(size: number): Files;
}

export const SHAPES: readonly Shape[] = [
  {
    name: "files, each with three matches",
    size: 200,
    findings: (size) => size,
    files: (size) =>
      Object.fromEntries(
        Array.from({ length: size }, (_, i) => [
          `file${i}.ts`,
          `${IMPORTS}${union(6)}switch (event.type) { case "e0": }
match(event, "type", { e0: one, _: one });
match(event).case({ on: true }, one).case({ on: false }, one).parse();`,
        ]),
      ),
  },
  {
    name: "variants in a union, all but two missing",
    size: 500,
    findings: () => 3,
    files: (size) => ({
      "main.ts": `${IMPORTS}${union(size)}switch (event.type) { case "e0": case "e1": }
match(event, "type", { e0: one, e1: one });
match(event).case({ type: "e0" }, one).case({ type: "e1" }, one).parse();`,
    }),
  },
  {
    name: "arms in a switch and in a matcher object",
    size: 500,
    findings: () => 0,
    files: (size) => ({
      "main.ts": `${IMPORTS}${union(size)}function bySwitch() { switch (event.type) {\n${times(size, (i) => `case "e${i}": break;`)}\n} }
match(event, "type", {\n${times(size, (i) => `e${i}: one,`)}\n});`,
    }),
  },
  {
    name: "arms in a chain",
    size: 50,
    findings: () => 0,
    files: (size) => ({
      "main.ts": `${IMPORTS}${union(size)}match(event)\n${times(size, (i) => `.case({ type: "e${i}", on: P.boolean }, one)`)}\n.parse();`,
    }),
  },
  {
    name: "sum types in the tag index",
    size: 500,
    findings: (size) => size,
    files: (size) => ({
      "main.ts":
        IMPORTS +
        times(size, (i) => `export const T${i} = sumType("T${i}", { Own${i}: one, Pair${i >> 1}: one });`),
    }),
  },
];
