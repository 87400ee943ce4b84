// `Card.svelte.ts` is a name that Svelte projects use themselves, so a translation has a longer one.

export function translationName(component: string, extension: string): string {
  return `${component}.casewise.${extension}`;
}

/** The component that a file is the translation of, if it is one. */
export function componentName(fileName: string): string | undefined {
  return /^(.+\.(?:vue|svelte))\.casewise\.[jt]sx?$/s.exec(fileName)?.[1];
}

/** Whether compilers may see a plain module with additions, under its own name: SvelteKit's files, and modules of runes. */
export function mayBeAmended(fileName: string): boolean {
  return /(\/\+(page|layout|server)[^/]*|\/src\/(hooks(\.server|\.client)?(\/index)?|params\/[^/]+)|\.svelte)\.[jt]s$/.test(
    fileName,
  );
}
