// Writes a `WeakState` in canonical form, which `load-state.ts` reads. A fact is left out once every live thread knows it
// or its object is garbage, and the rest are numbered by where they stand. So a spin loop comes back to the same words.
import { ORDERINGS } from "../../support/check-names.ts";
import type { Relocation } from "../annex.ts";
import { BEGINNING, type Clock, type Facts } from "./clock.ts";
import { factsAfter, type Place, type Write } from "./place.ts";
import type { View } from "./view.ts";
import type { WeakState } from "./weak-state.ts";

export const BITS_PER_WORD = 30;
export const [IS_UPDATE, IS_IDLE, IS_PLAIN] = [1, 2, 4];

export function saveState(state: WeakState, relocation: Relocation): number[] {
  return new StateWriter(state, relocation).write();
}

class StateWriter {
  private readonly out: number[] = [];
  /** By saved fact: a set has it if it has any of these. Those of writes come first, and then those of stretches. */
  private readonly masks: Facts[] = [];
  private readonly writeFactCount: number;
  private readonly writeFacts: Facts;
  /** The stretches that something still needs and someone does not know, and the number that each is saved under. */
  private readonly stretches: Facts;
  private readonly numbers = new Map<Facts, number>();
  private readonly views: [number, View][];
  private readonly objects: number[];
  /** Each with its index among them. */
  private readonly places = new Map<Place, number>();

  constructor(
    private readonly state: WeakState,
    private readonly relocation: Relocation,
  ) {
    const { execution, plain } = state;
    this.views = [...execution.views].sort(([first], [second]) => first - second);
    this.objects = this.inOrder([...plain.objects.keys()], (address) => address);
    const places = this.inOrder(
      [...execution.places.values()],
      ({ address }) => address,
      ({ offset }) => offset,
    );
    let writeFacts = 0n;
    for (const place of places) {
      execution.forgetUnreadable(place);
      for (let index = 1; index < place.writes.length; index++) {
        const { written, observed } = factsAfter(place, index - 1);
        this.masks.push(written, observed);
        writeFacts |= written | observed;
      }
    }
    [this.writeFacts, this.writeFactCount] = [writeFacts, this.masks.length];
    this.stretches = this.findStretches();
    const mentioned = this.findMentioned(places);
    for (const place of places)
      if (mentioned.has(place) || !this.isForgettable(place)) this.places.set(place, this.places.size);
    this.numberStretches();
  }

  /** Those that are not garbage, by where they will be. */
  private inOrder<Item>(items: Item[], addressOf: (item: Item) => number, offsetOf?: (item: Item) => number): Item[] {
    const positionOf = (item: Item): number => this.relocation.addressOf(addressOf(item)) + (offsetOf?.(item) ?? 0);
    return items
      .filter((item) => this.relocation.addressOf(addressOf(item)) > 0)
      .sort((first, second) => positionOf(first) - positionOf(second));
  }

  private findStretches(): Facts {
    const { plain, returns } = this.state;
    let needed = 0n;
    for (const address of this.relocation.moved ?? plain.starts) needed |= plain.birthOf(address);
    for (const address of this.objects)
      for (const { write, reads } of plain.objects.get(address)!.values()) needed |= write | reads;
    for (const facts of returns.values()) for (const fact of facts) needed |= fact;
    let knownToAll = needed;
    for (const [, { clock }] of this.views) knownToAll &= clock.facts;
    return needed ^ knownToAll;
  }

  private clocksOf({ clock, acquirable, atFence, atRelease }: View): Clock[] {
    return [clock, acquirable, atFence, ...atRelease.values()];
  }

  private findMentioned(places: Place[]): Set<Place> {
    const mentioned = new Set<Place>();
    const note = ({ accesses }: Clock): void => {
      for (const [place, follows] of accesses) if ((follows & this.writeFacts) !== 0n) mentioned.add(place);
    };
    for (const [, view] of this.views) {
      this.clocksOf(view).forEach(note);
      for (const [place, clock] of view.atRelease) if (!this.isEmpty(clock)) mentioned.add(place);
      if (this.lastPlaceOf(view)) mentioned.add(view.lastPlace!);
    }
    for (const { writes } of places) for (const { released } of writes) note(released);
    return mentioned;
  }

  private lastPlaceOf({ lastPlace, idledWith, sequence, clock }: View): Place | null {
    return idledWith !== null || ((sequence ^ clock.passed) & this.writeFacts) !== 0n ? lastPlace : null;
  }

  private isEmpty(clock: Clock): boolean {
    if (clock === BEGINNING) return true;
    let follows = clock.fences | clock.passed | clock.beforeFence;
    for (const [place, access] of clock.accesses) if (this.relocation.addressOf(place.address) > 0) follows |= access;
    return ((follows | clock.facts) & this.writeFacts) === 0n && (clock.facts & this.stretches) === 0n;
  }

  private isForgettable({ writes: [write, second] }: Place): boolean {
    return !second && !write.isIdle && (write.sources & this.writeFacts) === 0n && this.isEmpty(write.released);
  }

  private savedEntries<Value>(map: ReadonlyMap<Place, Value>, isSaved: (value: Value) => boolean): [number, Value][] {
    const entries: [number, Value][] = [];
    for (const [place, value] of map)
      if (this.places.has(place) && isSaved(value)) entries.push([this.places.get(place)!, value]);
    return entries.sort(([first], [second]) => first - second);
  }

  private releasesOf({ atRelease }: View): [number, Clock][] {
    return this.savedEntries(atRelease, (clock) => !this.isEmpty(clock));
  }

