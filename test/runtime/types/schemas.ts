import { type } from "arktype";
import { match } from "casewise";
import * as v from "valibot";
import { z } from "zod";
import { z as z3 } from "zod-3";
import { some, typeOf } from "./expect.js";

const f = () => 0;

export function handlersGetTheOutput(thing: unknown) {
  match(thing)
    .case(z.string().transform(Number), (x) => typeOf(x).is<number>())
    .case(
      z3.object({ id: z3.number() }),
      (x) => x.id > 0,
      (x) => typeOf(x).is<{ id: number }>(),
    )
    .case(v.pipe(v.string(), v.transform(Number)), (x) => typeOf(x).is<number>())
    .case(type("string.numeric.parse"), (x) => typeOf(x).is<number>())
    .case({ id: z.string().transform(Number) }, (x) => typeOf(x.id).is<string>());
}

export function coverage(letter: "A" | "B" | "C", row: { kind: "a" | "b"; id: number }) {
  match(letter)
    .case(z.literal("A"), f)
    .case(v.picklist(["B", "C"]), f)
    .parse();
  match(letter)
    .case(z.enum(["A", "B"]), f)
    .default((x) => typeOf(x).is<"C">());
  match(some<string | number>()).case(z3.string(), f).case(type("number"), f).parse();
  match(some<string>())
    .case(z.string().min(3), f)
    .default((x) => typeOf(x).is<string>());
  match(row)
    .case(z.object({ kind: z.literal("a") }), f)
    .case(z.object({ kind: z.literal("b") }), f)
    .parse();
  match(row)
    .case(z.object({ note: z.string().optional() }), f)
    .parse();
  match(row).case(z.object({}), f).parse();
  // @ts-expect-error C
  match(letter)
    .case(z.enum(["A", "B"]), f)
    .parse();
  // @ts-expect-error open
  match(some<string>()).case(z.literal("A"), f).parse();
}
