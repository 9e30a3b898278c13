// RC11 (Lahav and others, 2017) as a machine. It has no cycle of program order and reads-from, so events can be added one
// at a time. Each picks the write that it reads or comes right after, among those that the axioms allow.
import type { Word } from "../../runtime/words.ts";
import type { Ordering } from "../../support/check-names.ts";
import { BEGINNING, join, withAccess, type Clock, type Facts, type Follows } from "./clock.ts";
import { factsAfter, firstWrite, floorOf, type Place, type Write } from "./place.ts";
import { addEdges } from "./total-order.ts";
import { moveTo, newView, release, type View } from "./view.ts";

/** A place with more forgets its oldest, which leaves a gap in the search. */
export const MAX_WRITES = 16;

export interface AtomicEvent {
  reads: boolean;
  /** What it writes. Null for a load, and for a compare-and-set that fails. */
  values: readonly Word[] | null;
  ordering: Ordering;
  /** Java's `getPlain` or `setPlain`. */
  isPlain?: boolean;
  /** No thread may read an older write afterwards. */
  hidesOlder?: boolean;
  /** It passes on what the write before it released, as an update does, although it does not read that. */
  continues?: boolean;
}

/** An update `merged` if it took the place of the idle one that it read. A write `overflowed` if its place forgot one. */
export type Effect = "added" | "merged" | "overflowed";

export function acquires(ordering: Ordering): boolean {
  return ordering !== "relaxed" && ordering !== "release";
}

export function releases(ordering: Ordering): boolean {
  return ordering !== "relaxed" && ordering !== "acquire";
}

/** The atomics of a run, and what each thread has seen of them. It knows nothing of the heap. */
export class Execution {
  /** By the position of the first word. A place that is not here has one write, which everyone has seen. */
  places = new Map<number, Place>();
  /** By thread, for those that are alive. */
  views = new Map<number, View>();
  /** How many facts have been given out. */
  factCount = 0;
  maxWrites: number = MAX_WRITES;

  /** Code with no fence spares the states all that only a fence would look at. */
  constructor(readonly hasFences: boolean) {}

  private newFact(): Facts {
    return 1n << BigInt(this.factCount++);
  }

  /** The fact by which others will know that what the thread does now has happened. */
  stamp(view: View): Facts {
    view.idledWith = null;
    if (view.stretch === 0n) {
      view.stretch = this.newFact();
      view.clock = { ...view.clock, facts: view.clock.facts | view.stretch };
    }
    return view.stretch;
  }

  start(thread: number, parent?: View): void {
    if (parent) moveTo(parent, null);
    this.views.set(thread, newView(parent ? release(parent) : BEGINNING));
  }

  addPlace(address: number, offset: number, values: readonly Word[]): Place {
    const place = { address, offset, writes: [firstWrite(values)] };
    this.places.set(address + offset, place);
    return place;
  }

  /** Whether an event may read the write at this index, or come right after it. The latest is always allowed. */
  allows(view: View, place: Place, index: number, reads: boolean, writes: boolean, ordering: Ordering): boolean {
    if (index === place.writes.length - 1) return true;
    if (index < floorOf(place, view.clock) || (writes && place.writes[index + 1].isUpdate)) return false;
    const trial = { ...view };
    const sources = this.arrive(trial, place, place.writes[index], reads, writes, ordering);
    const later = factsAfter(place, index);
    return (sources & later.written) === 0n && (trial.clock.fences & later.observed) === 0n;
  }

  /** Takes the thread up to the event. Gives what the event puts before later writes in the total order. */
  private arrive(view: View, place: Place, met: Write, reads: boolean, writes: boolean, ordering: Ordering): Follows {
    moveTo(view, place);
    if (reads && acquires(ordering)) view.clock = join(view.clock, met.released);
    else if (reads && this.hasFences) view.acquirable = join(view.acquirable, met.released);
    const { fences, accesses } = view.clock;
    if (ordering !== "seq_cst") return fences;
    return view.sequence | fences | (accesses.get(place) ?? 0n) | (writes ? met.sources : 0n);
  }

