export const isCode = (path: string): boolean => /\.[cm]?[jt]sx?$/i.test(path);

export const isTypeScript = (path: string): boolean => /\.[cm]?tsx?$/i.test(path);

export const isDeclaration = (path: string): boolean => /\.d\.([cm]?|[^/]+\.)ts$/.test(path);

/** Whether a file holds scripts inside a syntax that TypeScript does not parse. */
export const embedsCode = (path: string): boolean =>
  /\.(vue|svelte|astro|marko|riot|gts|gjs|civet|ripple)$/i.test(path);

/** Whether a file can decide what a project includes, or where its imports lead. */
export const shapesProjects = (path: string): boolean => /\.(jsonc?|ya?ml|lockb?)$/i.test(path);
