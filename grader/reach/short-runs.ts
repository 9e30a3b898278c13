import { repeated, type Turn } from "../runtime/scenario.ts";
import type { Call } from "../runtime/value.ts";
import type { Counterexample } from "../search/finding.ts";
import { finishCalls } from "../search/scatter.ts";
import type { Trial } from "./trial.ts";

const MAX_BOUNDED_WAITS = 8;
const MAX_PASSES = 12;

/** Random races from the start. Each of the last ones uses an edge value and an edge key. */
export function tryShortRuns(trial: Trial, plain: number, withEdges: number): Counterexample | undefined {
  for (let index = 0; index < plain + withEdges && trial.hasWorkLeft; index++) {
    trial.workload.renew(index < plain ? undefined : index - plain);
    const failure = trial.race(trial.cold);
    if (failure) return failure;
  }
  return undefined;
}

/** All threads but one make the same operation, and may all have to wait in it. The last makes another, once or often. */
export function tryCrowds(trial: Trial): Counterexample | undefined {
  const { run, workload } = trial;
  const { threads, reach, prng } = workload;
  const last = Math.min(...threads);
  const crowd = threads.filter((thread) => thread !== last);
  for (const times of new Set([1, Math.min(crowd.length, reach.rounds)])) {
    for (const shared of crowd.length > 0 ? reach.operationsOf(crowd[0]) : []) {
      for (const own of reach.operationsOf(last)) {
        workload.renew();
        const failure =
          trial.hasWorkLeft &&
          trial.attempt(trial.cold, () => {
            for (const thread of crowd.filter((thread) => reach.operationsOf(thread).includes(shared))) {
              run.give(thread, workload.draw(shared, thread));
              run.runAlone(thread);
            }
            for (let left = times; left > 0; left--) run.give(last, workload.draw(own, last));
            run.runAlone(last);
            finishCalls(run, prng);
          });
        if (failure) return failure;
      }
    }
  }
  return undefined;
}

/** For a property under which waiting threads sleep: every thread begins one operation, and each that waits is left alone. */
export function tryPileUps(trial: Trial): Counterexample | undefined {
  const { run, workload } = trial;
  const { threads, reach } = workload;
  const stopsSpinning = (thread: number): boolean => {
    for (let left = MAX_BOUNDED_WAITS; left > 0; left--) {
      if (run.burst(thread) === "returned" || !run.canMove(thread) || run.advance(thread).outcome === "asleep")
        return true;
      run.leap(thread);
    }
    return false;
  };
  const piles = reach.operations.flatMap((operation) =>
    [threads, threads.toReversed()].map((order) => ({ operation, order })),
  );
  for (const { operation, order } of run.isDemanded("forbidsSpinning") ? piles : []) {
    workload.renew();
    const k = workload.keys[0];
    const failure = trial.attempt(trial.cold, () => {
      const able = order.filter((thread) => reach.operationsOf(thread).includes(operation));
      // A semaphore or a buffer lets a few calls through, so those that are whole operations are made again.
      for (const thread of repeated(able, MAX_PASSES)) {
        const calls = workload.draw(operation, thread, { k });
        const hasBegun = run.machine.scenario.threads[thread].length > 0;
        if (run.isOver || run.canMove(thread) || (hasBegun && calls.length > 1)) continue;
        run.give(thread, calls.slice(0, 1));
        if (!stopsSpinning(thread)) run.settle(1 << thread);
      }
    });
    if (failure) return failure;
  }
  return undefined;
}

/**
 * As many threads as may be are inside one operation, as readers are, and all but one of them then finish it. Code that
 * mixes two of them up now takes the last for gone, and lets in what it must not.
 */
export function tryLastInside(trial: Trial): Counterexample | undefined {
  const { run, workload } = trial;
  const { threads, reach, prng } = workload;
  const perform = (thread: number, calls: Call[]): boolean => {
    run.give(thread, calls);
    run.runAlone(thread);
    return !run.isOver && !run.canMove(thread);
  };
  for (const operation of reach.operations) {
    for (let index = 0, mostInside = Infinity; index < threads.length && mostInside > 1 && trial.hasWorkLeft; index++) {
      workload.renew();
      const last = threads[index];
      const failure = trial.attempt(trial.cold, () => {
        const rests: Turn[] = [];
        for (const thread of [last, ...threads.filter((other) => other !== last)]) {
          if (!reach.operationsOf(thread).includes(operation)) continue;
          const [first, ...calls] = workload.draw(operation, thread);
          if (calls.length === 0) break;
          rests.push({ thread, calls });
          if (!perform(thread, [first])) break;
        }
        mostInside = rests.filter(({ thread }) => !run.canMove(thread)).length;
        for (const { thread, calls } of rests.slice(1)) perform(thread, calls);
        const visitor = rests.at(1)?.thread;
        for (const other of visitor === undefined ? [] : reach.operationsOf(visitor))
          perform(visitor!, workload.draw(other, visitor!));
        if (rests.length > 0) run.give(rests[0].thread, rests[0].calls);
        finishCalls(run, prng);
      });
      if (failure) return failure;
    }
  }
  return undefined;
}
