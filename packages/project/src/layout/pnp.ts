import { createRequire } from "node:module";
import { pathIn } from "../paths.ts";

interface PnpApi {
  resolveToUnqualified(request: string, issuer: string): string | null;
}

/** Where Yarn's Plug'n'Play has a dependency of a folder, if it is in charge. */
export function folderByPnp(name: string, folder: string): string | undefined {
  if (!process.versions.pnp) return undefined;
  try {
    // Resolving its manifest would fail for a package whose `exports` leave that out.
    const api = createRequire(`${folder}/`)("pnpapi") as PnpApi;
    const found = api.resolveToUnqualified(`${name}/`, `${folder}/`);
    return found === null ? undefined : pathIn(found);
  } catch {
    return undefined;
  }
}
