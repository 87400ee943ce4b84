import type { Report } from "../report.ts";

export interface FormatOptions {
  readonly verbose: boolean;
  readonly color: boolean;
}

/** Gives the whole of the standard output. */
export type Format = (report: Report, options: FormatOptions) => string;
