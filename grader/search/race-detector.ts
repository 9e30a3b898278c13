import { ATOMIC, conflict, FLUSHED, WRITE, type Access } from "../machine/footprint.ts";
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
  private readonly clocks: Clock[];
  /** By atomic word: the clock that a load of it acquires. */
  private readonly released = new Map<number, Clock>();
  /** By object: each thread's latest access of each kind to each key. */
  private readonly accesses = new Map<number, StampedAccess[]>();

  constructor(threads: number) {
    const ids = Array.from({ length: threads }, (_, thread) => thread);
    this.clocks = ids.map((thread) => ids.map((other) => Number(other === thread)));
  }

  follow({ thread, footprint }: Step): void {
    for (let index = 0; index < footprint.length; index++) {
      const access = footprint.at(index);
      if (access.kind & ATOMIC) this.synchronise(thread, access);
      else if (!(access.kind & FLUSHED)) this.check(thread, access);
    }
    this.steps++;
  }

  private synchronise(thread: number, { address, key, kind }: Access): void {
    const clock = this.clocks[thread];
    const word = address + (key >> 1);
    const released = this.released.get(word);
    if (released) {
      const [into, from] = kind & WRITE ? [released, clock] : [clock, released];
      for (let other = 0; other < into.length; other++) into[other] = Math.max(into[other], from[other]);
    } else if (kind & WRITE) this.released.set(word, [...clock]);
    if (kind & WRITE) clock[thread]++;
  }

  private check(thread: number, access: Access): void {
    const clock = this.clocks[thread];
    const earlier = this.accesses.get(access.address) ?? [];
    const unordered = earlier.findLast((other) => other.moment > clock[other.thread] && conflict(other.access, access));
    if (unordered) this.race ??= [unordered.step, this.steps];
    const isSuperseded = (other: StampedAccess): boolean =>
      other.thread === thread && other.access.key === access.key && other.access.kind === access.kind;
    this.accesses.set(access.address, [
      ...earlier.filter((other) => !isSuperseded(other)),
      { access, thread, moment: clock[thread], step: this.steps },
    ]);
  }
}
