export { componentName, translationName } from "./names.ts";
export { originOf, setOrigin, type Origin } from "./origin.ts";
export { PositionMap, type Piece } from "./position-map.ts";
