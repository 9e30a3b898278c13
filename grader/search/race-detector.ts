import { ATOMIC, conflict, FLUSHED, type Access } from "../machine/footprint.ts";
import type { Step } from "../machine/step.ts";

/** For each thread, the latest of its moments that happens before this point. */
type Clock = number[];

interface StampedAccess {
  access: Access;
  thread: number;
  moment: number;
  /** The index of its step in the run. */
  step: number;
}

/**
 * Finds the first race of one run, with vector clocks. A store inside a primitive happens before every later load of
 * the same word, as with Java's volatile fields. The heap must not be collected during the run, because addresses name
 * locations. Primitives that are still private are not in footprints, and need not be: whatever shares one later
 * either orders all that came before, or is itself the first race.
 */
export class RaceDetector {
  /** The indices of the two steps. */
  race: [number, number] | null = null;
  private steps = 0;
  private readonly clocks: Clock[] = [];
  /** By atomic word: the clock that a load of it acquires. */
  private readonly released = new Map<number, Clock>();
  /** By object: each thread's latest access of each kind to each key. */
  private readonly accesses = new Map<number, StampedAccess[]>();

  constructor(threads: number) {
    for (let thread = 0; thread < threads; thread++) {
      const clock: Clock = [];
      for (let other = 0; other < threads; other++) clock.push(other === thread ? 1 : 0);
      this.clocks.push(clock);
    }
  }

  follow({ thread, footprint }: Step): void {
    for (let index = 0; index < footprint.length; index++) {
      const kind = footprint.kindAt(index);
      if (kind === ATOMIC) this.acquire(thread, footprint.positionAt(index));
      else if (kind & ATOMIC) this.release(thread, footprint.positionAt(index));
      else if (!(kind & FLUSHED)) this.check(thread, footprint.at(index));
    }
    this.steps++;
  }

  private acquire(thread: number, word: number): void {
    const released = this.released.get(word);
    if (released) join(this.clocks[thread], released);
  }

  private release(thread: number, word: number): void {
    const clock = this.clocks[thread];
    const released = this.released.get(word);
    if (released) join(released, clock);
    else this.released.set(word, clock.slice());
    clock[thread]++;
  }

  private check(thread: number, access: Access): void {
    const clock = this.clocks[thread];
    const earlier = this.accesses.get(access.address) ?? [];
    const kept: StampedAccess[] = [];
    let unordered: StampedAccess | undefined;
    for (const other of earlier) {
      if (other.moment > clock[other.thread] && conflict(other.access, access)) unordered = other;
      if (other.thread !== thread || other.access.key !== access.key || other.access.kind !== access.kind)
        kept.push(other);
    }
    if (unordered) this.race ??= [unordered.step, this.steps];
    kept.push({ access, thread, moment: clock[thread], step: this.steps });
    this.accesses.set(access.address, kept);
  }
}

function join(into: Clock, from: Clock): void {
  for (let thread = 0; thread < into.length; thread++) into[thread] = Math.max(into[thread], from[thread]);
}
