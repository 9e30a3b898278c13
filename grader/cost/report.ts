import type { MeasureName } from "../support/check-names.ts";
import type { Axis } from "./settings.ts";

/** What a cost test measured, whether it held or not. Plain JSON, stored inside reports. */
export interface CostReport {
  measure: MeasureName;
  /** As the test wrote it, such as `20 + 4 * log2(size)`. */
  bound: string;
  axis: Axis;
  points: CostPoint[];
}

export interface CostPoint {
  /** The number of threads, or the size. */
  x: number;
  value: number;
  bound: number;
  /** Under a driver both are given, whichever is bounded. */
  work?: number;
  span?: number;
}
