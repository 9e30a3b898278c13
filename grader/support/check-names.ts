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
  cost: "What the code spends, counted in the controlled machine, stays within a bound.",
};

export type PropertyName = keyof typeof PROPERTY_MEANINGS;
export const PROPERTY_NAMES: string[] = Object.keys(PROPERTY_MEANINGS);

/** What each measure of cost counts, in a line. */
export const MEASURE_MEANINGS = {
  "remote-accesses": "Accesses that miss in a coherent cache, for one operation among contending threads.",
  steps: "The work of one operation, in shared and private memory, as the structure grows.",
  allocation: "The words that one operation allocates, as the structure grows.",
  interference: "How often a call has to wait, or to start again, because of a call on a distant key.",
  work: "All the ticks of a program's calls of work.",
  span: "The ticks on a program's longest chain of dependence.",
};

export type MeasureName = keyof typeof MEASURE_MEANINGS;
export const MEASURE_NAMES = Object.keys(MEASURE_MEANINGS) as MeasureName[];
/** These are measured under a driver, and the others on a problem's operations. */
export const DRIVER_MEASURE_NAMES = ["work", "span"] as const satisfies MeasureName[];

export const STRATEGY_NAMES = ["exhaustive", "random", "pct", "threads"] as const;
export type StrategyName = (typeof STRATEGY_NAMES)[number];

export const MEMORY_MODEL_NAMES = ["sc", "tso", "c11"] as const;
export type MemoryModelName = (typeof MEMORY_MODEL_NAMES)[number];

export const ORDERINGS = ["relaxed", "acquire", "release", "acq_rel", "seq_cst"] as const;
export type Ordering = (typeof ORDERINGS)[number];

export const FAIRNESS_NAMES = ["weak", "strong"] as const;
export type Fairness = (typeof FAIRNESS_NAMES)[number];
