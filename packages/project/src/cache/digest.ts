import { createHash } from "node:crypto";

export function digestOf(content: string | Buffer): string {
  return createHash("sha1").update(content).digest("base64url");
}

export const digestOfData = (...data: readonly unknown[]): string => digestOf(JSON.stringify(data));
