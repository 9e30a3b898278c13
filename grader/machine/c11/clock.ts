// What happens before a point of a run, as sets of facts. See docs/architecture.md, "Weak memory".
import type { Place } from "./place.ts";

/** A set, with one bit for each fact. A fact is about a write to an atomic, or a stretch of one thread between two releases. */
export type Facts = bigint;

/**
 * Stands for some `seq_cst` events, by the writes that they must follow in the total order. It has a write's `written`
 * bit if it follows a `seq_cst` write from there on, or a fence that happens after one. It has the `observed` bit if it
 * follows a fence that happens after any access from there on. An access that came before such a write would close a cycle.
 */
export type Follows = bigint;

export interface Clock {
  readonly facts: Facts;
  /** The `seq_cst` fences that happen before. */
  readonly fences: Follows;
  /** The `seq_cst` events that happen before, and whose thread went on to another place before it released. */
  readonly passed: Follows;
  /** By place: the `seq_cst` accesses of it that happen before. */
  readonly accesses: ReadonlyMap<Place, Follows>;
  /** All that a `seq_cst` fence here would come after. */
  readonly beforeFence: Follows;
}

export const BEGINNING: Clock = { facts: 0n, fences: 0n, passed: 0n, accesses: new Map(), beforeFence: 0n };

export function join(first: Clock, second: Clock): Clock {
  if (first === BEGINNING || first === second) return second;
  if (second === BEGINNING) return first;
  let { accesses } = first;
  for (const [place, follows] of second.accesses) accesses = withAccess(accesses, place, follows);
  return {
    facts: first.facts | second.facts,
    fences: first.fences | second.fences,
    passed: first.passed | second.passed,
    accesses,
    beforeFence: first.beforeFence | second.beforeFence,
  };
}

export function withAccess(accesses: Clock["accesses"], place: Place, follows: Follows): Clock["accesses"] {
  const known = accesses.get(place) ?? 0n;
  return (known | follows) === known ? accesses : new Map(accesses).set(place, known | follows);
}

export function knows({ facts }: Clock, needed: Facts): boolean {
  return (facts & needed) === needed;
}
