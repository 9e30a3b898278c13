// Explores a specification alone on a scenario, to see what its waits do there.
import { lineOf } from "../program/source.ts";
import type { Image } from "../runtime/image.ts";
import type { Call } from "../runtime/value.ts";
import { UsageError } from "../support/usage-error.ts";
import { UNFINISHED, type Specification, type Transition } from "./specification.ts";

/** A move is also tried without each other thread, so it counts once for each. */
const MAX_MOVES = 12_000;

export interface Waits {
  /** Whether every order of the calls was tried. */
  isComplete: boolean;
  /** The lines at which some call has to wait. */
  lines: Set<number>;
  /** A call that waits only because another has begun, and whether that other one can go on itself. */
  givingWay?: { method: string; line: number | null; toSleeper: boolean };
  /** Some call can return only because another has begun, as at a barrier. */
  needsWaiters: boolean;
}

interface Point {
  state: number;
  /** By thread: how many calls it has finished, where it waits, and the state if its present call had not begun. */
  done: number[];
  waitsAt: (number | null)[];
  without: (number | undefined)[];
  /** A `randomInt` was drawn on the way, so a wait may be only one of the things that the specification allows. */
  hasChosen: boolean;
}

/** The lines of its calls of `waitUntil`. */
export function linesOfWaits({ program }: Image): number[] {
  const sites = program.sites.filter(({ label }) => /(^|\.)waitUntil$/.test(label.join("")));
  return [...new Set(sites.map(({ line }) => line))].sort((a, b) => a - b);
}

export function exploreWaits(specification: Specification, threads: Call[][]): Waits {
  const waits: Waits = { isComplete: true, lines: new Set(), needsWaiters: false };
  const finishes = (outcomes: Transition[]): boolean => outcomes.some(({ result }) => result !== UNFINISHED);
  const advance = (state: number, thread: number, { done }: Point): Transition[] => {
    try {
      return specification.advance(state, thread, specification.callId(threads[thread][done[thread]]));
    } catch (error) {
      if (error instanceof UsageError) return [];
      throw error;
    }
  };

  function pointsAfter(point: Point, thread: number): Point[] {
    const { state, done, waitsAt, without, hasChosen } = point;
    const outcomes = advance(state, thread, point);
    const lineOfWait = ({ site }: Transition): number | null =>
      lineOf(specification.image.program, site) ?? waitsAt[thread];
    const otherwise = without.map((start, other) =>
      start === undefined || other === thread ? [] : advance(start, thread, point),
    );
    for (const [other, instead] of otherwise.entries()) {
      if (instead.length === 0 || outcomes.length === 0 || finishes(instead) === finishes(outcomes)) continue;
      if (finishes(outcomes)) waits.needsWaiters = true;
      else if (!hasChosen && !waits.givingWay?.toSleeper) {
        const toSleeper = !finishes(advance(state, other, point));
        waits.givingWay = { method: threads[thread][done[thread]].method, line: lineOfWait(outcomes[0]), toSleeper };
      }
    }
    return outcomes.map((outcome, choice) => {
      const isWaiting = outcome.result === UNFINISHED;
      const line = isWaiting ? lineOfWait(outcome) : null;
      if (line !== null) waits.lines.add(line);
      const own = isWaiting && specification.isWaiting(outcome.state, thread) ? (without[thread] ?? state) : undefined;
      const alike = otherwise.map((instead) =>
        instead[choice]?.result === outcome.result ? instead[choice].state : undefined,
      );
      return {
        state: outcome.state,
        done: isWaiting ? done : done.with(thread, done[thread] + 1),
        waitsAt: waitsAt.with(thread, line),
        without: alike.with(
          thread,
          specification.isWaiting(state, thread) && without[thread] === undefined ? undefined : own,
        ),
        hasChosen: hasChosen || outcomes.length > 1,
      };
    });
  }

  const each = <Item>(item: Item): Item[] => threads.map(() => item);
  const points: Point[] = [
    { state: specification.initial, done: each(0), waitsAt: each(null), without: each(undefined), hasChosen: false },
  ];
  const seen = new Set<string>();
  let moves = 0;
  for (const point of points) {
    for (const [thread, calls] of threads.entries()) {
      if (point.done[thread] === calls.length) continue;
      if ((moves += threads.length) > MAX_MOVES) return { ...waits, isComplete: false };
      for (const next of pointsAfter(point, thread))
        if (seen.size < seen.add(`${next.state} ${next.done}`).size) points.push(next);
    }
  }
  return waits;
}
