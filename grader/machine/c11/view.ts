import type { Ordering } from "../../support/check-names.ts";
import { BEGINNING, type Clock, type Facts, type Follows } from "./clock.ts";
import type { Place } from "./place.ts";

/** What one live thread has seen. Its fields are replaced and never changed, so a shallow copy keeps it. */
export interface View {
  clock: Clock;
  /** What its relaxed reads would have acquired, and an acquire fence will. */
  acquirable: Clock;
  /** Its clock at its latest release fence, and by place at its latest release there. Its relaxed writes pass these on. */
  atFence: Clock;
  atRelease: ReadonlyMap<Place, Clock>;
  /** What its next `seq_cst` event comes after, wherever that is. */
  sequence: Follows;
  /** Where its latest event was, if that was an atomic access. */
  lastPlace: Place | null;
  /** Set if that was an idle update, with this ordering, and the thread has done nothing since. */
  idledWith: Ordering | null;
  /** The fact for all that it has done since it last released; 0 until one is needed. */
  stretch: Facts;
}

export function newView(clock: Clock): View {
  return {
    clock,
    acquirable: BEGINNING,
    atFence: BEGINNING,
    atRelease: new Map(),
    sequence: 0n,
    lastPlace: null,
    idledWith: null,
    stretch: 0n,
  };
}

/**
 * Comes before each event. RC11 orders two `seq_cst` events at different places by happens-before only if the first is
 * followed, and the second preceded, by an event of its own thread at another place.
 */
export function moveTo(view: View, place: Place | null): void {
  if (place !== null && place === view.lastPlace) return;
  view.lastPlace = place;
  view.idledWith = null;
  if (view.sequence === view.clock.passed) return;
  view.sequence |= view.clock.passed;
  view.clock = { ...view.clock, passed: view.sequence };
}

/** The clock that it hands to others. What it does afterwards is not among those facts. */
export function release(view: View): Clock {
  view.stretch = 0n;
  return view.clock;
}
