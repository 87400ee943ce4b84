import fc from "fast-check";
import { CASE_FILES, readCase } from "../support/cases.ts";

const TOKEN = /\s+|[\w$]+|"[^"\n]*"|\.\.\.|=>|[^]/g;
const STRAYS = [
  "(",
  ")",
  "{",
  "}",
  "[",
  "]",
  ",",
  ".",
  ":",
  '"',
  "`",
  "...",
  "=>",
  "<",
  "_",
  "case",
  "default",
  "x",
  "undefined",
  "\n",
  "/* c */",
  "// c\n",
  "?.",
  "!",
];

/** Each case alone, after what its file declares for it. */
function singleCases() {
  return CASE_FILES.flatMap((name) => {
    const [preamble, ...cases] = readCase(name)
      .replace(/ *\/\/ expect .*/g, "")
      .split(/^(?=export )/m);
    return cases.map((text) => ({ extension: name.split(".").at(-1), preamble, tokens: text.match(TOKEN) }));
  });
}

const MUTATIONS = {
  truncate: (tokens, at) => tokens.slice(0, at),
  // An editor closes brackets as they are typed, so a hole is more common than a cut.
  hole: (tokens, at, length) => tokens.toSpliced(at, length),
  insert: (tokens, at, _length, stray) => tokens.toSpliced(at, 0, stray),
  replace: (tokens, at, _length, stray) => tokens.toSpliced(at, 1, stray),
  repeat: (tokens, at, length) => tokens.toSpliced(at, 0, ...tokens.slice(at, at + length)),
  // These leave the code whole, and so put the fixes to the test.
  comments: (tokens, at, length) =>
    tokens.map((token, index) =>
      index >= at / 2 && /^[,({:]$/.test(token) && index % length === 0 ? `${token} // c\n` : token,
    ),
  blockComments: (tokens, _at, length) =>
    tokens.map((token, index) =>
      /^[,.)}]$/.test(token) && index % length === 0 ? `/* c */${token}` : token,
    ),
  oneLine: (tokens) => tokens.map((token) => (token.includes("\n") ? " " : token)),
};

/** Fixtures as they look while being typed, by file name. */
export function mutants(count: number, seed: number): Record<string, string> {
  const mutant = fc
    .constantFrom(...singleCases())
    .chain(({ extension, preamble, tokens }) =>
      fc
        .tuple(
          fc.constantFrom(...Object.values(MUTATIONS)),
          fc.nat(tokens.length),
          fc.integer({ min: 1, max: 8 }),
          fc.constantFrom(...STRAYS),
        )
        .map(([mutate, ...rest]) => [
          extension,
          `${preamble}export {};\n${mutate(tokens, ...rest).join("")}`,
        ]),
    );
  const sample = fc.sample(mutant, { numRuns: count, seed, unbiased: true });
  return Object.fromEntries(sample.map(([extension, text], index) => [`mutant${index}.${extension}`, text]));
}
