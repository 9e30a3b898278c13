// A timed wait is a sleep, so one in a loop is no spin. But if nothing wakes the thread when it can go on, and only its
// time-out lets it see that, it polls.
import { actorsIn, firstActor } from "../machine/move.ts";
import type { Watcher } from "./property.ts";
import type { Question } from "./question.ts";
import type { Runner } from "./runner.ts";
import { SoloRuns } from "./solo-runs.ts";

/**
 * The annotation is two sets of threads. The low one has timed out in its present call. The high one is in a timed wait
 * which, at some moment, it would have begun anew for ever: so a bounded back-off is never in it.
 */
const THREAD_BITS = 15;
const LOW = (1 << THREAD_BITS) - 1;
const MAX_STEPS_TO_RETURN = 1000;

export function forbidPolling({ limits }: Question, runner: Runner): Watcher {
  const { machine } = runner;
  const soloRuns = new SoloRuns(runner, limits);
  /** Of the state in hand: the threads that need not move, and those of them that could go on after a time-out. */
  let [idle, neglected, actors] = [0, 0, 0];

  function returnsAlone(thread: number): boolean {
    for (let steps = 0; steps < MAX_STEPS_TO_RETURN; steps++) {
      const { outcome, returned } = runner.move(thread);
      if (outcome !== "moved" || returned) return returned;
    }
    return false;
  }

  return {
    beforeMoves(annotation, restore) {
      [idle, neglected, actors] = [machine.resting(), 0, machine.actors()];
      for (const thread of actorsIn(annotation & LOW)) {
        const self = 1 << thread;
        restore();
        if (!runner.move(thread).timesOut) continue;
        restore();
        if (!(annotation & (self << THREAD_BITS))) {
          if (soloRuns.neverStops(thread)) annotation |= self << THREAD_BITS;
        } else if (returnsAlone(thread)) neglected |= self;
        idle |= self & (annotation >> THREAD_BITS);
      }
      return annotation;
    },
    afterStep(annotation, { thread, timesOut, returned }) {
      const self = 1 << thread;
      return (annotation | (timesOut ? self : 0)) & ~(returned ? self : 0) & ~(self << THREAD_BITS);
    },
    afterMoves(asleep) {
      if (neglected === 0 || (actors & ~asleep & ~idle) !== 0) return null;
      return { violation: { kind: "polling", thread: firstActor(neglected) }, then: [] };
    },
  };
}
