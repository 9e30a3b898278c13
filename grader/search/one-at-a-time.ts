import { actorOf, SPURIOUS } from "../machine/move.ts";
import { findCycle } from "./cycles.ts";
import type { Witness } from "./finding.ts";
import type { Search } from "./search.ts";
import { NOWHERE, StateGraph } from "./state-graph.ts";

/** A run is given up after this many steps without a return. */
const PATIENCE = 1000;
/** The budget is for steps, and each also adds the states to which other threads' moves lead. */
const STATES_PER_STEP = 3;

/**
 * A breadth-first search never gets to the end of a scenario with hundreds of calls, and so misses a hang there. This
 * follows one run to the end for each thread that may begin. A thread keeps moving for as long as that gets it anywhere.
 */
export function searchOneAtATime(search: Search, budget: number): Witness | undefined {
  const { scenario } = search.question;
  if (scenario.forever) return undefined;
  const graph = new StateGraph(search, { keepsEdges: true });
  for (const first of scenario.threads.keys()) {
    const visited = new Set([NOWHERE]);
    for (let state = 0, actor = first, waited = 0; waited < PATIENCE && graph.cost < STATES_PER_STEP * budget;) {
      visited.add(state);
      const [incident] = graph.isExpanded(state) ? [] : graph.expand(state);
      if (incident) return graph.witnessOf(state, incident);
      const onward = edgesFrom(graph, state).filter((edge) => !visited.has(graph.edgeTarget.items[edge]));
      if (onward.length === 0) break;
      const edge = onward.find((each) => actorOf(graph.moveOn(each)) === actor) ?? onward[0];
      waited = graph.returnsOn(edge) ? 0 : waited + 1;
      [state, actor] = [graph.edgeTarget.items[edge], actorOf(graph.moveOn(edge))];
    }
  }
  return findCycle(graph);
}

/** Without spurious wake-ups. */
function edgesFrom(graph: StateGraph, state: number): number[] {
  const first = graph.firstEdge.items[state];
  const edges = Array.from({ length: graph.endEdge.items[state] - first }, (_, index) => first + index);
  return edges.filter((edge) => !(graph.moveOn(edge) & SPURIOUS));
}
