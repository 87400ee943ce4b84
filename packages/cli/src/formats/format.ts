import type { Report } from "../report.ts";

export interface FormatOptions {
  readonly verbose: boolean;
  /** The warnings have been left out of the report. */
  readonly quiet: boolean;
  readonly color: boolean;
}

/** Gives the whole of the standard output. */
export type Format = (report: Report, options: FormatOptions) => string;
