import { MAX_THREADS } from "../program/limits.ts";
import { findRepeats } from "../support/repeats.ts";
import { formatCall, type Call, type Value } from "./value.ts";

export interface Scenario {
  /** The constructor's arguments. */
  args: Value[];
  /** A warm-up: calls that are made in this order, and have all returned before the threads start on their own. */
  before?: readonly Turn[];
  /** With a seed the warm-up makes its choices at random. Otherwise it takes the first option of each. */
  seedOfBefore?: number;
  threads: Call[][];
  /** Each thread repeats its calls, and may stop for good between rounds. */
  forever: boolean;
  /** Set if this is a run of a program: see `programScenario`. The count is what `threadCount()` gives. */
  program?: { threadCount: number };
}

/** The first thread runs `main` with the arguments. Each other one is a place for a thread that the program may start. */
export function programScenario(args: Value[], threadCount: number = MAX_THREADS): Scenario {
  const threads = withPlaces([[{ method: "main", args }]], MAX_THREADS);
  return { args: [], threads, forever: false, program: { threadCount } };
}

export function withPlaces(threads: Call[][], places: number): Call[][] {
  return Array.from({ length: places }, (_, thread) => threads[thread] ?? STARTED);
}

const STARTED: Call[] = [{ method: "run", args: [] }];

/** Calls that belong together, and the thread that makes them. */
export interface Turn {
  thread: number;
  calls: Call[];
}

const MAX_PERIOD = 64;
/** Up to this many calls, a thread's text in a replay record is the same in every release. */
const SPELT_OUT = 200;

export function formatThreads({ threads, program }: Pick<Scenario, "threads" | "program">): string {
  if (program) return "";
  return threads
    .map((calls) => formatCalls(calls, calls.length > SPELT_OUT ? 8 : Infinity))
    .join(" | ")
    .trim();
}

/** A repetition of at least `minLength` calls is written as `(put(1) take()) * 100`. */
export function formatCalls(calls: Call[], minLength: number): string {
  if (calls.length < minLength) return calls.map(formatCall).join(" ");
  return findRepeats(calls.map(formatCall), { isSame: Object.is, maxPeriod: MAX_PERIOD, minLength })
    .map(({ items, times }) => (times === 1 ? items.join(" ") : `(${items.join(" ")}) * ${times}`))
    .join(" ");
}

export function repeated<Item>(items: readonly Item[], times: number): Item[] {
  const all: Item[] = [];
  for (let left = times; left >= 1; left--) for (const item of items) all.push(item);
  return all;
}
