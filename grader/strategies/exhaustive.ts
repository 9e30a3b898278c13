import { findCounters } from "../search/counters.ts";
import { findCycle } from "../search/cycles.ts";
import type { Finding, Witness } from "../search/finding.ts";
import { findGrowingLoop } from "../search/growing-loops.ts";
import type { Question } from "../search/question.ts";
import { replay } from "../search/replay.ts";
import { searchUntilStable, type Search } from "../search/search.ts";
import { StateGraph } from "../search/state-graph.ts";
import type { SearchOptions, Strategy } from "../search/strategy.ts";

const MAX_STATES_WITHOUT_COUNTERS = 100_000;
const FIRST_CYCLE_CHECK = 1024;
const PROGRESS_INTERVAL = 1 << 15;

type GraphOptions = Pick<SearchOptions, "budget" | "onProgress">;

/** Breadth first, so that the first failure is one of the shortest. Cycles are looked for as the graph grows. */
function expandGraph(
  graph: StateGraph,
  { budget, onProgress }: GraphOptions,
): { witness?: Witness; isExhausted: boolean } {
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

/** With `exactOnly`, a loop must come back to the very same state. */
export function searchExhaustively(question: Question, options: GraphOptions & { exactOnly?: boolean }): Finding {
  return searchUntilStable(question, (search) => {
    const graph = new StateGraph(search, question.property.isLiveness);
    const { witness, isExhausted } = expandGraph(graph, options);
    if (!isExhausted) search.gaps.add("budget");
    // A loop whose numbers keep growing is no cycle, and shows only as one of these two gaps.
    const mayGrow = search.gaps.has("budget") || search.gaps.has("long-back-off");
    const looksFurther = !witness && mayGrow && !options.exactOnly && graph.rules.length > 0;
    return {
      witness: looksFurther
        ? (searchWithoutCounters(search, options.budget) ?? findGrowingLoop(graph, options.budget))
        : witness,
      states: graph.table.count,
    };
  });
}

/**
 * Counters that only keep statistics make a graph wide, and so hide long loops beyond its edge. With them ignored it
 * closes again. Where they do matter, as tickets do, its cycles are false, and replaying them shows that at once.
 */
function searchWithoutCounters(search: Search, budget: number): Witness | undefined {
  const counters = findCounters(search);
  if (counters.size === 0) return undefined;
  const { witness } = expandGraph(new StateGraph(search, true, counters), {
    budget: Math.min(budget, MAX_STATES_WITHOUT_COUNTERS),
  });
  return witness && replay(search.informed, witness.leadIn, witness.loop);
}

export const exhaustive: Strategy = { defaultBudget: 500_000, canProve: true, search: searchExhaustively };
