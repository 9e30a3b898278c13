// Reads what `save-state.ts` wrote. The fact that was saved under a number gets the bit of that number.
import { ORDERINGS } from "../../support/check-names.ts";
import { BEGINNING, type Clock, type Facts } from "./clock.ts";
import type { Place, Write } from "./place.ts";
import { BITS_PER_WORD, IS_IDLE, IS_PLAIN, IS_UPDATE } from "./save-state.ts";
import type { View } from "./view.ts";
import { WeakState } from "./weak-state.ts";

export function loadState(words: ArrayLike<number>, start: number, hasFences: boolean): WeakState {
  return new StateReader(words, start).read(new WeakState(hasFences));
}

function factOf(number: number): Facts {
  return number < 0 ? 0n : 1n << BigInt(number);
}

class StateReader {
  private places: Place[] = [];
  private writeFactCount = 0;

  constructor(
    private readonly words: ArrayLike<number>,
    private at: number,
  ) {}

  private next(): number {
    return this.words[this.at++];
  }

  private list<Item>(length: number, read: (index: number) => Item): Item[] {
    const items: Item[] = [];
    for (let index = 0; index < length; index++) items.push(read(index));
    return items;
  }

  read(state: WeakState): WeakState {
    const { execution, plain, returns } = state;
    execution.factCount = this.next();
    this.places = this.list(this.next(), () => ({ address: this.next(), offset: this.next(), writes: [] }));
    for (const place of this.places) {
      const [count, width] = [this.next(), this.next()];
      for (let index = 0; index < count; index++) place.writes.push(this.write(width, index === 0));
      execution.places.set(place.address + place.offset, place);
    }
    for (let count = this.next(); count > 0; count--) execution.views.set(this.next(), this.view());
    for (let start; (start = this.next()) !== 0;) plain.addBirths(start, factOf(this.next()));
    for (let address; (address = this.next()) !== 0;) {
      const place = plain.placeAt(address, this.next());
      [place.write, place.reads] = [factOf(this.next()), this.set()];
    }
    for (let count; (count = this.next()) !== 0;)
      returns.set(
        this.next(),
        this.list(count, () => factOf(this.next())),
      );
    return state;
  }

  private set(): bigint {
    const length = this.next();
    if (length <= 1) return length === 0 ? 0n : BigInt(this.next());
    let set = 0n;
    for (let word = 0; word < length; word++) set |= BigInt(this.next()) << BigInt(word * BITS_PER_WORD);
    return set;
  }

  private byPlace<Value>(count: number, read: () => Value): Map<Place, Value> {
    return new Map(this.list(count, () => [this.places[this.next()], read()]));
  }

  private clock(): Clock {
    const count = this.next() - 1;
    if (count < 0) return BEGINNING;
    const accesses = count === 0 ? BEGINNING.accesses : this.byPlace(count, () => this.set());
    const [facts, fences, passed, beforeFence] = [this.set(), this.set(), this.set(), this.set()];
    return { facts, fences, passed, accesses, beforeFence };
  }

  private write(width: number, isOldest: boolean): Write {
    const values = this.list(width, () => this.next());
    const flags = this.next();
    return {
      values,
      written: isOldest ? 0n : factOf(this.writeFactCount++),
      observed: isOldest ? 0n : factOf(this.writeFactCount++),
      released: this.clock(),
      isUpdate: (flags & IS_UPDATE) !== 0,
      isIdle: (flags & IS_IDLE) !== 0,
      isPlain: (flags & IS_PLAIN) !== 0,
      sources: this.set(),
      fences: this.set(),
      earlierFences: this.set(),
    };
  }

  private view(): View {
    const [lastPlace, idledWith] = [this.places[this.next()] ?? null, ORDERINGS[this.next()] ?? null];
    const [clock, acquirable, atFence, sequence] = [this.clock(), this.clock(), this.clock(), this.set()];
    const atRelease = this.byPlace(this.next(), () => this.clock());
    return { clock, acquirable, atFence, atRelease, sequence, lastPlace, idledWith, stretch: 0n };
  }
}
