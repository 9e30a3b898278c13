// What the parser and the type checker may spend on one source.

export const MAX_NESTING = 200;
/** Nodes that the parser may make, those of readings that it drops included. */
export const MAX_PARSED_NODES = 1_000_000;
/** Counted in reads of a type's flags: see `compiler-budget.ts`. */
export const MAX_CHECKER_WORK = 30_000_000;
/** For work that the count misses. Time spent waiting for a core is not part of it. */
export const MAX_CHECKER_CPU_SECONDS = 8;
