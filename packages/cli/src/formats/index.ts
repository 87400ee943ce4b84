import type { Format } from "./format.ts";
import { github } from "./github.ts";
import { json } from "./json.ts";
import { pretty } from "./pretty.ts";
import { sarif } from "./sarif.ts";

export const FORMATS = { pretty, github, sarif, json } as const satisfies Record<string, Format>;

export type FormatName = keyof typeof FORMATS;
