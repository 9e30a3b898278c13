// At each reading the scheduler lets the clock stand still or jump by an hour, which is past any sensible time-out.
// It stands still only a few times in a row, so a wait for a deadline ends. Reading it orders nothing.
import { $clockJumps, $swapUnordered } from "interleave:intrinsics";

const READINGS_PER_JUMP = 8;
const MILLISECONDS_PER_JUMP = 3_600_000;

class Clock {
  /** Undefined before the first. */
  static #readings: number | undefined;

  static _read(): number {
    const jumps = $clockJumps();
    const old = $swapUnordered(Clock.#readings, 0, 0);
    const next = ((old ?? 0) | (jumps ? READINGS_PER_JUMP - 1 : 0)) + 1;
    const found = $swapUnordered(Clock.#readings, old, next);
    return Math.floor((found === old ? next : found!) / READINGS_PER_JUMP) * MILLISECONDS_PER_JUMP;
  }
}

export function now(): number {
  return Clock._read();
}
