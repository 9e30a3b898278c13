import { findCycle } from "./cycles.ts";
import type { Witness } from "./finding.ts";
import type { StateGraph } from "./state-graph.ts";
import type { SearchOptions } from "./strategy.ts";

const FIRST_CYCLE_CHECK = 1024;
const PROGRESS_INTERVAL = 1 << 15;

export interface Expansion {
  witness?: Witness;
  isExhausted: boolean;
}

/** Breadth first, so that the first failure is one of the shortest. Cycles are looked for as the graph grows. */
export function expandGraph(
  graph: StateGraph,
  { budget, onProgress }: Pick<SearchOptions, "budget" | "onProgress">,
): Expansion {
  const { table } = graph;
  let witness: Witness | undefined;
  let state = 0;
  for (let cycleCheck = FIRST_CYCLE_CHECK; !witness && state < table.count && graph.cost <= budget; state++) {
    const incidents = graph.expand(state);
    if (incidents.length > 0) witness = graph.witnessOf(state, incidents[0]);
    else if (state === cycleCheck) {
      witness = findCycle(graph);
      cycleCheck *= 8;
    }
    if (state % PROGRESS_INTERVAL === PROGRESS_INTERVAL - 1) onProgress?.({ states: table.count });
  }
  return { witness: witness ?? findCycle(graph), isExhausted: state === table.count };
}
