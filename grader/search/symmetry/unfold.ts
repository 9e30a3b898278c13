import { actorOf, bufferOf, choiceOf, isFlush, threadOf, withChoice, type Move } from "../../machine/move.ts";
import type { TokenRuntime } from "../../machine/symmetry/token-runtime.ts";
import type { Witness } from "../finding.ts";
import type { StateGraph } from "../state-graph.ts";

export type RealRun = Pick<Witness, "leadIn" | "loop">;

/** The real moves of a path through representatives, on which each step may have given the threads new names. */
export function unfold(graph: StateGraph, { violation, leadIn, loop }: Witness): RealRun {
  const { machine } = graph.runner;
  const runtime = machine.runtime as TokenRuntime;
  const representatives = graph.representatives!;
  /** By a thread's name in the present representative. */
  let realNames = machine.threads.map((_, thread) => thread);

  const realMove = (move: Move, renames: boolean): Move => {
    const thread = realNames[threadOf(move)];
    let real = move - actorOf(move) + (isFlush(move) ? bufferOf(thread) : thread);
    runtime.chosenFrom = null;
    if (machine.move(move).outcome !== "moved") return real;
    // A choice from a sorted queue is a position in it, which depends on the names.
    const queue = runtime.chosenFrom as TokenRuntime["chosenFrom"];
    if (queue && !queue.keepsOrder) {
      const woken = realNames[queue.threads[choiceOf(move)]];
      real = withChoice(real, queue.threads.filter((other) => realNames[other] < woken).length);
    }
    if (!renames) return real;
    representatives.represent(0);
    realNames = representatives.renamings[representatives.latest].list(realNames);
    return real;
  };

  graph.table.restore(0);
  // The two accesses of a race are both moves of the last state.
  const lastState = leadIn.length - (violation.kind === "race" ? 2 : 0);
  const realLeadIn = leadIn.map((move, index) => realMove(move, index < lastState));
  if (!loop) return { leadIn: realLeadIn, loop };
  // One turn may end with threads in each other's places.
  const namesAtStart = realNames.join();
  const realLoop: Move[] = [];
  do realLoop.push(...loop.map((move) => realMove(move, true)));
  while (realNames.join() !== namesAtStart);
  return { leadIn: realLeadIn, loop: realLoop };
}
