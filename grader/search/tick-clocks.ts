import { WRITE } from "../machine/footprint.ts";
import type { Step } from "../machine/step.ts";
import type { Word } from "../runtime/words.ts";

/** The most work or span that a program may have. */
export interface TickLimit {
  measure: "work" | "span";
  bound: number;
  /** Where that is the bound, such as `at size 16`. */
  at?: string;
}

/** A step that has ticks, as the end of the longest chain that leads to it. */
export interface Link {
  /** Its index in the run, or -1 for the top level. */
  step: number;
  thread: number;
  /** The ticks of the whole chain. */
  time: number;
  earlier: Link | null;
}

/**
 * Counts the work and the span of one run of a program. A step depends on its thread's earlier steps, on the start of
 * that thread, and on the writes that it reads. Joins, locks, channels and futures are made of such writes. The heap must
 * not be collected during the run, because addresses name locations.
 */
export class TickClocks {
  work: number;
  /** The end of the longest chain. */
  longest: Link;
  private steps = 0;
  private alive = 1;
  private readonly byThread: Link[];
  /** By address and key: the chain that leads to the latest write. */
  private readonly written = new Map<number, Map<Word, Link>>();

  /** The ticks of the top level come before all others. */
  constructor(setupTicks = 0) {
    this.work = setupTicks;
    this.longest = { step: -1, thread: 0, time: setupTicks, earlier: null };
    this.byThread = [this.longest];
  }

  get span(): number {
    return this.longest.time;
  }

  get hasEnded(): boolean {
    return this.alive === 0;
  }

  timeOf(thread: number): number {
    return this.byThread[thread].time;
  }

  follow({ thread, footprint, spawned, ticks, returned, endsProgram }: Step): void {
    let link = this.byThread[thread];
    for (let index = 0; index < footprint.length; index++) {
      const { address, key, kind } = footprint.at(index);
      const places = this.written.get(address);
      const read = kind & WRITE ? undefined : places?.get(key);
      if (read && read.time > link.time) link = read;
      if (kind & WRITE) this.written.set(address, (places ?? new Map<Word, Link>()).set(key, link));
    }
    if (spawned >= 0) this.byThread[spawned] = link;
    if (ticks > 0) link = { step: this.steps, thread, time: link.time + ticks, earlier: link };
    if (link.time > this.longest.time) this.longest = link;
    this.byThread[thread] = link;
    this.work += ticks;
    this.alive = endsProgram ? 0 : this.alive + Number(spawned >= 0) - Number(returned);
    this.steps++;
  }
}
