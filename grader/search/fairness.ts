// What a loop owes to the actors that a rule is fair to. Weak fairness is met by an actor that moves, or that at some
// point cannot. Strong fairness is met only by one that moves, or that never can.
import { actorOf, EVERY_ACTOR } from "../machine/move.ts";
import type { LoopRule } from "./property.ts";
import type { StateGraph } from "./state-graph.ts";

/** What a path still owes under weak fairness: the actors that have neither moved nor been excused. */
export function owedAt(
  graph: StateGraph,
  rule: LoopRule,
  state: number,
  owed: number = rule.mustMove | rule.fairTo,
): number {
  return owed & (rule.mustMove | graph.obliged.items[state]);
}

export function owedAfter(graph: StateGraph, rule: LoopRule, edge: number, owed: number): number {
  const others = owed & ~(1 << actorOf(graph.moveOn(edge)));
  return owedAt(graph, rule, graph.edgeTarget.items[edge], graph.renamingOn(edge)?.actors(others) ?? others);
}

/** Whether repeating the path from `start` keeps to the rule's fairness, and moves all who must move. */
export function isFair(graph: StateGraph, rule: LoopRule, start: number, edges: readonly number[]): boolean {
  if (edges.reduce((owed, edge) => owedAfter(graph, rule, edge, owed), owedAt(graph, rule, start)) !== 0) return false;
  if (!rule.isStronglyFair) return true;
  let [able, moved] = [graph.obliged.items[start], 0];
  for (const edge of edges) {
    able |= graph.obliged.items[graph.edgeTarget.items[edge]];
    moved |= 1 << actorOf(graph.moveOn(edge));
  }
  return (rule.fairTo & able & ~moved) === 0;
}

/**
 * The rules for code with timed waits. A thread that times out, takes a lock and waits again holds that lock for a tiny
 * share of real time, so only a strongly fair loop may have time-outs: it must not keep the others out for ever.
 * The same goes for a thread that sleeps or yields between its looks, but only in a standstill: a `sleep` in each call
 * must not excuse a lock that lets others pass a thread for ever.
 */
export function allowingForTime(rules: LoopRule[]): LoopRule[] {
  return rules.flatMap((rule) =>
    rule.fairTo === EVERY_ACTOR && !rule.isStronglyFair
      ? [
          { ...rule, forbidsTimeOuts: true, forbidsStandingAside: rule.violation.kind === "stuck" },
          { ...rule, isStronglyFair: true },
        ]
      : [rule],
  );
}
