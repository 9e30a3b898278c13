import type { Machine } from "../machine/machine.ts";
import { conflict, type Access, type Observer } from "../machine/observer.ts";
import { SHARED, type Word } from "../runtime/words.ts";

/** For each thread, the latest of its moments that happens before this point. */
type Clock = number[];

interface Stamped {
  access: Access;
  thread: number;
  moment: number;
}

/**
 * Finds the first race of one run. A store inside a primitive happens before every later load of the same word,
 * as with Java's volatile fields. The heap must not be collected during the run, because addresses name locations.
 */
export class RaceDetector implements Observer {
  race: [Access, Access] | null = null;
  private readonly clocks: Clock[];
  private readonly released = new Map<number, Clock>();
  /** By object: each thread's latest access of each kind to each key. */
  private readonly accesses = new Map<number, Stamped[]>();

  constructor(private readonly machine: Machine) {
    this.clocks = machine.states.map((_, thread) => machine.states.map((_state, other) => Number(other === thread)));
  }

  synchronised(address: number, slot: Word, isWrite: boolean): void {
    const { thread, words } = this.machine;
    // Whatever shares a private primitive later either orders all that came before, or is itself the first race.
    if (!(words[address] & SHARED)) return;
    const clock = this.clocks[thread];
    const word = address + (slot >> 1);
    const released = this.released.get(word);
    if (released) {
      const [into, from] = isWrite ? [released, clock] : [clock, released];
      for (let other = 0; other < into.length; other++) into[other] = Math.max(into[other], from[other]);
    } else if (isWrite) this.released.set(word, [...clock]);
    if (isWrite) clock[thread]++;
  }

  accessed(access: Access): void {
    const { thread } = this.machine;
    const clock = this.clocks[thread];
    const earlier = this.accesses.get(access.address) ?? [];
    const unordered = earlier.findLast((other) => other.moment > clock[other.thread] && conflict(other.access, access));
    if (unordered) this.race ??= [unordered.access, access];
    const isSuperseded = (other: Stamped): boolean =>
      other.thread === thread &&
      other.access.key === access.key &&
      other.access.isWrite === access.isWrite &&
      other.access.resizes === access.resizes;
    this.accesses.set(access.address, [
      ...earlier.filter((other) => !isSuperseded(other)),
      { access, thread, moment: clock[thread] },
    ]);
  }
}
