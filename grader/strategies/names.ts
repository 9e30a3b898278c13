// Apart from the implementations, so that reading a suite does not load the grader.

export const STRATEGY_NAMES = ["exhaustive", "random", "pct", "threads"] as const;

export type StrategyName = (typeof STRATEGY_NAMES)[number];
