import { ATOMIC, conflict, EVERY_KEY, EXPOSED, FLUSHED, RESIZES, WRITE, type Access } from "../machine/footprint.ts";
import type { Step } from "../machine/step.ts";
import { LENGTH, type Word } from "../runtime/words.ts";

/** For each thread, the latest of its moments that happens before this point. It is 0 past the end. */
type Clock = number[];

interface StampedAccess {
  access: Access;
  thread: number;
  moment: number;
  /** The index of its step in the run. */
  step: number;
}

/** Each list has each thread's latest access of each kind. */
interface ObjectAccesses {
  byKey: Map<Word, StampedAccess[]>;
  /** Those that change or look at the object's size, and so may conflict with accesses to other keys. */
  ofSize: StampedAccess[];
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
  private readonly objects = new Map<number, ObjectAccesses>();

  constructor(threads: number) {
    for (let thread = 0; thread < threads; thread++) {
      const clock: Clock = [];
      for (let other = 0; other < threads; other++) clock.push(other === thread ? 1 : 0);
      this.clocks.push(clock);
    }
  }

  follow({ thread, footprint, spawned }: Step): void {
    if (spawned >= 0) this.fork(thread, spawned);
    for (let index = 0; index < footprint.length; index++) {
      const kind = footprint.kindAt(index);
      if (kind & EXPOSED) this.check(thread, footprint.at(index));
      if ((kind & (ATOMIC | WRITE)) === ATOMIC) this.acquire(thread, footprint.positionAt(index));
      else if (kind & ATOMIC) this.release(thread, footprint.positionAt(index));
      else if (!(kind & FLUSHED)) this.check(thread, footprint.at(index));
    }
    this.steps++;
  }

  /** A start is the first thing in its step, so only what came before that step happens before the new thread. */
  private fork(parent: number, child: number): void {
    const clock = this.clocks[parent];
    this.clocks[child] = Array.from({ length: Math.max(clock.length, child + 1) }, (_, other) =>
      other === child ? 1 : (clock[other] ?? 0),
    );
    clock[parent]++;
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
    let object = this.objects.get(access.address);
    if (!object) this.objects.set(access.address, (object = { byKey: new Map(), ofSize: [] }));
    let sameKey = object.byKey.get(access.key);
    if (!sameKey) object.byKey.set(access.key, (sameKey = []));
    const resizes = (access.kind & RESIZES) !== 0;
    let latest = -1;
    if (resizes && access.key === LENGTH)
      for (const list of object.byKey.values()) latest = Math.max(latest, latestRival(list, access, clock));
    else latest = Math.max(latestRival(sameKey, access, clock), latestRival(object.ofSize, access, clock));
    if (latest >= 0) this.race ??= [latest, this.steps];

    const stamped = { access, thread, moment: clock[thread], step: this.steps };
    replaceIn(sameKey, stamped);
    if (resizes || access.key === LENGTH || access.key === EVERY_KEY) replaceIn(object.ofSize, stamped);
  }
}

/** The step of the latest in the list that races with the access, or -1. */
function latestRival(list: StampedAccess[], access: Access, clock: Clock): number {
  let latest = -1;
  for (const other of list)
    if (other.moment > (clock[other.thread] ?? 0) && conflict(other.access, access))
      latest = Math.max(latest, other.step);
  return latest;
}

/** An access takes the place of an earlier one that conflicts with nothing that it does not. */
function replaceIn(list: StampedAccess[], stamped: StampedAccess): void {
  const { thread, access } = stamped;
  const at = list.findIndex(
    (other) =>
      other.thread === thread &&
      other.access.kind === access.kind &&
      (other.access.key === LENGTH) === (access.key === LENGTH),
  );
  list[at < 0 ? list.length : at] = stamped;
}

function join(into: Clock, from: Clock): void {
  while (into.length < from.length) into.push(0);
  for (let thread = 0; thread < from.length; thread++) into[thread] = Math.max(into[thread], from[thread]);
}
