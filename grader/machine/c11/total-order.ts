// RC11 asks only that its order on `seq_cst` events has no cycle. That order need not be the one in which they ran: an
// access of an old write comes before events that are already there. So it is kept transitively closed, in `Follows` sets.
import { BEGINNING, type Clock, type Follows } from "./clock.ts";
import { factsAfter, type Place } from "./place.ts";
import type { View } from "./view.ts";

interface Holders {
  places: ReadonlyMap<number, Place>;
  views: ReadonlyMap<number, View>;
  hasFences: boolean;
}

/** An event at this index of the place has put `sources`, of which `fences` are a part, before all the later writes. */
export function addEdges(
  { places, views, hasFences }: Holders,
  place: Place,
  index: number,
  sources: Follows,
  fences: Follows,
): void {
  for (const later of place.writes.slice(index + 1)) {
    later.sources |= sources;
    later.fences |= fences;
    later.earlierFences |= fences;
  }
  const { written, observed } = factsAfter(place, index);
  const gainedBy = (set: bigint): Follows => ((set & written) !== 0n ? sources : (set & observed) !== 0n ? fences : 0n);
  const closed = (follows: Follows): Follows => follows | gainedBy(follows);
  const closedClock = (clock: Clock): Clock =>
    clock === BEGINNING
      ? clock
      : {
          facts: clock.facts,
          fences: closed(clock.fences),
          passed: closed(clock.passed),
          accesses: mapValues(clock.accesses, closed),
          beforeFence: hasFences ? closed(clock.beforeFence) | gainedBy(clock.facts) : 0n,
        };

  for (const view of views.values()) {
    view.clock = closedClock(view.clock);
    view.acquirable = closedClock(view.acquirable);
    view.atFence = closedClock(view.atFence);
    view.atRelease = mapValues(view.atRelease, closedClock);
    view.sequence = closed(view.sequence);
  }
  for (const { writes } of places.values()) {
    for (const write of writes) {
      write.released = closedClock(write.released);
      write.sources = closed(write.sources);
      write.fences = closed(write.fences);
      write.earlierFences = closed(write.earlierFences);
    }
  }
}

function mapValues<Value>(map: ReadonlyMap<Place, Value>, change: (value: Value) => Value): ReadonlyMap<Place, Value> {
  return map.size === 0 ? map : new Map([...map].map(([place, value]) => [place, change(value)]));
}
