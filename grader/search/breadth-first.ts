import { findCycle } from "./cycles.ts";
import type { Witness } from "./finding.ts";
import type { StateGraph } from "./state-graph.ts";
import type { SearchOptions } from "./strategy.ts";
import { Subsumption } from "./subsumption.ts";

const FIRST_CYCLE_CHECK = 1024;
const PROGRESS_INTERVAL = 1 << 15;

export interface Expansion {
  witness?: Witness;
  isExhausted: boolean;
}

export interface ExpansionOptions extends Pick<SearchOptions, "budget" | "onProgress"> {
  /** Asked before each state. */
  stops?(): boolean;
}

/** Breadth first, so that the first failure is one of the shortest. Cycles are looked for as the graph grows. */
export class BreadthFirst {
  private next = 0;
  /** The first state that is deeper than the one being expanded. */
  private levelEnd = 0;
  private cycleCheck = FIRST_CYCLE_CHECK;
  private readonly subsumption: Subsumption | null;

  constructor(private readonly graph: StateGraph) {
    const { monitor, prefersStrictHistories } = graph.watcher;
    const subsumes = prefersStrictHistories && graph.search.question.reductions.subsumption;
    this.subsumption = subsumes && monitor ? new Subsumption(graph.table, monitor) : null;
  }

  /** Goes on from where it last stopped. */
  expand({ budget, onProgress, stops }: ExpansionOptions): Expansion {
    const { graph, subsumption } = this;
    const { table } = graph;
    let witness: Witness | undefined;
    while (!witness && this.next < table.count && graph.cost <= budget && !stops?.()) {
      const state = this.next++;
      if (state === this.levelEnd) subsumption?.compareUpTo((this.levelEnd = table.count));
      if (state % PROGRESS_INTERVAL === PROGRESS_INTERVAL - 1) onProgress?.({ states: table.count });
      if (subsumption?.isSubsumed(state)) continue;
      const incidents = graph.expand(state);
      if (incidents.length > 0) witness = graph.witnessOf(state, incidents[0]);
      else if (state === this.cycleCheck) {
        witness = findCycle(graph);
        this.cycleCheck *= 8;
      }
    }
    return { witness: witness ?? findCycle(graph), isExhausted: this.next === table.count };
  }
}

export function expandGraph(graph: StateGraph, options: ExpansionOptions): Expansion {
  return new BreadthFirst(graph).expand(options);
}
