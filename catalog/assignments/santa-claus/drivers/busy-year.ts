import { AtomicInt, assert, spawn } from "interleave";
import NorthPole from "./solution";

/** How many calls of one kind have got to each point. */
class Visits {
  readonly begun = new AtomicInt(0);
  readonly taken = new AtomicInt(0);
  readonly dismissed = new AtomicInt(0);
  readonly ended = new AtomicInt(0);

  constructor(
    readonly who: string,
    readonly size: number,
  ) {}

  make(call: () => void): void {
    const takenBefore = this.taken.get();
    this.begun.incrementAndGet();
    call();
    const isOneTooMany = this.ended.incrementAndGet() > this.dismissed.get();
    assert(!isOneTooMany, `More ${this.who} left than Santa had dismissed`);
    assert(
      this.dismissed.get() > takenBefore,
      `One of the ${this.who} left with a group that was taken before it came`,
    );
  }
}

/** Santa makes `trips` deliveries, and advises `meetings` groups from among `elfCount` elves. */
export default function busyYear(
  teamSize: number,
  groupSize: number,
  elfCount: number,
  trips: number,
  meetings: number,
): void {
  const pole = new NorthPole(teamSize, groupSize);
  const reindeer = new Visits("reindeer", teamSize);
  const elves = new Visits("elves", groupSize);
  // Whichever elf is free asks the next question, so that the last group is full whoever was in the others.
  const questions = new AtomicInt(meetings * groupSize);

  for (let index = 0; index < teamSize; index++) {
    spawn(() => {
      for (let trip = 0; trip < trips; trip++) reindeer.make(() => pole.reindeer());
    });
  }
  for (let index = 0; index < elfCount; index++) {
    spawn(() => {
      while (questions.getAndAdd(-1) > 0) elves.make(() => pole.elf());
    });
  }

  for (let round = 0; round < trips + meetings; round++) {
    const who = pole.nextGroup();
    assert(who === "reindeer" || who === "elves", `nextGroup() returned ${who}`);
    const visits = who === "reindeer" ? reindeer : elves;
    const taken = visits.taken.getAndAdd(visits.size) + visits.size;
    assert(taken <= visits.begun.get(), `Santa took the ${who} when fewer than ${visits.size} were waiting`);
    visits.dismissed.set(taken);
    pole.dismiss();
  }
}
