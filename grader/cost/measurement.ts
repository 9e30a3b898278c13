import type { Gap } from "../search/finding.ts";
import type { Trace } from "../trace/types.ts";
import type { CostPoint } from "./report.ts";

export interface CostExplanation {
  message: string;
  /** Null if no one run shows it. */
  trace: Trace | null;
}

/** What the runs at one target showed. */
export type Measurement = Measured | Broken;

export interface Measured extends Pick<CostPoint, "value" | "work" | "span"> {
  runs: number;
  gaps?: Gap[];
  /** The costliest run, as a trace of kind `too-costly`. It is asked for only if the value is over the bound. */
  explain(): CostExplanation;
}

/** A run faulted or hung, so there is nothing to count. */
export interface Broken {
  runs: number;
  explainFailure(): CostExplanation;
}
