import { NONE, SHAPE } from "../../program/program.ts";
import { Fault, Race } from "../../runtime/fault.ts";
import { matches } from "../../runtime/runtime.ts";
import { HOLE, isReference, shapeIn, SHARED, SUSPENDED, UNDEFINED, type Word } from "../../runtime/words.ts";
import { ORDERINGS, type Ordering } from "../../support/check-names.ts";
import { Thaw, WEAK_ORDERINGS } from "../frozen-memory.ts";
import type { AccessKind } from "../observer.ts";
import { join, type Clock } from "./clock.ts";
import { acquires } from "./execution.ts";
import { floorOf, type Place } from "./place.ts";
import { RaceChecks } from "./race-checks.ts";
import { moveTo, type View } from "./view.ts";
import { describeWithheld, describeWithheldInJava } from "./withheld.ts";

/** What the library has said that its next load or store is part of. */
interface Announcement {
  kind: AccessKind;
  ordering: Ordering;
  isPlain: boolean;
  site: number;
  /** The words of the place. */
  width: number;
  /** What a compare-and-set must find in them. The hole matches anything. */
  expected?: Word[];
}

/** An access whose write has been picked, while the library's code for it runs. */
interface OpenAccess extends Announcement {
  place: Place;
  index: number;
  stored: Word[] | null;
}

/**
 * Turns the library's loads and stores into events. An atomic's method announces its access, and the scheduler then picks
 * the write that it meets. Any other load or store is inside a primitive such as a mutex: it is `seq_cst`, and meets the latest.
 */
export abstract class AtomicAccesses extends RaceChecks {
  private announced: Announcement | null = null;
  private open: OpenAccess | null = null;
  /** These take back the step's loads, should it turn out that the thread sleeps on. */
  private undos: (() => void)[] = [];

  protected view(): View {
    const view = this.state.execution.views.get(this.thread)!;
    if (this.open !== null) this.close(view, this.open);
    return view;
  }

  protected beginAccesses(): void {
    this.announced = this.open = null;
    if (this.undos.length > 0) this.undos = [];
  }

  protected takeBackLoads(): void {
    for (const undo of this.undos.toReversed()) undo();
  }

  /** Anything but the name of an ordering stands for the default. */
  private orderingOf(word: Word): Ordering {
    const name = isReference(word) ? undefined : this.pool.decode(word);
    if (name === "plain" && this.program.java) return "relaxed";
    const ordering = ORDERINGS.find((known) => known === name) ?? "seq_cst";
    const isOwnCode = this.site !== NONE && (this.program.sites[this.site].file ?? 0) < this.program.ownFiles;
    const { withheld } = this.options;
    if (!isOwnCode || !withheld?.includes(ordering) || this.isSettingUp()) return ordering;
    const message = this.program.java
      ? describeWithheldInJava(ordering, withheld)
      : describeWithheld(ordering, name === undefined, withheld);
    throw new Fault("ordering", message, this.site);
  }

  /** A scenario's constructor, or a program before it starts a thread, which is when a driver runs the constructor. */
  private isSettingUp(): boolean {
    return this.constructing || (this.host?.started === 1 && this.current.spawned < 0);
  }

  private announce(kind: AccessKind, orderingWord: Word, width: number): Word {
    const ordering = this.orderingOf(orderingWord);
    if (this.constructing) return UNDEFINED;
    if (ordering !== "seq_cst" && this.frozen.assumesSeqCst) throw new Thaw(WEAK_ORDERINGS);
    const isPlain = ordering === "relaxed" && this.pool.decode(orderingWord) === "plain";
    this.announced = { kind, ordering, isPlain, width, site: this.site };
    return UNDEFINED;
  }

  override step(object: Word): Word {
    if (this.open !== null) this.view();
    this.announced = null;
    return super.step(object);
  }

  override enter(): Word {
    if (this.open !== null) this.view();
    this.announced = null;
    return super.enter();
  }

  override access(object: Word, kind: Word, ordering: Word): Word {
    return this.step(object) === SUSPENDED
      ? SUSPENDED
      : this.announce(this.pool.decode(kind) as AccessKind, ordering, 1);
  }

  override accessPair(_object: Word, kind: Word, ordering: Word): Word {
    return this.enter() === SUSPENDED ? SUSPENDED : this.announce(this.pool.decode(kind) as AccessKind, ordering, 2);
  }

  protected override accessVolatile(object: Word, kind: "load" | "store"): Word {
    return this.step(object) === SUSPENDED ? SUSPENDED : this.announce(kind, UNDEFINED, 1);
  }

  override expectPair(reference: Word, tag: Word): Word {
    if (this.announced) this.announced.expected = [reference, tag];
    return UNDEFINED;
  }

  override compareAndSwap(object: Word, slot: Word, expected: Word, value: Word): Word {
    if (this.announced) this.announced.expected ??= [expected];
    return super.compareAndSwap(object, slot, expected, value);
  }

  override fence(orderingWord: Word): Word {
    if (this.enter() === SUSPENDED) return SUSPENDED;
    const ordering = this.orderingOf(orderingWord);
    if (this.constructing) return UNDEFINED;
    this.noteBirths();
    this.observer?.fenced?.(ordering);
    this.state.execution.fence(this.view(), ordering);
    return UNDEFINED;
  }