  /** Adds an event that `allows` has let through. */
  perform(view: View, place: Place, index: number, event: AtomicEvent): Effect {
    const { reads, values, ordering, hidesOlder } = event;
    const { writes } = place;
    const met = writes[index];
    const isIdle = reads && values !== null && !hidesOlder && values.every((value, at) => value === met.values[at]);
    const merges = isIdle && met.isIdle && repeatsItself(view, place, index, ordering);
    const isNew = values !== null && !merges;
    const [written, observed] = !isNew ? [met.written, met.observed] : this.factsOfWrite(hidesOlder);

    let sources = this.arrive(view, place, met, reads, values !== null, ordering);
    if (ordering === "seq_cst" && values !== null) sources |= written;
    const { fences } = view.clock;
    const beforeFence = (values === null ? met.earlierFences : met.sources) | (ordering === "seq_cst" ? sources : 0n);
    if (ordering === "seq_cst") view.sequence = sources;
    view.clock = {
      ...view.clock,
      facts: view.clock.facts | observed | (values !== null && this.hasFences ? written : 0n),
      accesses: ordering === "seq_cst" ? withAccess(view.clock.accesses, place, sources) : view.clock.accesses,
      beforeFence: this.hasFences ? view.clock.beforeFence | beforeFence : 0n,
    };
    view.idledWith = isIdle ? ordering : null;

    if (values === null) {
      met.sources |= sources;
      met.fences |= fences;
      met.isIdle = false;
    } else {
      const own = event.isPlain ? BEGINNING : this.releasedBy(view, place, event);
      writes.splice(merges ? index : ++index, merges ? 1 : 0, {
        values,
        written,
        observed,
        released: reads || event.continues ? join(own, met.released) : own,
        isUpdate: reads,
        isIdle,
        isPlain: event.isPlain ?? false,
        sources: met.sources | sources,
        fences: met.fences | fences,
        earlierFences: met.fences | fences,
      });
    }
    if (index < writes.length - 1 && sources !== 0n) addEdges(this, place, index, sources, fences);
    return merges ? "merged" : isNew ? this.trim(place, hidesOlder) : "added";
  }

  private factsOfWrite(isOldest?: boolean): [written: Facts, observed: Facts] {
    return isOldest ? [0n, 0n] : [this.newFact(), this.newFact()];
  }

  private releasedBy(view: View, place: Place, { ordering, continues }: AtomicEvent): Clock {
    if (!releases(ordering)) return join(view.atFence, view.atRelease.get(place) ?? BEGINNING);
    const clock = release(view);
    // No relaxed write follows one inside a primitive.
    if (!continues) view.atRelease = new Map(view.atRelease).set(place, clock);
    return clock;
  }

  private trim(place: Place, hidesOlder?: boolean): Effect {
    const { writes } = place;
    if (!hidesOlder && writes.length > this.maxWrites) this.forgetUnreadable(place);
    const excess = writes.length - (hidesOlder ? 1 : this.maxWrites);
    if (excess <= 0) return "added";
    writes.splice(0, excess);
    for (const view of this.views.values()) if (view.lastPlace === place) view.idledWith = null;
    return hidesOlder ? "added" : "overflowed";
  }

  /** Drops the writes that every live thread has seen past. That changes no thread's options. */
  forgetUnreadable(place: Place): void {
    let oldest = place.writes.length - 1;
    for (const { clock } of this.views.values()) if (oldest > 0) oldest = Math.min(oldest, floorOf(place, clock));
    if (oldest > 0) place.writes.splice(0, oldest);
  }

  fence(view: View, ordering: Ordering): void {
    if (ordering === "relaxed") return;
    moveTo(view, null);
    if (acquires(ordering)) [view.clock, view.acquirable] = [join(view.clock, view.acquirable), BEGINNING];
    if (ordering === "seq_cst") {
      const { clock } = view;
      // A write that it has seen is one that it follows, and the two kinds of set use the same bits for that.
      const follows = (view.sequence |= clock.beforeFence | clock.facts);
      view.clock = { ...clock, fences: clock.fences | follows, beforeFence: follows };
    }
    if (releases(ordering)) [view.atFence, view.atRelease] = [release(view), new Map()];
  }
}

/**
 * Whether the thread's previous event was the same idle update, earlier in this unbroken row of updates. The new one then
 * releases nothing new, so it can take the place of the write that it reads, and a test-and-set loop has few states.
 */
function repeatsItself(view: View, place: Place, index: number, ordering: Ordering): boolean {
  if (view.lastPlace !== place || view.idledWith !== ordering) return false;
  return place.writes.slice(floorOf(place, view.clock) + 1, index + 1).every(({ isUpdate }) => isUpdate);
}
