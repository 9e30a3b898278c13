import { BreadthFirst } from "../search/breadth-first.ts";
import type { Finding, Witness } from "../search/finding.ts";
import { findGrowingLoop } from "../search/growing-loops.ts";
import { searchPastSpins, searchWithoutCounters } from "../search/narrow-searches.ts";
import { searchOneAtATime } from "../search/one-at-a-time.ts";
import type { Question } from "../search/question.ts";
import { searchUntilStable, type Search } from "../search/search.ts";
import { searchWithSlowThread } from "../search/slow-thread.ts";
import { StateGraph } from "../search/state-graph.ts";
import type { SearchOptions, Strategy } from "../search/strategy.ts";
import { searchWithSymmetry } from "../search/symmetry/symmetric-search.ts";

/**
 * A search with symmetry is slow to start, and its states cost several times as much. So it is tried only once the plain
 * one has taken as long as running this many moves does, or has spent its budget.
 */
const PLAIN_MOVES = 100_000;
/** A state whose moves are all remembered costs a fraction of one that is run. */
const STATES_PER_MOVE = 4;

/** With `exactOnly`, nothing beyond the budget is looked at, so a loop must come back to the very same state. */
export function searchExhaustively(
  question: Question,
  options: Pick<SearchOptions, "budget" | "onProgress"> & { exactOnly?: boolean },
): Finding {
  return searchUntilStable(question, (search) => {
    const graph = new StateGraph(search, { keepsEdges: question.property.isLiveness });
    const breadthFirst = new BreadthFirst(graph);
    const stops = (): boolean => graph.movesRun + graph.table.count / STATES_PER_MOVE > PLAIN_MOVES;
    let { witness, isExhausted } = breadthFirst.expand({ ...options, stops });
    if (!witness && !isExhausted) {
      const decision = options.exactOnly || search.gaps.size > 0 ? undefined : searchWithSymmetry(search, options);
      if (decision) return decision;
      if (graph.cost <= options.budget) ({ witness, isExhausted } = breadthFirst.expand(options));
    }
    if (!isExhausted) search.gaps.add("budget");
    // A long wait, or a loop whose numbers keep growing, shows only as one of these two gaps.
    const isCutShort = search.gaps.has("budget") || search.gaps.has("long-back-off");
    const looksFurther = !witness && isCutShort && !options.exactOnly;
    return { witness: looksFurther ? lookFurther(search, graph, options.budget) : witness, states: graph.table.count };
  });
}

function lookFurther(search: Search, graph: StateGraph, budget: number): Witness | undefined {
  const pastSpins = searchPastSpins(search, graph, budget);
  if (pastSpins?.witness) return pastSpins.witness;
  const { property, scenario } = search.question;
  if (property.judge) return scenario.program ? undefined : searchWithSlowThread(search, budget / 2);
  if (graph.rules.length === 0) return undefined;
  // If the graph closes once its long waits are cut down, they were all that made it grow.
  if (pastSpins?.isExhausted && !search.gaps.has("long-back-off")) return undefined;
  return searchWithoutCounters(search, budget) ?? findGrowingLoop(graph, budget) ?? searchOneAtATime(search, budget);
}

export const exhaustive: Strategy = { defaultBudget: 500_000, canProve: true, search: searchExhaustively };
