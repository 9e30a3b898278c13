// The names that a suite may use. They are kept apart from what they name, so that reading a suite loads no search.

/** What each property asks, in a line. */
export const PROPERTY_MEANINGS = {
  safety: "Every history is linearizable against the specification. For a lock that is mutual exclusion.",
  order: "Safety, where what the specification says about who is already waiting binds too: priority, no barging.",
  "deadlock-freedom": "Under fair scheduling, some pending call that the specification allows returns.",
  "starvation-freedom": "Under fair scheduling, every pending call returns.",
  fcfs: "Once a thread has had to wait, no thread that calls later enters in its place.",
  "obstruction-freedom": "From any state, a thread that runs alone finishes its call.",
  "lock-freedom": "Under any scheduling, some call returns, and no thread blocks.",
  "wait-freedom": "Under any scheduling, a thread that keeps taking steps finishes its call.",
  "race-freedom": "No two conflicting plain accesses are unordered by happens-before.",
  "no-busy-waiting": "A thread that cannot go on goes to sleep.",
};

export type PropertyName = keyof typeof PROPERTY_MEANINGS;
export const PROPERTY_NAMES: string[] = Object.keys(PROPERTY_MEANINGS);

export const STRATEGY_NAMES = ["exhaustive", "random", "pct", "threads"] as const;
export type StrategyName = (typeof STRATEGY_NAMES)[number];

export const MEMORY_MODEL_NAMES = ["sc", "tso"] as const;
export type MemoryModelName = (typeof MEMORY_MODEL_NAMES)[number];

export const FAIRNESS_NAMES = ["weak", "strong"] as const;
export type Fairness = (typeof FAIRNESS_NAMES)[number];
