import { groupWaits } from "../../../grader/trace/programs/wait-groups.ts";
import type { Wait } from "../../../grader/formats.ts";
import type { Run } from "./run.ts";

/** Up to this many threads each have a lane of their own, and a row or a button wherever threads are listed. */
export const FEW_THREADS = 6;
const MAX_LANES = 8;

/** The steps that a thread's line runs beside. A `last` of `Infinity` goes on past the end of the trace. */
export interface Life {
  thread: number;
  first: number;
  last: number;
}

export interface LaneLayout {
  count: number;
  /** By thread. */
  lanes: Map<number, number>;
  /** By lane, where each has one thread throughout. */
  owners: number[] | null;
  /** For a program only. */
  lives: Life[];
}

/** The access at which a thread sleeps is never made, so it has a row in place of a step. A program's alike share one. */
export function waitRowsOf({ waits, isProgram }: Run): Wait[][] {
  const asleep = waits.filter(({ on }) => on !== null);
  return isProgram ? groupWaits(asleep) : asleep.map((wait) => [wait]);
}

/** A thread that takes no step and is not left waiting has no lane, unless it is one of a scenario's few. */
export function laneLayoutOf(run: Run): LaneLayout {
  const { isProgram, threadCount, steps, states } = run;
  const lives = livesOf(run);
  if (isProgram && lives.length > FEW_THREADS) return shared(lives);
  const owners =
    !isProgram && threadCount <= FEW_THREADS
      ? Array.from({ length: threadCount }, (_, thread) => thread)
      : lives.map(({ thread }) => thread).sort((a, b) => a - b);
  const whole = ({ thread, first, last }: Life): Life => {
    const start = steps.findIndex(({ spawned }) => spawned === thread);
    const status = states.at(-1)?.threads[thread]?.status;
    const goesOn = status === "running" || status === "asleep";
    return { thread, first: start < 0 ? first : start, last: goesOn ? Infinity : last };
  };
  const lanes = new Map(owners.map((thread, lane) => [thread, lane]));
  return { count: Math.max(1, owners.length), lanes, owners, lives: isProgram ? lives.map(whole) : [] };
}

/** From each thread's first step to its last, in order of beginning. */
function livesOf(run: Run): Life[] {
  const lives = new Map<number, Life>();
  const extend = (thread: number, first: number, last: number): void =>
    void lives.set(thread, { thread, first: lives.get(thread)?.first ?? first, last });
  run.steps.forEach(({ thread }, index) => extend(thread, index, index));
  for (const [{ thread }] of waitRowsOf(run)) extend(thread, run.steps.length, Infinity);
  return [...lives.values()];
}

/** A lane is used again once its thread is done. Those that find none free share the last, and get no line. */
function shared(all: Life[]): LaneLayout {
  const takenUntil: number[] = [];
  const lanes = new Map<number, number>();
  for (const { thread, first, last } of all) {
    const free = takenUntil.findIndex((end) => end < first);
    const lane = free >= 0 ? free : takenUntil.length;
    if (lane < MAX_LANES - 1) takenUntil[lane] = last;
    lanes.set(thread, lane);
  }
  const lives = all.filter(({ thread }) => lanes.get(thread)! < MAX_LANES - 1);
  return { count: Math.max(...lanes.values()) + 1, lanes, owners: null, lives };
}
