/** Everything about values, in one import. */
export * from "./terms/atom.ts";
export * from "./terms/binary.ts";
export * from "./terms/compare.ts";
export * from "./terms/list.ts";
export * from "./terms/map.ts";
export * from "./terms/number.ts";
export * from "./terms/term.ts";
