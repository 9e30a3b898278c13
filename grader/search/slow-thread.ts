import { actorsIn, isFlush, type Move } from "../machine/move.ts";
import { StateTable } from "../machine/state-table.ts";
import { WORK_PER_STEP } from "../program/limits.ts";
import { witnessOfFault, type Gap, type Violation, type Witness } from "./finding.ts";
import type { Search } from "./search.ts";

/** A quick thread that has not returned after this many steps is waiting for another. */
const MAX_STEPS_PER_CALL = 64;
const WORK_PER_STATE = 1000;
const WORK_PER_WORD = 2;

/**
 * Searches the runs in which one thread is slow, and the others so quick that each makes a whole call between two of its
 * steps. There are far fewer of those, and they are where a scan, a traversal or a stale pointer goes wrong.
 * Each thread is the slow one in turn, with a share of a budget in states.
 */
export function searchWithSlowThread(search: Search, budget: number): Witness | undefined {
  const threads = search.question.scenario.threads.flatMap((calls, thread) => (calls.length > 0 ? [thread] : []));
  let workLeft = budget * WORK_PER_STATE;
  // A thread with few calls has few places to be slow in, and leaves more of the budget to the others.
  const callsOf = (thread: number): number => search.question.scenario.threads[thread].length;
  for (const [index, slow] of threads.toSorted((a, b) => callsOf(a) - callsOf(b)).entries()) {
    const { witness, work } = searchWith(search, slow, workLeft / Math.min(2, threads.length - index));
    if (witness) return witness;
    workLeft -= work;
  }
  return undefined;
}

function searchWith(search: Search, slow: number, maxWork: number): { witness?: Witness; work: number } {
  const runner = search.start();
  const { machine } = runner;
  const watcher = search.question.property.watch(search.question, runner);
  // Such a watcher must see every move of a state, and most states are never stopped at here.
  if (watcher.beforeMoves || watcher.afterMoves) return { work: 0 };
  const table = new StateTable(machine);
  const parents: { state: number; actor: number; steps: number }[] = [];
  const pathTo = (state: number): Move[] => {
    const moves: Move[] = [];
    for (let at = state; at > 0; at = parents[at].state)
      for (let left = parents[at].steps; left > 0; left--) moves.push(parents[at].actor);
    return moves.reverse();
  };

  for (let state = table.add(0); state < table.count && runner.work < maxWork; state++) {
    table.restore(state);
    for (const actor of actorsIn(machine.actors())) {
      let annotation: number | null = table.restore(state);
      let steps = 0;
      for (let isDone = false; !isDone && annotation !== null;) {
        const step = runner.move(actor);
        if (step.outcome === "asleep") break;
        const before = (): Move[] => [...pathTo(state), ...new Array<Move>(steps).fill(actor)];
        if (step.outcome === "faulted") return { witness: witnessOfFault(before(), step), work: runner.work };
        const after: number | Violation | Gap | null =
          step.outcome === "moved" ? (watcher.afterStep?.(annotation, step) ?? annotation) : null;
        if (typeof after === "object" && after !== null)
          return { witness: { violation: after, leadIn: [...before(), actor], loop: null }, work: runner.work };
        annotation = typeof after === "number" ? after : null;
        isDone = ++steps === MAX_STEPS_PER_CALL || step.returned || actor === slow || isFlush(actor);
      }
      if (annotation === null || steps === 0) continue;
      parents[table.add(annotation)] ??= { state, actor, steps };
      runner.work += WORK_PER_STEP * (steps + 8) + WORK_PER_WORD * machine.codec.size;
    }
  }
  return { work: runner.work };
}
