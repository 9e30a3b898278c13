import { availableParallelism } from "node:os";
import { NEVER_CHANGES } from "./protocol.ts";

const CORES = availableParallelism();
const YIELD_MS = 0.02;

/** Spinning is quicker than sleeping only while each thread has a core. */
export function spinsBeforeSleep(threads: number): number {
  return threads <= CORES ? 2000 : 0;
}

/** Gives the core away for a moment. JavaScript has no other way to yield. */
export function yieldCore(control: Int32Array): void {
  Atomics.wait(control, NEVER_CHANGES, 0, YIELD_MS);
}

/** Returns once the word has another value, or after `timeoutMs`; says which. */
export function awaitChange(
  control: Int32Array,
  index: number,
  value: number,
  spins: number,
  timeoutMs: number,
): boolean {
  for (let spin = 0; spin < spins; spin++) if (Atomics.load(control, index) !== value) return true;
  return Atomics.wait(control, index, value, timeoutMs) !== "timed-out";
}
