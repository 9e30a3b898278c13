// Which steps of a run must come before which. Any order that respects this does the same (Mazurkiewicz, 1977).
import { EVERY_KEY, RESIZES, WRITE } from "../../machine/footprint.ts";
import { threadOf, type Move } from "../../machine/move.ts";
import type { Step } from "../../machine/step.ts";
import { LENGTH, type Word } from "../../runtime/words.ts";

interface Location {
  write: number;
  /** Since that write. */
  reads: number[];
}

export class CausalOrder {
  private readonly moves: Move[] = [];
  /** By step: the earlier ones that it depends on, some of them through others. */
  private readonly causes: number[][] = [];
  /** By thread: its latest step, or the one that started it. */
  private readonly latest: number[] = [];
  private readonly locations = new Map<number, Map<Word, Location>>();
  private latestSpawn = -1;

  /** The heap must not be collected during the run, because addresses name locations. */
  follow(move: Move, { thread, footprint, spawned }: Step): void {
    const step = this.moves.push(move) - 1;
    const causes = new Set([this.latest[thread] ?? -1]);
    this.latest[thread] = step;
    if (spawned >= 0) {
      // Threads are numbered as they start, so starts keep their order.
      causes.add(this.latestSpawn);
      this.latest[spawned] = this.latestSpawn = step;
    }
    const touch = (address: number, key: Word, isWrite: boolean): void => {
      const location = this.locationOf(address, key);
      causes.add(location.write);
      if (!isWrite) return void location.reads.push(step);
      for (const read of location.reads) causes.add(read);
      Object.assign(location, { write: step, reads: [] });
    };
    for (let index = 0; index < footprint.length; index++) {
      const { address, key, kind } = footprint.at(index);
      touch(address, key === EVERY_KEY ? LENGTH : key, (kind & WRITE) !== 0);
      if (kind & RESIZES) touch(address, LENGTH, true);
    }
    this.causes.push([...causes].filter((cause) => cause >= 0 && cause !== step));
  }

  /**
   * The same run with few context switches: a thread goes on for as long as it can, and then the earliest step that is
   * left comes next. With `isLastAllThatMatters`, the last step stays last, and only what it depends on is kept.
   */
  sorted(isLastAllThatMatters: boolean): Move[] {
    const { moves, causes } = this;
    const isLeft = moves.map((_, step) => !isLastAllThatMatters || step === moves.length - 1);
    const nextOfThread = new Int32Array(moves.length);
    const following: number[] = [];
    for (let step = moves.length - 1; step >= 0; step--) {
      if (!isLeft[step]) continue;
      for (const cause of causes[step]) isLeft[cause] = true;
      nextOfThread[step] = following[threadOf(moves[step])] ?? -1;
      following[threadOf(moves[step])] = step;
    }
    const order: Move[] = [];
    const isReady = (step: number): boolean =>
      step >= 0 && isLeft[step] && !causes[step].some((cause) => isLeft[cause]);
    for (let earliest = 0; earliest < moves.length; earliest++) {
      for (let step = earliest; isReady(step); step = nextOfThread[step]) {
        order.push(moves[step]);
        isLeft[step] = false;
      }
    }
    return order;
  }

  private locationOf(address: number, key: Word): Location {
    const object = this.locations.get(address) ?? this.locations.set(address, new Map()).get(address)!;
    return object.get(key) ?? object.set(key, { write: -1, reads: [] }).get(key)!;
  }
}
