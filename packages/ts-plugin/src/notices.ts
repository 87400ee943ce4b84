import { printable } from "@casewise/analyzer";
import type { ConfigError } from "@casewise/host";

/** A message about the plugin itself, shown on the first line of a file. */
export interface Notice {
  readonly code: number;
  readonly message: string;
}

const WRONG_OPTION = 770900;
const FAILURE = 770901;

export function wrongOption({ message }: ConfigError): Notice {
  return { code: WRONG_OPTION, message: `${message} casewise checks no file until this is corrected.` };
}

export function checkFailed(error: unknown): Notice {
  return failure("casewise failed, so this file was not checked", error);
}

export function fixFailed(error: unknown): Notice {
  return failure("casewise failed to write a fix for this file", error);
}

function failure(consequence: string, error: unknown): Notice {
  const cause = printable(String(error));
  return {
    code: FAILURE,
    message: `${consequence} (${cause}). The TypeScript server's log has the details.`,
  };
}
