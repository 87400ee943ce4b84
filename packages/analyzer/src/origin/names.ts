// `Card.svelte.ts` is a name that Svelte projects use themselves, so a translation has a longer one.

export function translationName(component: string, extension: string): string {
  return `${component}.casewise.${extension}`;
}

/** The component that a file is the translation of, if it is one. */
export function componentName(fileName: string): string | undefined {
  return /^(.+\.(?:vue|svelte))\.casewise\.[jt]sx?$/s.exec(fileName)?.[1];
}
