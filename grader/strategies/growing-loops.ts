import { actorOf, actorsIn } from "../machine/move.ts";
import { Abandoned, Fault } from "../runtime/fault.ts";
import { searchLoops } from "./cycles.ts";
import type { StateGraph } from "./graph.ts";
import type { LoopRule, Witness } from "./types.ts";

/** A wait that outlasts both of these counts as endless. */
export const ENDLESS_STEPS = 2_000_000;
const ENDLESS_TURNS = 100_000;
/** A loop that fills the stack or an array cannot run that long, and that run fails in any case. */
const TURNS_BEFORE_A_LIMIT = 100;

const NODES_PER_START = 400;
/** A loop that ends after more turns than this is a bounded wait, and is not tried again from other states. */
const BOUNDED_WAIT = 20;
const MAX_BOUNDED_WAIT_STEPS = 4 * ENDLESS_STEPS;

/**
 * Where a counter keeps growing, no state repeats, and a livelock or starvation is no cycle of the graph.
 * This looks for paths that bring every thread back to the same place in the code, and then repeats their moves.
 * Most stop fitting at once. One that keeps fitting past any sensible bounded wait is a failure.
 */
export function findGrowingLoop(graph: StateGraph, nodeBudget: number): Witness | undefined {
  const boundedWaits = new Set<string>();
  let nodesLeft = nodeBudget;
  let waitStepsLeft = MAX_BOUNDED_WAIT_STEPS;
  for (let start = 0; start < graph.table.count && nodesLeft > 0 && waitStepsLeft > 0; start++) {
    for (const [index, rule] of graph.rules.entries()) {
      if (!graph.isExpanded(start) || !graph.startsAt(rule, start)) continue;
      const allowance = { left: NODES_PER_START };
      for (const path of searchLoops(graph, rule, start, allowance)) {
        if (graph.place.items[path.end] !== graph.place.items[start]) continue;
        const edges = path.edges();
        const loop = edges.map((edge) => graph.moveOn(edge));
        const key = `${index} ${graph.place.items[start]} ${loop.join()}`;
        if (boundedWaits.has(key) || waitStepsLeft <= 0) continue;
        const turns = repeatLoop(graph, rule, start, edges, endlessTurns(edges.length));
        if (turns === Infinity) return { violation: rule.violation, leadIn: graph.pathTo(start), loop, grows: true };
        if (turns > BOUNDED_WAIT) {
          boundedWaits.add(key);
          waitStepsLeft -= turns * edges.length;
        } else nodesLeft -= (turns + 1) * edges.length;
      }
      nodesLeft -= NODES_PER_START - allowance.left;
    }
  }
  return undefined;
}

export function endlessTurns(loopLength: number): number {
  return Math.max(ENDLESS_TURNS, Math.ceil(ENDLESS_STEPS / loopLength));
}

/**
 * Repeats a path's moves while each keeps to what it did the first time, and each thread that the path leaves
 * asleep stays asleep. Gives the number of whole turns, or `Infinity` when it reached `wanted`.
 */
export function repeatLoop(graph: StateGraph, rule: LoopRule, start: number, edges: number[], wanted: number): number {
  const { machine, codec } = graph;
  graph.table.restore(start);
  const moving = edges.reduce((actors, edge) => actors | (1 << actorOf(graph.moveOn(edge))), 0);
  let sleepers = rule.fairTo & machine.actors() & ~moving & ~machine.resting();
  const script = edges.map((edge) => {
    const asleep = sleepers & ~graph.obliged.items[graph.edgeTarget.items[edge]];
    sleepers ^= asleep;
    return { move: graph.moveOn(edge), returns: graph.returnsOn(edge), thenAsleep: actorsIn(asleep) };
  });
  if (sleepers !== 0) return 0;

  const { work } = machine;
  let collectAt = 1 << 16;
  let turn = 0;
  try {
    for (; turn < wanted; turn++) {
      for (const { move, returns, thenAsleep } of script) {
        if (!(machine.actors() & (1 << actorOf(move))) || !machine.move(move) || machine.returned !== returns)
          return turn;
        for (const sleeper of thenAsleep) if (machine.move(sleeper)) return turn;
      }
      // Fairness is owed to a store buffer too, and one that the loop never empties would be passed over for ever.
      if (rule.fairTo & machine.actors() & ~moving & ~0xffff) return turn;
      if (machine.work - work > 200 * ENDLESS_STEPS) return turn;
      if (machine.top < collectAt) continue;
      codec.collectGarbage();
      // Collecting trims arrays, and the next push triples one again: a smaller factor would collect at every turn.
      collectAt = Math.max(collectAt, 5 * machine.top);
    }
    return Infinity;
  } catch (error) {
    if (!(error instanceof Fault || error instanceof Abandoned)) throw error;
    const hitLimit = error instanceof Fault && error.kind === "limit";
    return hitLimit && turn >= TURNS_BEFORE_A_LIMIT ? Infinity : turn;
  } finally {
    machine.work = work;
  }
}
