import type { Move } from "../machine/move.ts";
import type { ObservedAccess, Observer } from "../machine/observer.ts";
import type { Step } from "../machine/step.ts";
import { NONE } from "../program/program.ts";
import { SHARED, type Word } from "../runtime/words.ts";
import type { Runner } from "../search/runner.ts";
import type { Meter } from "./meter.ts";

/**
 * A coherent cache for each thread, with a line for each shared place. A read misses unless the thread has a copy of the
 * line, and a write unless it has the only one. The caches start empty, and no garbage may be collected while they are in use.
 */
export class CacheMeter implements Meter, Observer {
  amount = 0;
  /** Where the latest step made its access. */
  site: number = NONE;
  /** The threads that lost a copy to it. */
  evicted = 0;
  /** By address and key: the threads that have a copy. */
  private readonly lines = new Map<number, Map<Word, number>>();
  private accesses: Pick<ObservedAccess, "address" | "key" | "isWrite">[] = [];

  constructor(private readonly runner: Runner) {
    runner.machine.runtime.observer = this;
  }

  move(move: Move): Step {
    this.accesses = [];
    this.amount = this.evicted = 0;
    const step = this.runner.move(move);
    if (step.outcome !== "moved") return step;
    const own = 1 << step.thread;
    for (const { address, key, isWrite } of this.accesses) {
      const copies = this.lines.get(address) ?? this.lines.set(address, new Map()).get(address)!;
      const holders = copies.get(key) ?? 0;
      // A step is one access, although a mutex or a stamped reference keeps its state in several words.
      if (isWrite ? holders !== own : !(holders & own)) this.amount = 1;
      if (isWrite) this.evicted |= holders & ~own;
      copies.set(key, isWrite ? own : holders | own);
    }
    return step;
  }

  accessed(access: ObservedAccess): void {
    this.accesses.push(access);
    this.site = access.site;
  }

  synchronised(address: number, slot: Word, isWrite: boolean): void {
    const { words, site } = this.runner.machine.runtime;
    // An access's key counts slots from 1.
    if (words[address] & SHARED) this.accessed({ address, key: slot + 2, isWrite, site, name: NONE, value: 0 });
  }

  /** A processor takes the line for itself before it compares. */
  failedToSwap(address: number, slot: Word): void {
    this.synchronised(address, slot, true);
  }
}
