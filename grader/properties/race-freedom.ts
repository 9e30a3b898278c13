import { conflict, type Access } from "../machine/footprint.ts";
import { actorOf, type Move } from "../machine/move.ts";
import type { Judge, Property, Watcher } from "../search/property.ts";
import { RaceDetector } from "../search/race-detector.ts";

/** No two conflicting plain accesses are unordered by happens-before. */
export const raceFreedom: Property = {
  name: "race-freedom",
  appliesToPrograms: true,
  isLiveness: false,
  forbidsHangs: false,
  allowsSymmetry: true,
  watch: watchNeighbours,
  judge: ({ scenario }) => judgeByClocks(scenario.program ? 1 : scenario.threads.length),
};

/**
 * Clocks in the state would keep states from repeating. They are not needed there: a program has a race exactly when
 * some interleaving puts two conflicting accesses next to each other (Boehm and Adve, 2008). So an exhaustive search
 * looks for a state in which both are about to happen, and the clocks confirm the race when that run is replayed.
 */
function watchNeighbours(): Watcher {
  let upcoming: { move: Move; access: Access }[] = [];
  return {
    afterStep(annotation, { move, footprint }) {
      const access = footprint.plainAccess();
      if (access) upcoming.push({ move, access });
      return annotation;
    },
    afterMoves() {
      const candidates = upcoming;
      upcoming = [];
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

function judgeByClocks(threads: number): Judge {
  let detector: RaceDetector;
  return {
    beginRun: () => void (detector = new RaceDetector(threads)),
    afterStep(step) {
      detector.follow(step);
      return detector.race !== null;
    },
    verdict: () => detector.race && { violation: { kind: "race" }, moves: detector.race[1] + 1 },
  };
}
