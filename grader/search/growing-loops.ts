import { threadOf } from "../machine/move.ts";
import type { Image } from "../runtime/image.ts";
import { searchLoops } from "./cycles.ts";
import { isFair } from "./fairness.ts";
import type { Witness } from "./finding.ts";
import { ENDLESS_STEPS, repeatLoop } from "./repeat-loop.ts";
import type { StateGraph } from "./state-graph.ts";

const NODES_PER_START = 400;
/** A loop that ends after more turns than this is a bounded wait, and is not tried again from other states. */
const BOUNDED_WAIT = 20;
const MAX_BOUNDED_WAIT_STEPS = 4 * ENDLESS_STEPS;
/** One that ends after more turns than this is a time-out. Seen to end that often, it is believed to in any scenario. */
const [TIME_OUT, TIMES_TO_BELIEVE] = [1000, 2];
/** For each submission, by `codeOfLoop`: how often a time-out has been run to its end. */
const TIME_OUTS = new WeakMap<Image, Map<string, number>>();

/**
 * Where a counter keeps growing, no state repeats, and a livelock or starvation is no cycle of the graph.
 * This looks for paths that bring every thread back to the same place in the code, and then repeats their moves.
 * Most stop fitting at once. One that keeps fitting past any sensible bounded wait is a failure.
 */
export function findGrowingLoop(graph: StateGraph, nodeBudget: number): Witness | undefined {
  const boundedWaits = new Set<string>();
  const { image } = graph.runner.machine.runtime;
  const timeOuts = TIME_OUTS.get(image) ?? TIME_OUTS.set(image, new Map()).get(image)!;
  let nodesLeft = nodeBudget;
  let waitStepsLeft = MAX_BOUNDED_WAIT_STEPS;
  for (let start = 0; start < graph.table.count && nodesLeft > 0 && waitStepsLeft > 0; start++) {
    for (const [index, rule] of graph.rules.entries()) {
      if (!graph.isExpanded(start) || !graph.startsAt(rule, start)) continue;
      const allowance = { left: NODES_PER_START };
      for (const path of searchLoops(graph, rule, start, allowance)) {
        if (graph.place.items[path.end] !== graph.place.items[start]) continue;
        const edges = path.edges();
        if (!isFair(graph, rule, start, edges)) continue;
        const loop = edges.map((edge) => graph.moveOn(edge));
        const key = `${index} ${graph.place.items[start]} ${loop.join()}`;
        if (boundedWaits.has(key) || waitStepsLeft <= 0 || nodesLeft <= 0) continue;
        const code = codeOfLoop(graph, edges);
        if ((timeOuts.get(code) ?? 0) >= TIMES_TO_BELIEVE) continue;
        const { isEndless, turns, cost } = repeatLoop(graph, rule, start, edges);
        if (isEndless) return { violation: rule.violation, leadIn: graph.pathTo(start), loop, grows: true };
        if (turns > BOUNDED_WAIT) {
          boundedWaits.add(key);
          if (turns > TIME_OUT) timeOuts.set(code, (timeOuts.get(code) ?? 0) + 1);
          waitStepsLeft -= cost;
        } else nodesLeft -= cost;
      }
      nodesLeft -= NODES_PER_START - allowance.left;
    }
  }
  return undefined;
}

/** The places in the code that the loop passes, whichever threads go round it and wherever they begin. */
function codeOfLoop(graph: StateGraph, edges: number[]): string {
  const places = edges.map((edge) => {
    graph.table.restore(graph.edgeTarget.items[edge]);
    return graph.runner.machine.codePlaceOf(threadOf(graph.moveOn(edge)));
  });
  return [...new Set(places)].sort().join();
}
