import type { Host } from "../model/rule.ts";

export const EVERY_HOST: readonly Host[] = ["linter", "tsserver", "command"];
