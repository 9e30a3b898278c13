import { actorOf, actorsIn, EVERY_ACTOR } from "../machine/move.ts";
import { owedAfter, owedAt } from "./fairness.ts";
import type { Witness } from "./finding.ts";
import type { LoopRule } from "./property.ts";
import { excusedAmong, seesEveryLatest, withExcuses } from "./stale-loops.ts";
import type { StateGraph } from "./state-graph.ts";
import { orbitsIn } from "./symmetry/orbits.ts";

const NO_COMPONENT = -1;
const ENDLESS = { left: Infinity };

/** The earliest state from which a loop breaks one of the graph's rules, with a short such loop. One with no stale access comes first. */
export function findCycle(graph: StateGraph): Witness | undefined {
  const witness = findLoop(graph);
  if (witness || !graph.edgeAtomic) return witness;
  const excusable = new Set(excusedAmong(graph, [...new Array(graph.edgeTarget.length).keys()]));
  const stale = excusable.size > 0 ? findLoop(graph, excusable) : undefined;
  graph.excused = new Set();
  return stale;
}

function fairComponents(graph: StateGraph, rule: LoopRule): Int32Array {
  return rule.isStronglyFair ? stronglyFairComponents(graph, rule) : components(graph, rule);
}

function innerEdges(graph: StateGraph, rule: LoopRule, component: Int32Array): Map<number, number[]> {
  const edges = new Map<number, number[]>();
  forEachInnerEdge(graph, rule, component, (id, edge) => (edges.get(id) ?? edges.set(id, []).get(id)!).push(edge));
  return edges;
}

/** Cuts out the stale edges that have no excuse in their component, until all that are left have one. */
function componentsWithStaleEdges(graph: StateGraph, rule: LoopRule, excusable: ReadonlySet<number>): Int32Array {
  graph.excused = excusable;
  for (;;) {
    const component = fairComponents(graph, rule);
    const inner = [...innerEdges(graph, rule, component).values()];
    graph.excused = new Set(inner.flatMap((edges) => excusedAmong(graph, edges)));
    if (inner.every((edges) => edges.every((edge) => graph.allows(rule, edge)))) return component;
  }
}

/** The loop has no stale edges but `excusable` ones. */
function findLoop(graph: StateGraph, excusable?: ReadonlySet<number>): Witness | undefined {
  let best: { rule: LoopRule; start: number; component: Int32Array; excused: ReadonlySet<number> } | undefined;
  for (const rule of graph.rules) {
    const component = excusable ? componentsWithStaleEdges(graph, rule, excusable) : fairComponents(graph, rule);
    const start = earliestStart(graph, rule, component);
    if (start >= 0 && (!best || start < best.start)) best = { rule, start, component, excused: graph.excused };
  }
  if (!best) return undefined;
  const { rule, start, component } = best;
  graph.excused = best.excused;
  const isInside = (state: number): boolean => component[state] === component[start];
  // A loop that moves every actor that can move anywhere in the component is strongly fair, whichever states it passes.
  const loop = rule.isStronglyFair
    ? searchLoops(
        graph,
        { ...rule, mustMove: EVERY_ACTOR },
        start,
        ENDLESS,
        isInside,
        moversOwed(graph, rule, component, start),
      )
    : searchLoops(graph, rule, start, ENDLESS, isInside);
  for (const { end, edges } of loop) {
    if (end !== start) continue;
    const inner = excusable ? innerEdges(graph, rule, component).get(component[start])! : [];
    const moves = withExcuses(graph, start, edges(), inner).map((edge) => graph.moveOn(edge));
    if (!excusable || seesEveryLatest(graph, start, moves))
      return { violation: rule.violation, leadIn: graph.pathTo(start), loop: moves };
    graph.search.gaps.add("stale-loops");
    return undefined;
  }
  throw new Error("A fair component has no fair loop.");
}

/** By their names at `start`: the actors that must move, or that can somewhere in its component. */
function moversOwed(graph: StateGraph, rule: LoopRule, component: Int32Array, start: number): number {
  const orbitsOf = orbitsIn(graph, rule, component);
  let able = 0;
  for (let state = 0; state < component.length; state++)
    if (component[state] === component[start]) able |= orbitsOf(state, graph.obliged.items[state]);
  return actorsIn(rule.fairTo).reduce(
    (owed, actor) => owed | (orbitsOf(start, 1 << actor) & able && 1 << actor),
    rule.mustMove,
  );
}

/** A component holds a fair loop exactly when the tour of all its edges is fair. */
function earliestStart(graph: StateGraph, rule: LoopRule, component: Int32Array): number {
  const orbitsOf = orbitsIn(graph, rule, component);
  const due = rule.mustMove | rule.fairTo;
  const owed = new Map<number, number>();
  forEachInnerEdge(graph, rule, component, (id, edge) => {
    const paid = orbitsOf(graph.edgeTarget.items[edge], due & ~owedAfter(graph, rule, edge, due));
    owed.set(id, (owed.get(id) ?? due) & ~paid);
  });
  return component.findIndex((id, state) => owed.get(id) === 0 && graph.startsAt(rule, state));
}

