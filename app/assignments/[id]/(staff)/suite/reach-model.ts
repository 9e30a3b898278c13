// A test's `reach` as the form holds it.
import type { ReachSettings } from "../../../../../grader/formats.ts";
import { listOf, numberOf, type Lines } from "./typed-values.ts";

type TypedNumber = number | string;

export type TypedRange = [lowest: TypedNumber, highest: TypedNumber];

export interface FormReach {
  threads?: TypedNumber;
  rounds?: TypedNumber;
  size?: TypedNumber;
  retries?: TypedNumber;
  values?: TypedRange;
  keys?: TypedRange;
  args?: Lines;
  operations?: Lines;
  roles?: Lines[];
}

/** A copy of the grader's `DEFAULT_REACH`, which the browser cannot load. */
export const REACH_DEFAULTS = {
  threads: 12,
  rounds: 70_000,
  size: 1000,
  retries: 1000,
  values: [-1_000_000, 1_000_000],
  keys: [1, 3],
} satisfies ReachSettings;

/** An end that is left empty is the default's. */
function rangeOf(typed: TypedRange | undefined, defaults: number[]): TypedNumber[] | undefined {
  const ends = typed?.map(numberOf);
  return ends?.some((end) => end !== undefined) ? ends.map((end, index) => end ?? defaults[index]) : undefined;
}

export function savedReach(reach: FormReach): object {
  return {
    ...reach,
    threads: numberOf(reach.threads),
    rounds: numberOf(reach.rounds),
    size: numberOf(reach.size),
    retries: numberOf(reach.retries),
    values: rangeOf(reach.values, REACH_DEFAULTS.values),
    keys: rangeOf(reach.keys, REACH_DEFAULTS.keys),
    args: listOf(reach.args),
    operations: listOf(reach.operations),
    roles: reach.roles?.map((role) => listOf(role) ?? []),
  };
}
