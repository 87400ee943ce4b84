import { FRAMEWORKS } from "@casewise/components";

export const isCode = (path: string): boolean => /\.[cm]?[jt]sx?$/i.test(path);

export const isTypeScript = (path: string): boolean => /\.[cm]?tsx?$/i.test(path);

export const isDeclaration = (path: string): boolean => /\.d\.([cm]?|[^/]+\.)ts$/.test(path);

const EMBEDDING = new RegExp(`\\.(${FRAMEWORKS.join("|")}|astro|marko|riot|gts|gjs|civet|ripple)$`, "i");

/** Whether a file holds scripts inside a syntax that TypeScript does not parse. */
export const embedsCode = (path: string): boolean => EMBEDDING.test(path);

/** Whether a file can decide what a project includes, or where its imports lead. */
export const shapesProjects = (path: string): boolean => /\.(jsonc?|ya?ml|lockb?)$/i.test(path);
