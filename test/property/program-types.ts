// The types that a random program can be about: their values, and the ways to test and to change one.

export const DECLARATIONS = `import { match } from "casewise";
import { match as tsMatch } from "ts-pattern";
type State = "a" | "b" | "c";
type Tagged = { tag: "a"; size: number } | { tag: "b"; size: number } | { tag: "c"; size: number };
enum Bit { Read = 1, Write = 2, Run = 4 }
class Animal { private animal = 0; }
class Dog extends Animal { private dog = 0; }
class Cat extends Animal { private cat = 0; }
const FIRST = "a", LIMIT = 2;
const EARLY: readonly State[] = ["a", "b"], LATE = new Set<State>(["b", "c"]), ODD = [1, 3, NaN];
const growing: State[] = ["a"], handedOut = new Set<State>(["a"]), grown = handedOut;
const isA = (value: State): value is "a" => value === "a";
const isTaggedA = (value: Tagged): value is Tagged & { tag: "a" } => value.tag === "a";
const same = <T,>(value: T): T => value;
function fail(): never { throw 0; }
`;

const EQUALS = ["===", "===", "===", "!==", "==", "!="];
const ORDERS = ["<", "<=", ">", ">="];
const STATES = ['"a"', '"b"', '"c"'];
const TEXTS = ['""', '"a"', '"A"', '"ab"', '"b"', '"ba"', '"aB"'];
const NUMBERS = ["-1", "0", "1", "2", "3"];
const TYPEOF = ['"string"', '"number"', '"object"', '"undefined"', '"boolean"', '"function"'];

/**
 * In the templates, `$` is a reference and `$$` another of the same type. A list is a choice of its elements.
 * `switches` pairs a subject with its labels, `patterns` are for `match($)`, and `changes` are expressions.
 */
export interface ProgramType {
  readonly type: string;
  readonly values: readonly string[];
  readonly tests: readonly Template[];
  readonly switches: readonly (readonly [subject: string, labels: readonly string[]])[];
  readonly patterns?: readonly string[];
  readonly changes?: readonly Template[];
  /** Expressions that are worth keeping in a variable, each with its tests. */
  readonly parts?: readonly (readonly [value: string, test: Template])[];
}

export type Template = string | readonly (string | readonly string[])[];

const STATE: ProgramType = {
  type: "State",
  values: STATES,
  tests: [
    ["$", EQUALS, STATES],
    ["$", EQUALS, [...STATES, "FIRST"]],
    [STATES, EQUALS, "$"],
    ["$", EQUALS, "$$"],
    [["EARLY.includes($)", "LATE.has($)", '["a", "c"].includes($)', "isA($)"]],
    [["growing.includes($)", "handedOut.has($)"]],
    ["EARLY.indexOf($)", ["!== -1", ">= 0", "< 0", "> 0"]],
  ],
  switches: [["$", [...STATES, "FIRST"]]],
  patterns: STATES,
  changes: ["(growing[0] = $)", ["grown.", ["add($)", "delete($)"]]],
};

const TAGGED: ProgramType = {
  type: "Tagged",
  values: STATES.flatMap((tag) => [0, 2].map((size) => `{ tag: ${tag}, size: ${size} }`)),
  tests: [
    ["$.tag", EQUALS, STATES],
    ["$.tag", EQUALS, STATES],
    ["$.tag", EQUALS, "$$.tag"],
    ["$.size", ORDERS, ["1", "$$.size"]],
    [["isTaggedA($)", "EARLY.includes($.tag)", "$ === $$", "$.size"]],
  ],
  switches: [["$.tag", STATES]],
  patterns: [...STATES.map((tag) => `{ tag: ${tag} }`), "{ size: 0 }"],
  changes: [["(($ as { tag: State }).tag =", STATES, ")"], "Object.assign($, next())", "($.size ^= 2)"],
  parts: [["$.tag", ["$", EQUALS, STATES]]],
};

