import { loadState } from "../../machine/c11/load-state.ts";
import type { WeakState } from "../../machine/c11/weak-state.ts";
import { NO_RELOCATION } from "../../machine/annex.ts";
import type { Observer, OrderedAccess } from "../../machine/observer.ts";
import type { PlainUse } from "../../runtime/fault.ts";
import type { Word } from "../../runtime/words.ts";
import type { Ordering } from "../../support/check-names.ts";
import type { Narrator } from "../narrator.ts";

/** Of a longer run, only the stale accesses and the atomics' writes are kept. */
const MAX_EVENTS = 50_000;
/** So many of the latest stale accesses are never folded away. */
const KEY_STALE_ACCESSES = 4;

export interface Origin {
  /** The index of the step that it is part of. */
  step: number;
  thread: number;
  site: number;
}

export interface LoggedWrite {
  values: readonly Word[];
  /** Null for one that was made before the first step, or in a leap. */
  origin: Origin | null;
  /** The machine has put an equal update in its place. */
  isReplaced?: boolean;
}

export interface AtomicEvent extends Origin {
  type: "atomic";
  access: OrderedAccess;
  /** The write that it read or followed, and those that came after that one. */
  met: LoggedWrite;
  missed: LoggedWrite[];
}

export type WeakEvent =
  | AtomicEvent
  | (Origin & { type: "fence"; ordering: Ordering })
  | (Origin & { type: "plain"; use: PlainUse; isStep: boolean; text: () => string })
  | (Origin & { type: "made"; start: number; end: number })
  | (Origin & { type: "start"; child: number });

/** A narrated run under C11 as events, so that it can be put into words, and replayed with other orderings. */
export class EventLog {
  readonly events: WeakEvent[] = [];
  /** By step. */
  readonly staleAccesses = new Map<number, AtomicEvent>();
  /** By address. */
  readonly allocationSites = new Map<number, number>();
  /** By position: the source text of its latest access, from the submission's code if there has been one. */
  readonly labels = new Map<number, { site: number; text: () => string }>();
  /** No write, and nothing that orders threads, is missing from `events`. */
  isWhole = true;
  /** By position, in modification order. */
  private readonly writes = new Map<number, LoggedWrite[]>();
  private readonly start: number[];

  readonly hooks: Observer = {
    ordered: (access) => this.ordered(access),
    fenced: (ordering) => this.add({ type: "fence", ...this.here(), ordering }),
    checked: (use, isStep) => this.checked(use, isStep),
    allocated: (address) => void this.allocationSites.set(address, this.narrator.runtime.site),
    made: (start, end) => this.add({ type: "made", ...this.here(), start, end }),
    started: (child) => this.add({ type: "start", ...this.here(), child }),
  };

  constructor(private readonly narrator: Narrator) {
    this.start = this.save();
  }

  /** A copy of the state before the first step. */
  firstState(): WeakState {
    return this.load(this.start);
  }

  /** A copy of the machine's state. */
  currentState(): WeakState {
    return this.load(this.save());
  }

  latestStaleSteps(): number[] {
    return [...this.staleAccesses.keys()].slice(-KEY_STALE_ACCESSES);
  }

  /** Only the last turn of a leap is heard. The others did the same, so they matter only if it wrote. */
  leapt(): void {
    const { step } = this.here();
    if (this.events.some((event) => event.step === step && event.type === "atomic" && event.access.stored))
      this.isWhole = false;
  }

  /** For an access that has not been logged yet. */
  writeMetBy({ address, offset, values }: OrderedAccess): Pick<AtomicEvent, "met" | "missed"> {
    const writes = this.writes.get(address + offset) ?? [];
    const found: LoggedWrite[] = [];
    let at = writes.length - 1;
    for (const expected of values.toReversed()) {
      for (; found.length > 0 && writes[at]?.isReplaced; at--) found.unshift(writes[at]);
      const isKnown = writes[at]?.values.every((word, index) => word === expected[index]);
      found.unshift(isKnown ? writes[at--] : { values: expected, origin: null });
    }
    return { met: found[0], missed: found.slice(1) };
  }

  private save(): number[] {
    return this.narrator.runtime.annex!.save(NO_RELOCATION);
  }

  private load(saved: number[]): WeakState {
    return loadState(saved, 0, this.narrator.runtime.image.uses("fence"));
  }

  private here(): Origin {
    const { steps, runtime } = this.narrator;
    return { step: steps.length - 1, thread: runtime.thread, site: runtime.site };
  }

  private add(event: WeakEvent): void {
    if (this.events.length < MAX_EVENTS) this.events.push(event);
    else this.isWhole = false;
  }

  private checked(use: PlainUse, isStep: boolean): void {
    const origin = this.here();
    if (this.events.length >= MAX_EVENTS) this.isWhole = false;
    else this.add({ type: "plain", ...origin, use, isStep, text: this.narrator.sites.laterTextAt(origin.site) });
  }

  private ordered(access: OrderedAccess): void {
    const { address, offset, site, stored, behind, merged, isInPrimitive } = access;
    const { sites, driver } = this.narrator;
    const position = address + offset;
    const origin = { ...this.here(), site };
    const event: AtomicEvent = { type: "atomic", ...origin, access, ...this.writeMetBy(access) };
    const { met, missed } = event;
    this.add(event);
    if (behind > 0) this.staleAccesses.set(origin.step, event);
    if (!isInPrimitive && (!this.labels.has(position) || !driver?.hasSite(site)))
      this.labels.set(position, { site, text: sites.laterTextAt(site) });

    const writes = this.writes.get(position) ?? this.writes.set(position, []).get(position)!;
    const index = writes.lastIndexOf(met);
    const own = stored ? [{ values: stored, origin }] : [];
    met.isReplaced ||= merged;
    if (index >= 0) writes.splice(index + 1, Infinity, ...own, ...missed);
    else writes.splice(0, Infinity, met, ...own, ...missed);
  }
}