  /** Stretches that the same clocks know cannot be told apart, and become one. */
  private numberStretches(): void {
    if (this.stretches === 0n) return;
    const clocks: Clock[] = [];
    for (const [, view] of this.views)
      clocks.push(view.clock, view.acquirable, view.atFence, ...this.releasesOf(view).map(([, clock]) => clock));
    for (const { writes } of this.places.keys()) for (const { released } of writes) clocks.push(released);
    let groups = [this.stretches];
    for (const { facts } of clocks) {
      if ((facts & this.stretches) === 0n) continue;
      const split: Facts[] = [];
      for (const group of groups) {
        const known = group & facts;
        if (known !== 0n) split.push(known);
        if (known !== group) split.push(group ^ known);
      }
      groups = split;
    }
    this.masks.push(...groups);
  }

  write(): number[] {
    const { out, places, relocation } = this;
    out.push(this.masks.length, places.size);
    for (const { address, offset } of places.keys()) out.push(relocation.addressOf(address), offset);
    for (const { writes } of places.keys()) {
      out.push(writes.length, writes[0].values.length);
      writes.forEach((write, index) => this.writeWrite(write, index === 0));
    }
    out.push(this.views.length);
    for (const [thread, view] of this.views) this.writeView(thread, view);
    this.writeBirths();
    this.writePlainPlaces();
    this.writeReturns();
    return out;
  }

  /** Its length in words, and then the bits of the saved facts from `start` up to `end`. */
  private writeSet(set: bigint, start: number, end: number): void {
    const { out, masks } = this;
    const first = out.push(0);
    for (let fact = start; set !== 0n && fact < end; fact++) {
      if ((set & masks[fact]) === 0n) continue;
      const word = Math.floor(fact / BITS_PER_WORD);
      while (out[first - 1] <= word) out[first + out[first - 1]++] = 0;
      out[first + word] |= 1 << (fact % BITS_PER_WORD);
    }
  }

  private writeFollows(follows: bigint): void {
    this.writeSet(follows, 0, this.writeFactCount);
  }

  private writeStretches(facts: Facts): void {
    this.writeSet(facts, this.writeFactCount, this.masks.length);
  }

  private writeClock(clock: Clock): void {
    const { out } = this;
    if (this.isEmpty(clock)) return void out.push(0);
    const accesses = this.savedEntries(clock.accesses, (follows) => (follows & this.writeFacts) !== 0n);
    out.push(1 + accesses.length);
    for (const [place, follows] of accesses) {
      out.push(place);
      this.writeFollows(follows);
    }
    this.writeSet(clock.facts, 0, this.masks.length);
    for (const follows of [clock.fences, clock.passed, clock.beforeFence]) this.writeFollows(follows);
  }

  private writeWrite(write: Write, isOldest: boolean): void {
    const { out } = this;
    for (const value of write.values) out.push(this.relocation.forward(value));
    const past = isOldest ? 0 : (write.isUpdate ? IS_UPDATE : 0) | (write.isPlain ? IS_PLAIN : 0);
    out.push(past | (write.isIdle ? IS_IDLE : 0));
    this.writeClock(write.released);
    for (const follows of [write.sources, write.fences, write.earlierFences]) this.writeFollows(follows);
  }

  private writeView(thread: number, view: View): void {
    const { out } = this;
    const lastPlace = this.lastPlaceOf(view);
    const index = (lastPlace && this.places.get(lastPlace)) ?? -1;
    out.push(thread, index, index >= 0 && view.idledWith ? ORDERINGS.indexOf(view.idledWith) : -1);
    for (const clock of [view.clock, view.acquirable, view.atFence]) this.writeClock(clock);
    this.writeFollows(view.sequence);
    const releases = this.releasesOf(view);
    out.push(releases.length);
    for (const [place, clock] of releases) {
      out.push(place);
      this.writeClock(clock);
    }
  }

  /** -1 for a stretch that everyone knows. */
  private numberOf(stretch: Facts): number {
    if ((stretch & this.stretches) === 0n) return -1;
    let number = this.numbers.get(stretch);
    if (number === undefined)
      this.numbers.set(stretch, (number = this.masks.findLastIndex((mask) => (mask & stretch) !== 0n)));
    return number;
  }

  // Each of the three lists below ends with a 0.

  private writeBirths(): void {
    const { plain } = this.state;
    let latest = -1;
    for (const address of this.relocation.moved ?? plain.starts) {
      const birth = this.numberOf(plain.birthOf(address));
      if (birth !== latest) this.out.push(this.relocation.addressOf(address), (latest = birth));
    }
    this.out.push(0);
  }

  private writePlainPlaces(): void {
    const { plain } = this.state;
    for (const address of this.objects) {
      const birth = this.numberOf(plain.birthOf(address));
      for (const [key, { write, reads }] of [...plain.objects.get(address)!].sort(
        ([first], [second]) => first - second,
      )) {
        const number = this.numberOf(write) === birth ? -1 : this.numberOf(write);
        if (number < 0 && (reads & this.stretches) === 0n) continue;
        this.out.push(this.relocation.addressOf(address), key, number);
        this.writeStretches(reads);
      }
    }
    this.out.push(0);
  }

  private writeReturns(): void {
    for (const [thread, facts] of [...this.state.returns].sort(([first], [second]) => first - second)) {
      const unknown = facts.map((fact) => this.numberOf(fact)).filter((number) => number >= 0);
      if (unknown.length > 0) this.out.push(unknown.length, thread, ...unknown);
    }
    this.out.push(0);
  }
}
