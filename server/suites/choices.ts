// What the form for a suite offers. The browser loads this, so it holds only names and words.
import { PROPERTY_MEANINGS, type StrategyName, type Visibility } from "../../grader/formats.ts";

export { RESTRICTABLE as PRIMITIVES } from "../../grader/formats.ts";

export const PROPERTIES: Record<string, string> = PROPERTY_MEANINGS;

/** The empty name is for a test that gives no strategy. */
export const STRATEGIES: Record<string, { meaning: string; unit: string }> = {
  "": { meaning: "Visits every state, and samples with PCT if the budget runs out.", unit: "States" },
  exhaustive: { meaning: "Visits every state, breadth first. It can prove.", unit: "States" },
  random: { meaning: "Picks threads at random.", unit: "Schedules" },
  pct: { meaning: "Runs threads by random priorities, which finds deep bugs.", unit: "Schedules" },
  threads: { meaning: "Runs real worker threads, with injected stalls.", unit: "Rounds" },
} satisfies Record<StrategyName | "", unknown>;

export const VISIBILITY_LABELS: Record<Visibility, string> = {
  visible: "Visible",
  "after-deadline": "After the deadline",
  "after-release": "After grades are released",
  hidden: "Hidden",
};
