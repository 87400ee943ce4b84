export { DEPTH_LIMIT, NESTING_LIMIT, STEP_LIMIT, TooComplexError } from "./budget.ts";
export { checkCoverage, listMissing, type Coverage, type CoverageOptions } from "./coverage.ts";
export type { DeadPart } from "./goal.ts";
export * from "./pattern.ts";
export type { ArrayPiece, IntervalPiece, ObjectPiece, Piece } from "./piece.ts";
export * from "./space.ts";
export type { Slot } from "./specialize.ts";
export * from "./value.ts";
export type { MissingCase, Witness } from "./witness.ts";
