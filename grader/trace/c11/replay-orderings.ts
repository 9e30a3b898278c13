// Runs a log's events again on the machine's own rules, each access meeting the same write as before.
import { knows, type Facts } from "../../machine/c11/clock.ts";
import type { Execution } from "../../machine/c11/execution.ts";
import { moveTo, type View } from "../../machine/c11/view.ts";
import type { Ordering } from "../../support/check-names.ts";
import type { AtomicEvent, EventLog, WeakEvent } from "./event-log.ts";

/** It equals no value, so the machine merges no updates, and keeps one write for each that the log has. */
const UNEQUAL = [NaN];

export interface Replayed {
  /** The first access that could not have met its write. */
  forbidden?: AtomicEvent;
  /** Otherwise: those of the watched events that do not happen before the end of the last thread to move. */
  unordered: WeakEvent[];
}

/** `orderingAt` gives the ordering to use in place of the one that a site had. */
export function replayOrderings(
  log: EventLog,
  lastThread: number,
  watched: ReadonlySet<WeakEvent>,
  orderingAt: (site: number, used: Ordering) => Ordering = (_, used) => used,
): Replayed {
  const { execution } = log.firstState();
  const stamps = new Map<WeakEvent, Facts>();
  execution.maxWrites = Infinity;
  for (const event of log.events) {
    const view = execution.views.get(event.thread)!;
    if (watched.has(event)) stamps.set(event, execution.stamp(view));
    if (event.type === "start") execution.start(event.child, view);
    else if (event.type === "fence") execution.fence(view, orderingAt(event.site, event.ordering));
    else if (event.type === "plain" && event.isStep) moveTo(view, null);
    else if (event.type === "atomic" && !perform(execution, view, event, orderingAt(event.site, event.access.ordering)))
      return { forbidden: event, unordered: [] };
  }
  const { clock } = execution.views.get(lastThread)!;
  return { unordered: [...stamps].flatMap(([event, stamp]) => (knows(clock, stamp) ? [] : event)) };
}

function perform(execution: Execution, view: View, { access, missed }: AtomicEvent, ordering: Ordering): boolean {
  const { address, offset, kind, stored, isInPrimitive, isPlain } = access;
  const place = execution.places.get(address + offset) ?? execution.addPlace(address, offset, UNEQUAL);
  const index = place.writes.length - 1 - missed.length;
  const reads = kind !== "store";
  if (!execution.allows(view, place, index, reads, stored !== null, ordering)) return false;
  execution.perform(view, place, index, {
    reads,
    values: stored && UNEQUAL,
    ordering,
    isPlain: isPlain && ordering === "relaxed",
    hidesOlder: isInPrimitive,
    continues: isInPrimitive,
  });
  return true;
}
