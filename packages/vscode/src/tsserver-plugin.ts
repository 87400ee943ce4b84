/** Options under which every release of casewise-ts-plugin reports nothing. They replace the tsconfig's entry. */
export const SILENT_OPTIONS = {
  rules: {
    exhaustive: "off",
    "no-unreachable-arm": "off",
    "wildcard-last": "off",
    "no-duplicate-tag": "off",
    "no-unfinished-match": "off",
  },
};

/** What VS Code's own TypeScript extension exports. */
export interface TypeScriptExtension {
  getAPI(version: 0): { configurePlugin(name: string, options: object): void } | undefined;
}

/** The plugin's entry in a tsconfig also holds the server's options, so a project may well have both. */
export function silencePlugin(typescript: TypeScriptExtension | undefined): void {
  typescript?.getAPI(0)?.configurePlugin("casewise-ts-plugin", SILENT_OPTIONS);
}
