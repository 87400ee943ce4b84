import { PLUGIN_NAME } from "@casewise/host";

/** Our entry in the value of `compilerOptions.plugins`. */
export function pluginEntryIn(plugins: unknown): unknown {
  if (!Array.isArray(plugins)) return undefined;
  return plugins.find((entry: { name?: unknown } | null) => entry?.name === PLUGIN_NAME);
}
