// Writes random programs that test a few references again and again, and change them in between.
// Text in «» is only in the version that runs, where it reports to a `Probe`. Each arm has a line of its own, which is `#`.
import { PROGRAM_TYPES, type ProgramType, type Template } from "./program-types.ts";

/** Gives a whole number below a limit. */
export type Random = (limit: number) => number;

const REFERENCES = [
  ...["first", "first", "second", "local", "local", "captured", "shared", "hoisted"],
  ...["box.item", "box.item", "box.inner.item", "view.item", "list[0]", "list[index]", "this.item"],
];

/** Other ways to write to what a reference reads. */
const ALIASES = {
  "box.item": ["alias.item", 'box["item"]'],
  "view.item": ["alias.item"],
  "box.inner.item": ["alias.inner.item"],
  "list[0]": ["list[index]"],
  "list[index]": ["list[0]", "list[1]"],
};

interface Scope {
  readonly depth: number;
  /** The statements that leave it early. */
  readonly jumps: readonly string[];
  /** Tests of the variables that were declared on the way. */
  readonly saved: readonly (() => string)[];
  readonly canAwait: boolean;
}

class ProgramWriter {
  readonly #random: Random;
  readonly #id: number;
  readonly #about: ProgramType;
  readonly #references: string[];
  readonly #written: string[] = [];
  #names = 0;

  constructor(random: Random, id: number) {
    this.#random = random;
    this.#id = id;
    this.#about = this.#pick(PROGRAM_TYPES);
    const [main, other] = this.#repeat(2, 2, () => this.#pick(REFERENCES).replace("shared", `shared${id}`));
    this.#references = [main, main, main, other];
  }

