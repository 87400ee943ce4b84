import type { Reader } from "../../model/match.ts";
import { readCasewise } from "./casewise/read.ts";
import { readEffect } from "./effect/read.ts";
import { readIfChains } from "./if/read.ts";
import { readLists } from "./lists/read.ts";
import { readTests } from "./lists/tests.ts";
import { readMatcherObjects } from "./matcher-objects.ts";
import { readSwitches } from "./switch/read.ts";
import { readTsPattern } from "./ts-pattern/read.ts";
import { readUnresolved } from "./unresolved.ts";

export const READERS: readonly Reader[] = [
  readSwitches,
  readIfChains,
  readTests,
  readLists,
  readCasewise,
  readTsPattern,
  readEffect,
  readMatcherObjects,
  readUnresolved,
];
