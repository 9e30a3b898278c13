// Each wait looks at its thread's flag behind `$canBeInterrupted()`, so code that never interrupts is compiled without that.
import {
  $compareAndSwap,
  $enter,
  $leave,
  $load,
  $queueAdd,
  $queuePosition,
  $queueRemove,
  $threadId,
} from "interleave:intrinsics";
import { Error } from "./errors.ts";

export class InterruptedError extends Error {
  override name = "InterruptedError";

  constructor(message = "the thread was interrupted") {
    super(message);
  }
}

/** Its methods are used between `$enter` and `$leave` of any object, so they change the flags by compare-and-swap. */
export class Interrupts {
  /** The threads whose flag is set, as a sorted wait queue. Undefined if there are none. */
  static #flagged: number | undefined;

  static _set(thread: number): void {
    for (;;) {
      const old = $load(Interrupts.#flagged);
      if ($queuePosition(old ?? 0, thread) >= 0) return;
      if ($compareAndSwap(Interrupts.#flagged, old, $queueAdd(old ?? 0, thread, false))) return;
    }
  }

  /** Clears the running thread's flag, and says whether it was set. */
  static _take(): boolean {
    for (;;) {
      const old = $load(Interrupts.#flagged);
      const position = $queuePosition(old ?? 0, $threadId());
      if (position < 0) return false;
      if ($compareAndSwap(Interrupts.#flagged, old, $queueRemove(old!, position) || undefined)) return true;
    }
  }

  static _leaveAndThrow(entered: object): never {
    $leave(entered);
    throw new InterruptedError();
  }
}

export function interrupted(): boolean {
  $enter(Interrupts);
  const wasSet = Interrupts._take();
  $leave(Interrupts);
  return wasSet;
}

export function interruptSelf(): void {
  $enter(Interrupts);
  Interrupts._set($threadId());
  $leave(Interrupts);
}
