import {
  isDriverMeasure,
  MEASURE_MEANINGS,
  NO_PROBLEM,
  ORDERINGS,
  PROPERTY_MEANINGS,
  RESTRICTABLE,
  type MeasureName,
  type MemoryModelName,
  type Ordering,
  type StrategyName,
  type Visibility,
} from "../../grader/formats.ts";

export type PropertySetting = "bypass" | "fairness" | "mayWait" | "running" | "reach" | "cost";

/** What the form for a suite offers. The page passes it to the browser, which cannot load the grader's formats. */
export interface SuiteChoices {
  /** The classes that a suite can withhold, with their members. */
  primitives: ReadonlyMap<string, readonly string[]>;
  properties: Record<string, string>;
  /** The properties that take each setting. */
  takers: Record<PropertySetting, string[]>;
  /** The properties that a driver can be tested for, with what they then mean. */
  driverProperties: Record<string, string>;
  /** What stands in for the specification of an assignment that has none. */
  noSpecification: string;
  /** The empty name is for a test that gives no strategy. */
  strategies: Record<string, { meaning: string; unit: string; canProve?: boolean }>;
  memories: Record<MemoryModelName, { title: string; meaning: string }>;
  /** Those that a test can withhold. */
  orderings: readonly Ordering[];
  measures: Record<string, { meaning: string; needsDriver: boolean; takesBudget: boolean }>;
  visibilities: Record<Visibility, string>;
}

/** The properties that a program can be checked for. */
export const PROGRAM_PROPERTIES = {
  "deadlock-freedom": "No assertion fails, no exception goes uncaught, and the program ends.",
  safety: "No assertion fails, and no exception goes uncaught. It need not end.",
  "race-freedom": PROPERTY_MEANINGS["race-freedom"],
  "no-busy-waiting": PROPERTY_MEANINGS["no-busy-waiting"],
};

export const SUITE_CHOICES: SuiteChoices = {
  primitives: RESTRICTABLE,
  properties: PROPERTY_MEANINGS,
  driverProperties: { ...PROGRAM_PROPERTIES, cost: PROPERTY_MEANINGS.cost },
  noSpecification: NO_PROBLEM.specification,
  takers: {
    bypass: ["fcfs"],
    fairness: ["deadlock-freedom", "starvation-freedom"],
    mayWait: ["obstruction-freedom", "lock-freedom"],
    running: ["lock-freedom"],
    cost: ["cost"],
    reach: [
      "safety",
      "deadlock-freedom",
      "starvation-freedom",
      "obstruction-freedom",
      "lock-freedom",
      "wait-freedom",
      "race-freedom",
      "no-busy-waiting",
    ],
  },
  strategies: {
    "": { meaning: "Visits every state, and samples with PCT if the budget runs out.", unit: "States", canProve: true },
    exhaustive: { meaning: "Visits every state, breadth first. It can prove.", unit: "States", canProve: true },
    random: { meaning: "Picks threads at random.", unit: "Schedules" },
    pct: { meaning: "Runs threads by random priorities, which finds deep bugs.", unit: "Schedules" },
    threads: { meaning: "Runs real worker threads, with injected stalls.", unit: "Rounds" },
  } satisfies Record<StrategyName | "", unknown>,
  memories: {
    sc: { title: "sequential consistency", meaning: "Every write is seen at once." },
    tso: { title: "total store order", meaning: "Plain writes wait in a buffer until a fence or an atomic write." },
    c11: {
      title: "weak atomics",
      meaning: "A read may see an older write, unless its orderings forbid that. A data race fails the test.",
    },
  },
  orderings: ORDERINGS,
  measures: Object.fromEntries(
    Object.entries(MEASURE_MEANINGS).map(([name, meaning]) => {
      const needsDriver = isDriverMeasure(name as MeasureName);
      return [name, { meaning, needsDriver, takesBudget: needsDriver || name === "remote-accesses" }];
    }),
  ),
  visibilities: {
    visible: "Visible",
    "after-deadline": "After the deadline",
    "after-release": "After grades are released",
    hidden: "Hidden",
  },
};
