import type { Reader } from "../match.ts";
import { readCasewise } from "./casewise/read.ts";
import { readEffect } from "./effect/read.ts";
import { readShapedMatchers } from "./hand-written/read.ts";
import { readSwitches } from "./switch/read.ts";
import { readTsPattern } from "./ts-pattern/read.ts";
import { readUnresolved } from "./unresolved.ts";

export const READERS: readonly Reader[] = [
  readSwitches,
  readCasewise,
  readTsPattern,
  readEffect,
  readShapedMatchers,
  readUnresolved,
];