export const PROGRAM_TYPES: readonly ProgramType[] = [
  STATE,
  STATE,
  TAGGED,
  {
    type: "Tagged | undefined",
    values: [...TAGGED.values, "undefined", "undefined"],
    tests: [["$?.tag", EQUALS, [...STATES, "undefined"]], "$", ["$", EQUALS, "undefined"], "$?.size"],
    switches: [["$?.tag", [...STATES, "undefined"]]],
    patterns: [...STATES.map((tag) => `{ tag: ${tag} }`), "undefined"],
    changes: ["($ ??= next())", "($ &&= next())"],
    parts: [["$?.tag", ["$", EQUALS, [...STATES, "undefined"]]]],
  },
  {
    type: "string",
    values: TEXTS,
    tests: [
      ["$", EQUALS, TEXTS],
      [["$.startsWith(", "$.endsWith(", "$.includes(", "$.toLowerCase().startsWith("], TEXTS, ")"],
      [["$.startsWith(", "$.endsWith(", "$.includes("], [...TEXTS, "$$", '"b", 1'], ")"],
      [["$.toLowerCase()", "$.toUpperCase()", "$.trim()"], EQUALS, TEXTS],
      ["$", [...EQUALS, ...ORDERS], "$$"],
      ["$.length", [...EQUALS, ...ORDERS], ["0", "1"]],
      [["$", '$.indexOf("a") === -1', '["a", "ab"].includes($)']],
    ],
    switches: [
      ["$", TEXTS],
      ["$.toLowerCase()", TEXTS],
    ],
    patterns: TEXTS,
    changes: ['($ += "b")', "($ = $.toUpperCase())", '($ ||= "a")'],
    parts: [["$.toLowerCase()", ["$", EQUALS, TEXTS]]],
  },
  {
    type: "number",
    values: [...NUMBERS, "NaN", "-0", "1.5", "Infinity"],
    tests: [
      ["$", EQUALS, [...NUMBERS, "NaN", "LIMIT"]],
      ["$", ORDERS, [...NUMBERS, "LIMIT", "LIMIT - 1"]],
      [NUMBERS, ORDERS, "$"],
      ["$", [...EQUALS, ...ORDERS], ["$$", "$$ + 1", "-$$"]],
      [
        ["($ & Bit.Read)", "($ & Bit.Write)", "($ & $$)", "$ % 2"],
        ["", "=== 0", "!== 0", "=== 1"],
      ],
      [["$", "ODD.includes($)", "ODD.indexOf($) >= 0", "Number.isNaN($)", "$++ > 1"]],
    ],
    switches: [["$", [...NUMBERS, "NaN", "LIMIT", "Bit.Read"]]],
    patterns: NUMBERS,
    changes: ["$++", "--$", "($ += 1)", "($ >>= 1)", "($ *= $$)"],
  },
  {
    type: "number | null | undefined",
    values: [...NUMBERS, "NaN", "null", "null", "undefined"],
    tests: [
      ["$", EQUALS, ["0", "1", "null", "undefined"]],
      ["$!", ORDERS, ["0", "1", "$$!"]],
      ["($ !== null && $ !== undefined && $", ORDERS, ["0", "1"], ")"],
      ["typeof $", EQUALS, ['"number"', '"object"', '"undefined"']],
      "$",
    ],
    switches: [["$", ["0", "1", "null", "undefined"]]],
    patterns: ["0", "1", "null", "undefined"],
    changes: ["($ ??= 1)", "($ ||= null)"],
  },
  {
    type: "boolean",
    values: ["true", "false"],
    tests: ["$", "$", ["$", EQUALS, ["true", "false", "$$"]]],
    switches: [["$", ["true", "false"]]],
    patterns: ["true", "false"],
    changes: ["($ = !$)", "($ ||= coin())", "($ &&= $$)"],
  },
  ...["string | number | boolean | Date | string[] | null | undefined", "unknown"].map(
    (type): ProgramType => ({
      type,
      values: [
        '""',
        '"a"',
        '"1"',
        "0",
        "1",
        "NaN",
        "true",
        "false",
        "new Date(1)",
        "[]",
        "null",
        "undefined",
      ],
      tests: [
        ["typeof $", EQUALS, TYPEOF],
        ["typeof $", EQUALS, [...TYPEOF, "typeof $$"]],
        ["$", EQUALS, ['""', '"a"', "0", "1", "true", "null", "undefined", "$$"]],
        [["$", "$ instanceof Date", "$ instanceof Object", "Array.isArray($)"]],
        ["($ as any)", ORDERS, ["0", "1"]],
        [['(typeof $ === "string" && $.includes("a"))', '(typeof $ === "number" && $ > 0)']],
      ],
      switches: [
        ["typeof $", TYPEOF],
        ["$", ['"a"', "0", "true", "null", "undefined"]],
      ],
      parts: [["typeof $", ["$", EQUALS, TYPEOF]]],
    }),
  ),
  {
    type: "Animal | Error | null",
    values: ["new Animal()", "new Dog()", "new Cat()", "new Error()", "new RangeError()", "null"],
    tests: [
      ["$ instanceof", ["Animal", "Dog", "Cat", "Error", "RangeError"]],
      ["$ instanceof", ["Animal", "Dog", "Cat", "Object"]],
      [["$", "$ === null", "$ === $$", '($ && "message" in $)']],
    ],
    switches: [["typeof $", ['"object"', '"function"']]],
  },
  {
    type: "{ x?: number; y?: number }",
    values: ["{}", "{ x: 0 }", "{ x: 1, y: 1 }", "{ y: 0 }", "{ x: undefined }"],
    tests: [
      [['"x"', '"y"'], "in $"],
      [['"x"', '"y"'], "in $"],
      ["$.x", EQUALS, ["0", "undefined", "$$.y"]],
      "$.y",
    ],
    switches: [["$.x", ["0", "1", "undefined"]]],
    patterns: ["{ x: 0 }", "{ x: 1 }", "{ y: 1 }"],
    changes: ["delete $.x", "($.x = 1)", '($["y"] ??= 0)', "Object.assign($, next())"],
    parts: [["$.x", ["$", EQUALS, ["0", "1", "undefined"]]]],
  },
  {
    type: "State[]",
    values: ["[]", '["a"]', '["b"]', '["a", "b"]', '["c", "a"]'],
    tests: [
      ["$.length", [...EQUALS, ...ORDERS], ["0", "1", "$$.length"]],
      ["$[0]", EQUALS, [...STATES, "undefined", "$$[0]"]],
      [["$.length", '$.includes("a")', '$.includes("b")', '$.pop() === "a"']],
    ],
    switches: [
      ["$.length", ["0", "1", "2"]],
      ["$[0]", STATES],
    ],
    changes: ['$.push("a")', "$.shift()", "($.length = 0)", '($[0] = "c")', "$.reverse()"],
    parts: [["$.length", ["$", EQUALS, ["0", "1"]]]],
  },
  {
    type: "Date",
    values: ["new Date(0)", "new Date(1)", "new Date(2)", "new Date(NaN)"],
    tests: [
      ["$", [...EQUALS, ...ORDERS], "$$"],
      ["$", ORDERS, "$$"],
      ["+$", [...EQUALS, ...ORDERS], ["1", "+$$"]],
    ],
    switches: [["+$", ["0", "1", "2"]]],
    changes: ["$.setTime(+next())"],
  },
];
