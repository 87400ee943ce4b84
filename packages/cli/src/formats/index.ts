import type { Format } from "./format.ts";
import { github } from "./github.ts";
import { json } from "./json.ts";
import { withPlainLines } from "./plain-lines.ts";
import { pretty } from "./pretty.ts";
import { sarif } from "./sarif.ts";

export const FORMATS = {
  pretty,
  github: (report, options) => github(withPlainLines(report), options),
  sarif: (report, options) => sarif(withPlainLines(report), options),
  json,
} as const satisfies Record<string, Format>;

export type FormatName = keyof typeof FORMATS;
