export { componentName, mayBeAmended, translationName } from "./names.ts";
export { originOf, setOrigin, type Origin } from "./origin.ts";
export type { Template, TemplateBranch } from "./template.ts";
export { PositionMap, type Piece } from "./position-map.ts";
