// At each reading the scheduler lets the clock stand still or jump by an hour, which is past any sensible time-out.
// It stands still only a few times in a run, so a wait ends whichever readings it measures. Reading it orders nothing.
import { $clockJumps, $swapUnordered } from "interleave:intrinsics";

const MAX_STANDSTILLS = 7;
/** The count is the standstills so far, and this much for each jump. */
const JUMP = 8;
const MILLISECONDS_PER_JUMP = 3_600_000;

class Clock {
  /** Undefined before the first. */
  static #readings: number | undefined;

  static _read(): number {
    const jumps = $clockJumps();
    const old = $swapUnordered(Clock.#readings, 0, 0);
    const count = old! | 0;
    const next = count + (jumps || count % JUMP === MAX_STANDSTILLS ? JUMP : 1);
    const found = $swapUnordered(Clock.#readings, old, next);
    return Math.floor((found === old ? next : found!) / JUMP) * MILLISECONDS_PER_JUMP;
  }
}

export function now(): number {
  return Clock._read();
}
