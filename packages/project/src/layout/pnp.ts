// Yarn's Plug'n'Play has no `node_modules`. It keeps packages in archives, and teaches Node's `fs` to read those.
import { createRequire } from "node:module";
import { pathIn } from "../paths.ts";

interface PnpApi {
  findPackageLocator(path: string): object | null;
  getPackageInformation(locator: object): { packageDependencies: ReadonlyMap<string, unknown> };
  resolveToUnqualified(request: string, issuer: string): string | null;
}

export const isPnp = (): boolean => process.versions.pnp !== undefined;

/** Yarn throws for what a folder has not declared, and for a folder that is none of its own. */
function ask<Answer>(question: (api: PnpApi) => Answer): Answer | undefined {
  try {
    return isPnp() ? question(createRequire(import.meta.url)("pnpapi") as PnpApi) : undefined;
  } catch {
    return undefined;
  }
}

/** Where a dependency of a folder is. */
export function folderByPnp(name: string, folder: string): string | undefined {
  const found = ask((api) => api.resolveToUnqualified(`${name}/`, `${folder}/`));
  return found ? pathIn(found) : undefined;
}

export function dependenciesByPnp(folder: string): string[] {
  const found = ask((api) => api.getPackageInformation(api.findPackageLocator(`${folder}/`) ?? {}));
  return [...(found?.packageDependencies.keys() ?? [])];
}
