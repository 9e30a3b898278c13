import type { Machine } from "../machine/machine.ts";
import { actorOf, type Move } from "../machine/move.ts";
import { conflict, type Access } from "../machine/observer.ts";
import type { Judge, Property, Watcher } from "../strategies/types.ts";
import { RaceDetector } from "./vector-clocks.ts";

/** No two conflicting plain accesses are unordered by happens-before. */
export const raceFreedom: Property = {
  name: "race-freedom",
  isLiveness: false,
  forbidsHangs: false,
  watch: (_, machine) => watchNeighbours(machine),
  judge: (_, machine) => judgeByClocks(machine),
};

/**
 * Clocks in the state would keep states from repeating. They are not needed there: a program has a race exactly when
 * some interleaving puts two conflicting accesses next to each other (Boehm and Adve, 2008). So an exhaustive search
 * looks for a state in which both are about to happen, and the clocks confirm the race when that run is replayed.
 */
function watchNeighbours(machine: Machine): Watcher {
  let latest: { thread: number; access: Access } | null = null;
  let upcoming: { move: Move; access: Access }[] = [];
  machine.observer = { accessed: (access) => (latest = { thread: machine.thread, access }) };
  return {
    afterMove(annotation, move) {
      if (latest?.thread === actorOf(move)) upcoming.push({ move, access: latest.access });
      latest = null;
      return annotation;
    },
    afterMoves() {
      const candidates = upcoming;
      upcoming = [];
      latest = null;
      for (const [index, first] of candidates.entries()) {
        const second = candidates.find(
          ({ move, access }, other) =>
            other > index && actorOf(move) !== actorOf(first.move) && conflict(first.access, access),
        );
        if (second) return { violation: { kind: "race" }, then: [first.move, second.move] };
      }
      return null;
    },
  };
}

function judgeByClocks(machine: Machine): Judge {
  let detector: RaceDetector;
  return {
    beginRun: () => void (machine.observer = detector = new RaceDetector(machine)),
    afterMove: () => (detector.race ? { kind: "race" } : null),
    afterRun: () => null,
  };
}
