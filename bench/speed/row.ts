import { median } from "../statistics.ts";

export interface Row {
  work: string;
  figure: string;
  target: string;
  /** Null when it could not be measured here. */
  meets: boolean | null;
}

export const RUNS = 5;

export const seconds = (value: number): string => `${value.toFixed(2)} s`;
export const whole = (value: number): string => Math.round(value).toLocaleString("en");

/** Measures several times in turn, and gives the median of each figure. */
export async function medians<Key extends string>(
  measure: () => Promise<Record<Key, number>>,
): Promise<Record<Key, number>> {
  const runs: Record<Key, number>[] = [];
  while (runs.length < RUNS) runs.push(await measure());
  const keys = Object.keys(runs[0]) as Key[];
  return Object.fromEntries(keys.map((key) => [key, median(runs.map((run) => run[key]))])) as Record<Key, number>;
}
