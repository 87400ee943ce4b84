// The entry of the bundle that is loaded only for a project with components.
export { svelte } from "./svelte/translator.ts";
export { vue } from "./vue/translator.ts";