/**
 * Components in which every actor that can move somewhere also moves somewhere. No strongly fair loop passes a state
 * where an actor can move that never does in that component, so such states are cut out until none is left.
 */
function stronglyFairComponents(graph: StateGraph, rule: LoopRule): Int32Array {
  const isCut = new Uint8Array(graph.table.count);
  for (;;) {
    const component = components(graph, rule, isCut);
    const orbitsOf = orbitsIn(graph, rule, component);
    const movers = new Map<number, number>();
    forEachInnerEdge(graph, rule, component, (id, edge, state) =>
      movers.set(id, (movers.get(id) ?? 0) | orbitsOf(state, 1 << actorOf(graph.moveOn(edge)))),
    );
    let hasCut = false;
    component.forEach((id, state) => {
      if (!movers.has(id) || isCut[state]) return;
      if (!(orbitsOf(state, rule.fairTo & graph.obliged.items[state]) & ~movers.get(id)!)) return;
      isCut[state] = 1;
      hasCut = true;
    });
    if (!hasCut) return component.map((id, state) => (isCut[state] ? NO_COMPONENT : id));
  }
}

function forEachInnerEdge(
  graph: StateGraph,
  rule: LoopRule,
  component: Int32Array,
  visit: (id: number, edge: number, from: number) => void,
): void {
  for (let state = 0; state < component.length; state++) {
    const id = component[state];
    if (id === NO_COMPONENT) continue;
    for (let edge = graph.firstEdge.items[state]; edge < graph.endEdge.items[state]; edge++)
      if (component[graph.edgeTarget.items[edge]] === id && graph.allows(rule, edge)) visit(id, edge, state);
  }
}

/** Tarjan's strongly connected components over the edges that the rule allows, without recursion. No edge enters a state that `isCut`. */
function components(graph: StateGraph, rule: LoopRule, isCut?: Uint8Array): Int32Array {
  const { count } = graph.table;
  const component = new Int32Array(count).fill(-1);
  const visitedAt = new Int32Array(count);
  const lowest = new Int32Array(count);
  const nextEdge = graph.firstEdge.items.slice(0, count);
  const open: number[] = [];
  let clock = 0;
  for (let root = 0; root < count; root++) {
    if (visitedAt[root] > 0) continue;
    for (const path = [root]; path.length > 0;) {
      const state = path[path.length - 1];
      if (visitedAt[state] === 0) {
        visitedAt[state] = lowest[state] = ++clock;
        open.push(state);
      }
      if (nextEdge[state] < graph.endEdge.items[state]) {
        const edge = nextEdge[state]++;
        const target = graph.edgeTarget.items[edge];
        if (!graph.allows(rule, edge) || isCut?.[target]) continue;
        if (visitedAt[target] === 0) path.push(target);
        else if (component[target] < 0) lowest[state] = Math.min(lowest[state], visitedAt[target]);
        continue;
      }
      path.pop();
      if (lowest[state] === visitedAt[state]) while (component[state] < 0) component[open.pop()!] = state;
      else lowest[path[path.length - 1]] = Math.min(lowest[path[path.length - 1]], lowest[state]);
    }
  }
  return component;
}

export interface FairPath {
  end: number;
  edges(): number[];
}

/** Paths from `start` that owe the rule nothing, shortest first, one for each end. Each node that is visited uses up allowance. */
export function* searchLoops(
  graph: StateGraph,
  rule: LoopRule,
  start: number,
  allowance: { left: number },
  mayVisit: (state: number) => boolean = () => true,
  due: number = owedAt(graph, rule, start),
): Generator<FairPath> {
  const nodes = [{ state: start, owed: due, previous: -1, edge: -1 }];
  const seen = new Map<number, number[]>();
  const edgesTo = (index: number): number[] => {
    const edges: number[] = [];
    for (let node = nodes[index]; node.previous >= 0; node = nodes[node.previous]) edges.push(node.edge);
    return edges.reverse();
  };
  for (let index = 0; index < nodes.length && allowance.left-- > 0; index++) {
    const { state, owed } = nodes[index];
    if (index > 0 && owed === 0) yield { end: state, edges: () => edgesTo(index) };
    for (let edge = graph.firstEdge.items[state]; edge < graph.endEdge.items[state]; edge++) {
      const target = graph.edgeTarget.items[edge];
      if (!graph.allows(rule, edge) || !mayVisit(target)) continue;
      const stillOwed = owedAfter(graph, rule, edge, owed);
      const earlier = seen.get(target) ?? [];
      if (earlier.some((other) => (other & stillOwed) === other)) continue;
      seen.set(target, [...earlier, stillOwed]);
      nodes.push({ state: target, owed: stillOwed, previous: index, edge });
    }
  }
}