  override load(object: Word, slot: Word): Word {
    const latest = super.load(object, slot);
    const [address, offset] = [object >> 2, 1 + (slot >> 1)];
    if (!this.isTracked(address)) return latest;
    const open = this.accessAt(address, offset);
    if (open) return (open.stored ?? open.place.writes[open.index].values)[offset - open.place.offset];
    this.loadInPrimitive(this.placeAt(address, offset, 1));
    return latest;
  }

  override store(object: Word, slot: Word, value: Word): Word {
    const [address, offset] = [object >> 2, 1 + (slot >> 1)];
    if (!this.isTracked(address)) return super.store(object, slot, value);
    const open = this.accessAt(address, offset);
    if (open && this.program.java?.hasPlainMode)
      this.checkMixedWrite(address, offset << 1, open.isPlain, this.clockAt(open));
    if (open) (open.stored ??= [...open.place.writes[open.index].values])[offset - open.place.offset] = value;
    else this.storeInPrimitive(this.placeAt(address, offset, 1), value);
    return super.store(object, slot, value);
  }

  /** With what the access acquires, which `close` has yet to add. */
  private clockAt({ kind, ordering, place, index }: OpenAccess): Clock {
    const { clock } = this.state.execution.views.get(this.thread)!;
    return kind !== "store" && acquires(ordering) ? join(clock, place.writes[index].released) : clock;
  }

  /** Whoever reaches a fresh object without a race has seen all that was done to it. */
  private isTracked(address: number): boolean {
    if (this.isWatched(address) && shapeIn(this.words[address]) !== SHAPE.threadSlots) return true;
    if (this.announced !== null) moveTo(this.view(), null);
    this.announced = null;
    return false;
  }

  private placeAt(address: number, offset: number, width: number): Place {
    const { execution } = this.state;
    const position = address + offset;
    const values = (): Word[] => [...this.words.subarray(position, position + width)];
    return execution.places.get(position) ?? execution.addPlace(address, offset, values());
  }

  private loadInPrimitive(place: Place): void {
    const view = this.view();
    const latest = place.writes.at(-1)!;
    const [before, { sources, fences, isIdle }] = [{ ...view }, latest];
    this.undos.push(() => {
      const { stretch } = view;
      Object.assign(view, before, { stretch, clock: { ...before.clock, facts: before.clock.facts | stretch } });
      Object.assign(latest, { sources, fences, isIdle });
    });
    this.reportPrimitive(place, null);
    this.state.execution.perform(view, place, place.writes.length - 1, {
      reads: true,
      values: null,
      ordering: "seq_cst",
    });
  }

  private storeInPrimitive(place: Place, value: Word): void {
    this.noteBirths();
    const event = { reads: false, values: [value], ordering: "seq_cst", hidesOlder: true, continues: true } as const;
    const view = this.view();
    this.reportPrimitive(place, event.values);
    this.state.execution.perform(view, place, place.writes.length - 1, event);
  }

  /** Null if the word is not that of an announced access. */
  private accessAt(address: number, offset: number): OpenAccess | null {
    const { open, announced } = this;
    if (open?.place.address === address && (open.width > 1 || open.place.offset === offset)) return open;
    if (announced === null) return null;
    this.announced = null;
    const { kind, width, ordering, expected, isPlain } = announced;
    this.checkBirth(address, offset << 1, kind !== "load");
    if (kind !== "load") this.noteBirths();
    const place = this.placeAt(address, width > 1 ? 1 : offset, width);
    const view = this.view();
    const floor = floorOf(place, view.clock);
    if (place.writes.some((write, index) => index > floor && (isPlain || write.isPlain)))
      throw new Race({ address, key: offset << 1, name: NONE, isWrite: kind !== "load" }, this.site);

    const options: number[] = [];
    for (let index = place.writes.length - 1; index >= floor; index--) {
      const { values } = place.writes[index];
      const writes =
        kind === "compare"
          ? expected!.every((word, at) => word === HOLE || matches(values[at], word))
          : kind !== "load";
      if (this.state.execution.allows(view, place, index, kind !== "store", writes, ordering)) options.push(index);
    }
    const index = options[options.length === 1 ? 0 : this.pick(options.length << 1) >> 1];
    return (this.open = { ...announced, place, index, stored: null });
  }

  private close(view: View, { kind, ordering, isPlain, site, place, index, stored }: OpenAccess): void {
    const { current, words } = this;
    const { address, offset, writes } = place;
    this.open = null;
    const behind = writes.length - 1 - index;
    const event = { reads: kind !== "store", values: stored, ordering, isPlain, hidesOlder: this.frozen.assumesSeqCst };
    const values = this.observer ? writes.slice(index).map((write) => write.values) : null;
    const effect = this.state.execution.perform(view, place, index, event);
    if (stored === null && this.program.java?.hasPlainMode) this.noteMixedRead(address, offset << 1, isPlain, view);
    if (effect === "overflowed") current.gap = "old-writes";
    if (stored !== null && behind > 0) words.set(writes.at(-1)!.values, address + offset);
    if (words[address] & SHARED) current.atomic = { place: address + offset, isStale: behind > 0 };
    const merged = effect === "merged";
    if (values)
      this.observer!.ordered?.({ address, offset, kind, ordering, behind, values, stored, site, isPlain, merged });
  }

  private reportPrimitive({ address, offset, writes }: Place, stored: readonly Word[] | null): void {
    this.observer?.ordered?.({
      address,
      offset,
      kind: stored ? "store" : "load",
      ordering: "seq_cst",
      behind: 0,
      values: [writes.at(-1)!.values],
      stored,
      site: this.site,
      isInPrimitive: true,
    });
  }
}
