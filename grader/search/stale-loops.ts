// Under C11 a thread that keeps using an atomic sees its latest write in the end. So a loop may have a stale access only if
// that thread has a fresh one of the same atomic in it too.
// Edges name an atomic by its position, which another may have in the next state. So a loop is also run, with nothing moving.
import { actorOf, type Move } from "../machine/move.ts";
import { MAX_THREADS } from "../program/limits.ts";
import type { StateGraph } from "./state-graph.ts";

/** Names the thread and the atomic. */
function useOn(graph: StateGraph, edge: number): number {
  return graph.edgeAtomic!.items[edge] * MAX_THREADS + actorOf(graph.moveOn(edge));
}

/** The stale ones of these edges that a fresh one among them excuses. */
export function excusedAmong(graph: StateGraph, edges: readonly number[]): number[] {
  const named = edges.filter((edge) => graph.edgeAtomic?.items[edge]);
  const fresh = new Set(named.filter((edge) => !graph.isStale(edge)).map((edge) => useOn(graph, edge)));
  return named.filter((edge) => graph.isStale(edge) && fresh.has(useOn(graph, edge)));
}

/** Whether, in one real turn of the loop from `start`, each stale access has its fresh one. */
export function seesEveryLatest(
  { table, runner, edgeAtomic }: StateGraph,
  start: number,
  loop: readonly Move[],
): boolean {
  if (!edgeAtomic) return true;
  const [stale, fresh] = [new Set<number>(), new Set<number>()];
  table.restore(start);
  for (const move of loop) {
    const { atomic } = runner.move(move);
    if (atomic) (atomic.isStale ? stale : fresh).add(atomic.place * MAX_THREADS + actorOf(move));
  }
  return [...stale].every((use) => fresh.has(use));
}

/** Adds detours to a loop from `start`, until each stale edge has its excuse. `inner` are the edges of its component. */
export function withExcuses(graph: StateGraph, start: number, loop: number[], inner: number[]): number[] {
  const excused = new Set(excusedAmong(graph, loop));
  const stale = loop.find((edge) => graph.isStale(edge) && !excused.has(edge));
  if (stale === undefined) return loop;
  const mayTake = new Set(inner);
  const isFresh = (edge: number): boolean => !graph.isStale(edge) && useOn(graph, edge) === useOn(graph, stale);
  const targetOf = (edge: number): number => graph.edgeTarget.items[edge];
  const there = pathThrough(graph, start, mayTake, isFresh);
  const turn = targetOf(there.at(-1)!);
  const back = turn === start ? [] : pathThrough(graph, turn, mayTake, (edge) => targetOf(edge) === start);
  return withExcuses(graph, start, [...loop, ...there, ...back], inner);
}

/** The shortest that ends with a wanted edge. */
function pathThrough(
  graph: StateGraph,
  from: number,
  mayTake: Set<number>,
  isWanted: (edge: number) => boolean,
): number[] {
  const paths = new Map<number, number[]>([[from, []]]);
  for (const [state, path] of paths) {
    for (let edge = graph.firstEdge.items[state]; edge < graph.endEdge.items[state]; edge++) {
      if (!mayTake.has(edge)) continue;
      if (isWanted(edge)) return [...path, edge];
      if (!paths.has(graph.edgeTarget.items[edge])) paths.set(graph.edgeTarget.items[edge], [...path, edge]);
    }
  }
  throw new Error("A component is not connected.");
}
