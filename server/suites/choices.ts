import {
  NO_PROBLEM,
  PROPERTY_MEANINGS,
  RESTRICTABLE,
  type StrategyName,
  type Visibility,
} from "../../grader/formats.ts";

export type PropertySetting = "bypass" | "fairness" | "mayWait" | "running" | "reach";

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
  driverProperties: PROGRAM_PROPERTIES,
  noSpecification: NO_PROBLEM.specification,
  takers: {
    bypass: ["fcfs"],
    fairness: ["deadlock-freedom", "starvation-freedom"],
    mayWait: ["obstruction-freedom", "lock-freedom"],
    running: ["lock-freedom"],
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
  visibilities: {
    visible: "Visible",
    "after-deadline": "After the deadline",
    "after-release": "After grades are released",
    hidden: "Hidden",
  },
};
