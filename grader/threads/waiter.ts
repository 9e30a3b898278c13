import { availableParallelism } from "node:os";
import { NEVER_CHANGES, WAITERS } from "./protocol.ts";

const CORES = availableParallelism();
const YIELD_MS = 0.02;
/** About as long as a round takes. */
const MIN_SPINS = 200;
/** Longer than a sleeping worker takes to wake. With fewer, two workers could go on putting each other to sleep. */
const MAX_SPINS = 8000;
/** After this many spins in vain, the longest is tried again. */
const MISSES_PER_RETRY = 64;

/**
 * How one worker waits for a word of the control array. Spinning is quicker than sleeping only while the other workers
 * are running, which on a busy machine they are not. So it spins for less each time that it has spun in vain.
 */
export class Waiter {
  /** Each worker can have a core of its own. */
  readonly maySpin: boolean;
  private misses = 0;

  constructor(
    private readonly control: Int32Array,
    workers: number,
  ) {
    this.maySpin = workers <= CORES;
  }

  /** Returns once the word has another value, or after `timeoutMs`; says which. */
  awaitChange(index: number, value: number, timeoutMs: number): boolean {
    const { control } = this;
    if (Atomics.load(control, index) !== value || (this.maySpin && this.spin(index, value))) return true;
    Atomics.add(control, WAITERS, 1);
    const outcome = Atomics.wait(control, index, value, timeoutMs);
    Atomics.sub(control, WAITERS, 1);
    return outcome !== "timed-out";
  }

  /**
   * Call it after changing the word. `Atomics.notify` takes a lock of the whole process, so it is left out when nobody
   * sleeps. A worker that is counted too late for this finds the new value, and stays awake.
   */
  wake(index: number): void {
    if (Atomics.load(this.control, WAITERS) !== 0) Atomics.notify(this.control, index);
  }

  /** Gives the core away for a moment. JavaScript has no other way to yield. */
  yieldCore(): void {
    Atomics.wait(this.control, NEVER_CHANGES, 0, YIELD_MS);
  }

  private spin(index: number, value: number): boolean {
    const { control } = this;
    let left = Math.max(MIN_SPINS, MAX_SPINS >> Math.min(this.misses, 31));
    while (left > 0 && Atomics.load(control, index) === value) left--;
    this.misses = left > 0 ? 0 : (this.misses + 1) % MISSES_PER_RETRY;
    return left > 0;
  }
}
