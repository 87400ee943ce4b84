/**
 * The frameworks whose components we read. A name is also the extension of its components, their language in an
 * editor, and the framework's main package.
 */
export const FRAMEWORKS = ["vue", "svelte"] as const;

export type Framework = (typeof FRAMEWORKS)[number];

/** Packages that make a project one that may import components, though it includes none. */
export const FRAMEWORK_PACKAGES: Readonly<Record<Framework, readonly string[]>> = {
  vue: ["vue", "nuxt"],
  svelte: ["svelte", "@sveltejs/kit"],
};

export function frameworkOf(path: string): Framework | undefined {
  return FRAMEWORKS.find((name) => path.endsWith(`.${name}`));
}

export const isComponent = (path: string): boolean => frameworkOf(path) !== undefined;