  program(): string {
    const { type, values } = this.#about;
    const id = this.#id;
    const body = this.#statements({
      depth: 0,
      jumps: ["return;", "throw 0;", "fail();"],
      saved: [],
      canAwait: true,
    });
    const changes = [
      `captured = shared${id} = next();`,
      "box.item = box.inner.item = list[0] = this.item = next();",
      ...this.#repeat(0, 1, () => `${this.#changeInPlace(this.#reference())};`),
    ];
    // The checker looks at every use of an object's name in the file, which is slow if all programs share it.
    return `let shared${id}: ${type};
«inputs[${id}] = () => [${values.join(", ")}];»
export async function program${id}(this: { item: ${type} }, first: ${type}, second: ${type}, next: () => ${type}, coin: () => boolean, later: (step: () => unknown) => void) {
shared${id} = next();
let local${this.#pick(["", `: ${type}`])} = next(), captured = next(), index = 0, steps = 0;
var hoisted = next();
const box = { item: next(), inner: { item: next() } }, alias = box, view: { readonly item: ${type} } = box, list = [next(), next()];
const change = (..._: unknown[]): boolean => { ${changes.join(" ")} return coin(); };
later(change);
${body}
}
`.replace(/\b(box|list)\b/g, `$1${id}`);
  }

  #pick<T>(choices: readonly T[]): T {
    return choices[this.#random(choices.length)];
  }

  #oneOf(...choices: [weight: number, write: () => string][]): string {
    return this.#pick(choices.flatMap(([weight, write]) => Array(weight).fill(write)))();
  }

  #repeat<T>(least: number, most: number, make: () => T): T[] {
    return Array.from({ length: least + this.#random(most - least + 1) }, make);
  }

  #reference(): string {
    return this.#pick(this.#references);
  }

  #fill(template: Template, reference = this.#reference()): string {
    const other = this.#references.find((each) => each !== reference) ?? "second";
    return [template]
      .flat()
      .map((part) => this.#pick([part].flat()))
      .join(" ")
      .replace(/\$\$?/g, (hole) => (hole === "$" ? reference : other));
  }

  #test(scope: Scope): string {
    const fresh = (): string => {
      // `view` is read-only, and `$++` is among the tests.
      const test = this.#fill(this.#pick(this.#about.tests)).replace("view.item++", "alias.item++");
      this.#written.push(test);
      return test;
    };
    return this.#oneOf(
      [12, fresh],
      [this.#written.length && 4, () => this.#pick(this.#written)],
      [scope.saved.length && 8, () => this.#pick(scope.saved)()],
      [1, () => this.#pick(["coin()", "change()", "Number(coin())", "index === 0"])],
      [1, () => `(${this.#change()}, coin())`],
      [1, () => `(${this.#change()}, ${fresh()})`],
    );
  }

  #condition(scope: Scope, depth = 0): string {
    const inner = (): string => this.#condition(scope, depth + 1);
    const joined = (): string => this.#repeat(2, 3 - depth, inner).join(this.#pick([" && ", " || "]));
    return this.#oneOf(
      [7, () => this.#test(scope)],
      [depth < 2 ? 1 : 0, () => `!(${inner()})`],
      [depth < 2 ? 2 : 0, () => (depth ? `(${joined()})` : joined())],
    );
  }

  #arm(scope: Scope): string {
    return `«probe.test(#, (»${this.#condition(scope)}«))»`;
  }

  #target(reference: string): string {
    return this.#pick([reference.replace("view", "box"), ...(ALIASES[reference] ?? [])]);
  }

  #changeInPlace(reference: string): string {
    return this.#fill(this.#pick(this.#about.changes ?? ["($ = next())"]), this.#target(reference));
  }

  #change(): string {
    const target = this.#target(this.#reference());
    const value = this.#pick(["next()", "next()", this.#pick(this.#about.values), this.#reference()]);
    return this.#oneOf(
      [5, () => `(${target} = ${value})`],
      [3, () => this.#changeInPlace(this.#reference())],
      [3, () => "change()"],
      [1, () => this.#pick([`([${target}] = [next()])`, `({ item: ${target} } = { item: next() })`])],
      [1, () => this.#pick(["(index = 1 - index)", "(box.inner = { item: next() })", "list.reverse()"])],
      [
        1,
        () =>
          this.#pick(["void change`text`", "new Promise(change)", "void class { static done = change(); }"]),
      ],
    );
  }

  #statements(outer: Scope): string {
    let scope = { ...outer, depth: outer.depth + 1 };
    const [least, most] = [
      [1, 3],
      [0, 2],
    ][outer.depth] ?? [0, 1];
    const statements = this.#repeat(least, most, () => {
      if (this.#random(6) > 0) return this.#statement(scope);
      const [declaration, test] = this.#declaration(scope);
      scope = { ...scope, saved: [...scope.saved, test] };
      return declaration;
    });
    if (outer.depth > 0 && this.#random(3) === 0) statements.push(this.#pick(scope.jumps));
    return statements.join("\n");
  }

  #block(scope: Scope, jumps: readonly string[] = []): string {
    return `{\n${this.#statements({ ...scope, jumps: [...scope.jumps, ...jumps] })}\n}`.replace("\n\n", "\n");
  }

  /** A saved condition, a copy or a part of a reference, with a way to test it. */
  #declaration(scope: Scope): [statement: string, test: () => string] {
    const { tests, parts } = this.#about;
    const [keyword, name] = [this.#pick(["const", "const", "let", "var"]), `saved${this.#names++}`];
    const declare = (value: string): string =>
      value.replace(/^(?:([\w.]+)\.(\w+)|(list)\[0\]|[^]*)$/, (_, owner, key, list) => {
        if (this.#random(2) === 0 || !(owner ?? list)) return `${keyword} ${name} = ${value};`;
        return list ? `${keyword} [${name}] = list;` : `${keyword} { ${key}: ${name} } = ${owner};`;
      });
    if (this.#random(2) === 0) return [declare(this.#condition(scope)), () => name];
    const [value, test] = parts && this.#random(3) > 0 ? this.#pick(parts) : ["$", undefined];
    const testOfCopy = (): string => this.#fill(test ?? this.#pick(tests), name).replace("++", "");
    return [declare(this.#fill(value)), testOfCopy];
  }

  #statement(scope: Scope): string {
    const nests = scope.depth < 3 ? 1 : 0;
    return this.#oneOf(
      [5, () => `${this.#change()};`],
      [scope.depth === 1 ? 8 : 0, () => this.#testedTwice(scope)],
      [3, () => `if (${this.#arm(scope)}) ${this.#pick(scope.jumps)}`],
      [
        2,
        () =>
          `void (${this.#repeat(1, 3, () => `\n${this.#arm(scope)} ? ${this.#pick(["0", this.#change()])} :`).join("")} 0);`,
      ],
      [this.#about.patterns ? 1 : 0, () => this.#match()],
      [1, () => this.#oddStatement(scope)],
      [7 * nests, () => this.#ifChain(scope)],
      [3 * nests, () => this.#switch(scope)],
      [2 * nests, () => this.#switchOn(scope, "true", () => this.#condition(scope))],
      [2 * nests, () => this.#loop(scope)],
      [nests, () => this.#try(scope)],
      [nests, () => this.#callback(scope)],
      [nests, () => this.#labelled(scope)],
    );
  }

  /** A test, something that may outdate it, and then a match. Most false verdicts have this shape. */
  #testedTwice(outer: Scope): string {
    const scope = { ...outer, depth: 3 };
    const first = `if (${this.#arm(scope)})`;
    const change = (): string =>
      this.#oneOf([3, () => `${this.#change()};`], [1, () => this.#oddStatement(scope)]);
    const between = this.#oneOf(
      [4, change],
      [1, () => `if (coin()) { ${change()} ${this.#pick(["", "return;"])} }`],
      [1, () => `try { ${change()} throw 0; } catch {}`],
      [1, () => `found: { if (coin()) { ${change()} break found; } }`],
      [
        1,
        () =>
          `switch («probe.subject(»true«)») { «case probe.passDefault(#): »default: ${change()} break;\ncase «probe.label(#, (»${this.#test(scope)}«))»: return; «case probe.takeDefault(): »}`,
      ],
    );
    const second = this.#oneOf(
      [2, () => this.#ifChain(scope)],
      [2, () => this.#switch(scope)],
      [this.#about.patterns ? 1 : 0, () => this.#match()],
    );
    const rest = this.#pick([
      `${between}\n${second}`,
      `${between}\n${second}`,
      `for (let turn = 0; turn < 2; turn++) {\n${second}\n${between}\n}`,
      `later(async () => {\n${second}\n});\n${between}`,
    ]);
    return this.#pick([`${first} {\n${rest}\n}`, `${first} return;\n${rest}`]);
  }

  #oddStatement({ canAwait }: Scope): string {
    return this.#pick([
      canAwait ? "await 0;" : "change();",
      "var hoisted = next();",
      `for (${this.#target(this.#reference())} of [next()]);`,
      `same(${this.#reference()});`,
    ]);
  }

  #ifChain(scope: Scope): string {
    const links = this.#repeat(1, 3, () => `if (${this.#arm(scope)}) ${this.#block(scope)}`);
    return [...links, ...this.#repeat(0, 1, () => this.#block(scope))].join("\nelse ");
  }

  #switch(scope: Scope): string {
    const [subject, labels] = this.#pick(this.#about.switches);
    const label = (): string =>
      this.#oneOf(
        [10, () => this.#pick(labels)],
        [1, () => this.#fill(subject)],
        [1, () => `(${this.#change()}, ${this.#pick(labels)})`],
      );
    return this.#switchOn(scope, this.#fill(subject), label);
  }

  #switchOn(scope: Scope, subject: string, label: () => string): string {
    const heads = this.#repeat(2, 4, () => () => `case «probe.label(#, (»${label()}«))»:`);
    const hasDefault = this.#random(2) === 0;
    if (hasDefault)
      heads.splice(this.#random(heads.length + 2), 0, () => "«case probe.passDefault(#): »default:");
    const inner = { ...scope, jumps: [...scope.jumps, "break;"] };
    const clauses = heads.map((head) =>
      [head(), this.#statements(inner), this.#pick(["", "break;", "break;", "return;"])]
        .filter(Boolean)
        .join("\n"),
    );
    return `switch («probe.subject(»${subject}«)») {\n${clauses.join("\n")}\n${hasDefault ? "«case probe.takeDefault(): »" : ""}}`;
  }

  #loop(scope: Scope): string {
    const name = `loop${this.#names++}`;
    const body = (): string =>
      this.#block(scope, ["break;", "continue;", `break ${name};`, `continue ${name};`]).replace(
        "{",
        "{ if (++steps > 6) break;",
      );
    const loop = this.#oneOf(
      [1, () => `while (${this.#condition(scope)}) ${body()}`],
      [1, () => `do ${body()} while (${this.#condition(scope)});`],
      [
        1,
        () =>
          `for (${this.#pick(["", this.#change()])}; ${this.#condition(scope)}; ${this.#change()}) ${body()}`,
      ],
      [1, () => `for (let turn = 0; turn < 2; turn++) ${body()}`],
      [
        1,
        () =>
          `for (${this.#pick(["const _", "let local", "local", "var hoisted"])} of [next(), next()]) ${body()}`,
      ],
    );
    return `${name}: ${loop}`;
  }

  #labelled(scope: Scope): string {
    const name = `block${this.#names++}`;
    return `${name}: ${this.#block(scope, [`break ${name};`, `break ${name};`])}`;
  }

  #try(scope: Scope): string {
    const handlers = this.#pick([["catch"], ["finally"], ["catch", "finally"]]);
    return [
      `try ${this.#block(scope, ["throw 0;"])}`,
      ...handlers.map((each) => `${each} ${this.#block(scope)}`),
    ].join("\n");
  }

  #callback(scope: Scope): string {
    const name = `step${this.#names++}`;
    const body = this.#block({ ...scope, jumps: ["return;"], canAwait: false });
    return this.#pick([
      `(() => ${body})();`,
      `[0, 1].forEach(() => ${body});`,
      `later(() => ${body});`,
      `const ${name} = () => ${body};\n${this.#change()};\n${name}();`,
      `{ ${name}.call(this);\n${this.#change()};\nlater(${name}.bind(this));\nfunction ${name}(this: { item: ${this.#about.type} }) ${body} }`,
    ]);
  }

  #match(): string {
    const reference = this.#reference();
    const arms = (write: (pattern: string) => string): string =>
      this.#repeat(1, 3, () => `\n${write(this.#pick(this.#about.patterns ?? []))}`).join("");
    const handler = "() => {«probe.test(#, true)»}";
    return this.#oneOf(
      [
        1,
        () => `tsMatch(${reference})${arms((each) => `.with(${each}, ${handler})`)}\n.otherwise(${handler});`,
      ],
      [
        1,
        () =>
          `match({ it: ${reference} })${arms((each) => `.case({ it: ${each} }, ${handler})`)}\n.default(${handler}).parse();`,
      ],
      [
        this.#about.type === "State" ? 1 : 0,
        () =>
          `{ const copy = ${reference}; match(copy, {${this.#about.values.map((each) => `\n${each}: ${handler},`).join("")}\n}); }`,
      ],
    );
  }
}

/** A function `programID`, and for the version that runs, a function `inputs[ID]` that gives fresh inputs. */
export const writeProgram = (random: Random, id: number): string => new ProgramWriter(random, id).program();

export const textToCheck = (written: string): string => written.replace(/«[^»]*»/g, "");

export const textToRun = (written: string): string =>
  written
    .split("\n")
    .map((line, at) => line.replaceAll("(#", `(${at + 1}`).replace(/[«»]/g, ""))
    .join("\n");

/** Notes the lines of the arms that are taken. */
export class Probe {
  readonly taken = new Set<number>();
  #subject: unknown;
  #defaultLine = 0;

  test(line: number, outcome: unknown): unknown {
    if (outcome) this.taken.add(line);
    return outcome;
  }

  subject(value: unknown): unknown {
    return (this.#subject = value);
  }

  label(line: number, value: unknown): unknown {
    this.test(line, value === this.#subject);
    return value;
  }

  /** This and the next are labels that match nothing. The last label of a `switch` is tried only if `default` is taken. */
  passDefault(line: number): symbol {
    this.#defaultLine = line;
    return Symbol();
  }

  takeDefault(): symbol {
    this.taken.add(this.#defaultLine);
    return Symbol();
  }
}
