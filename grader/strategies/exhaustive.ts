import { findCounters } from "./counters.ts";
import { findCycle } from "./cycles.ts";
import { StateGraph, type Incident } from "./graph.ts";
import { findGrowingLoop } from "./growing-loops.ts";
import { replay } from "./replay.ts";
import type { Finding, Question, SearchOptions, Strategy, Witness } from "./types.ts";

const MAX_STATES_WITHOUT_COUNTERS = 100_000;
const FIRST_CYCLE_CHECK = 1024;
const PROGRESS_INTERVAL = 1 << 15;

export function witnessOf(graph: StateGraph, state: number, { violation, then, isStuck }: Incident): Witness {
  return { violation, leadIn: [...graph.pathTo(state), ...then], loop: isStuck ? [] : null };
}

type Exploration = Pick<SearchOptions, "budget" | "onProgress">;

/** Breadth first, so that the first failure is one of the shortest. Cycles are looked for as the graph grows. */
function explore(graph: StateGraph, { budget, onProgress }: Exploration): { witness?: Witness; isExhausted: boolean } {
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
  return { witness: witness ?? findCycle(graph), isExhausted: state === table.count };
}

export function searchExhaustively(question: Question, options: Exploration & { exactOnly?: boolean }): Finding {
  return question.assumptions.learning(() => {
    const graph = new StateGraph(question, question.property.isLiveness);
    const { witness, isExhausted } = explore(graph, options);
    const complete = isExhausted && !graph.hasGaps && !graph.machine.approximated;
    const mayGrow = !isExhausted || question.assumptions.skippedLongLoop;
    const looksFurther = !witness && mayGrow && !options.exactOnly && graph.rules.length > 0;
    return {
      witness: looksFurther
        ? (searchWithoutCounters(question, options.budget) ?? findGrowingLoop(graph, options.budget))
        : witness,
      states: graph.table.count,
      complete,
    };
  });
}

/**
 * Counters that only keep statistics make a graph wide, and so hide long loops beyond its edge. With them ignored it
 * closes again. Where they do matter, as tickets do, its cycles are false, and replaying them shows that at once.
 */
function searchWithoutCounters(question: Question, budget: number): Witness | undefined {
  const counters = findCounters(question);
  if (counters.size === 0) return undefined;
  const { witness } = explore(new StateGraph(question, true, counters), {
    budget: Math.min(budget, MAX_STATES_WITHOUT_COUNTERS),
  });
  return witness && replay(question, witness.leadIn, witness.loop);
}

export const exhaustive: Strategy = { defaultBudget: 500_000, search: searchExhaustively };
