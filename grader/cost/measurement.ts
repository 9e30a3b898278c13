import type { Gap } from "../search/finding.ts";
import type { Explanation } from "../trace/types.ts";
import type { CostPoint } from "./report.ts";

/** What the runs at one target showed. */
export type Measurement = Measured | Broken;

export interface Measured extends Pick<CostPoint, "value" | "work" | "span"> {
  runs: number;
  gaps?: Gap[];
  /** The costliest run, as a trace of kind `too-costly`. It is asked for only if the value is over the bound. */
  explain(): Explanation;
}

/** A run faulted or hung, so there is nothing to count. */
export interface Broken {
  runs: number;
  explainFailure(): Explanation;
}
