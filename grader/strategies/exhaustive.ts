import { findCycle } from "./cycles.ts";
import { StateGraph, type Incident } from "./graph.ts";
import { findGrowingLoop } from "./growing-loops.ts";
import type { Finding, Question, SearchOptions, Strategy, Witness } from "./types.ts";

const FIRST_CYCLE_CHECK = 1024;
const PROGRESS_INTERVAL = 1 << 15;

export function witnessOf(graph: StateGraph, state: number, { violation, then, isStuck }: Incident): Witness {
  return { violation, leadIn: [...graph.pathTo(state), ...then], loop: isStuck ? [] : null };
}

/** Breadth first, so that the first failure is one of the shortest. Cycles are looked for as the graph grows. */
export function searchExhaustively(
  question: Question,
  { budget, onProgress, exactOnly }: Pick<SearchOptions, "budget" | "onProgress"> & { exactOnly?: boolean },
): Finding {
  return question.assumptions.learning(() => {
    const graph = new StateGraph(question, question.property.isLiveness);
    const { table } = graph;
    let witness: Witness | undefined;
    let state = 0;
    for (let cycleCheck = FIRST_CYCLE_CHECK; !witness && state < table.count && graph.cost <= budget; state++) {
      const incidents = graph.expand(state);
      if (incidents.length > 0) witness = witnessOf(graph, state, incidents[0]);
      else if (state === cycleCheck) {
        witness = findCycle(graph);
        cycleCheck *= 8;
      }
      if (state % PROGRESS_INTERVAL === PROGRESS_INTERVAL - 1) onProgress?.({ states: table.count });
    }
    const isExhausted = state === table.count;
    witness ??= findCycle(graph) ?? (isExhausted || exactOnly ? undefined : findGrowingLoop(graph, budget));
    return { witness, states: table.count, complete: isExhausted && !graph.hasGaps && !graph.machine.approximated };
  });
}

export const exhaustive: Strategy = { defaultBudget: 500_000, search: searchExhaustively };
