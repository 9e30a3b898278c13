// A breadth-first search that runs out of budget has stayed shallow. Each of these leaves out one cause of width, and so
// goes deeper. What they find is a real run; that they find nothing proves nothing.
import { actorsIn, SPURIOUS } from "../machine/move.ts";
import { expandGraph, type Expansion } from "./breadth-first.ts";
import { findCounters } from "./counters.ts";
import type { Witness } from "./finding.ts";
import { NO_SHORT_CUTS } from "./question.ts";
import { replay } from "./replay.ts";
import type { Search } from "./search.ts";
import { StateGraph } from "./state-graph.ts";

const MAX_STATES = 100_000;
/** This many states of the wide graph are looked at for a thread that is in a long loop. */
const SAMPLED_STATES = 40;

/** With each long spin or time-out cut down to its last turn. Null if the wide graph shows no such loop. */
export function searchPastSpins(search: Search, wide: StateGraph, budget: number): Expansion | null {
  if (!hasLongLoop(wide)) return null;
  const graph = new StateGraph(search, { keepsEdges: search.question.property.isLiveness, leaps: true });
  const { witness, isExhausted } = expandGraph(graph, { budget: Math.min(budget, MAX_STATES) });
  const strict = { ...search.informed, limits: NO_SHORT_CUTS };
  return { witness: witness && replay(strict, witness.leadIn, witness.loop), isExhausted };
}

function hasLongLoop({ table, runner }: StateGraph): boolean {
  const scout = runner.fork({ guessesWaits: true });
  const stride = Math.ceil(table.count / SAMPLED_STATES);
  for (let state = table.count - 1; state >= 0; state -= stride) {
    table.restore(state);
    for (const thread of actorsIn(runner.machine.pending())) if (scout.leap(thread | SPURIOUS)) return true;
  }
  return false;
}

/**
 * Counters that only keep statistics make a graph wide, and so hide long loops beyond its edge. With them ignored it
 * closes again. Where they do matter, as tickets do, its cycles are false, and replaying them shows that at once.
 */
export function searchWithoutCounters(search: Search, budget: number): Witness | undefined {
  const ignoredPlaces = findCounters(search);
  if (ignoredPlaces.size === 0) return undefined;
  const graph = new StateGraph(search, { keepsEdges: true, ignoredPlaces });
  const { witness } = expandGraph(graph, { budget: Math.min(budget, MAX_STATES) });
  return witness && replay(search.informed, witness.leadIn, witness.loop);
}
