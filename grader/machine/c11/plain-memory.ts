// A race fails every test, so plain memory needs no old values: only the facts that an access must know.
import type { Word } from "../../runtime/words.ts";
import type { Facts } from "./clock.ts";

export interface PlainPlace {
  write: Facts;
  /** Those since the write, less any that happens before another of them. */
  reads: Facts;
}

/**
 * Who made each object, and who last used its fields. Private objects are here too, and making one counts as writing all of
 * it: otherwise a node that is published without a release would look safe.
 */
export class PlainMemory {
  /** By address and then key. What is not here has not been used since its object was made. */
  objects = new Map<number, Map<Word, PlainPlace>>();
  /** The objects from each of these rising addresses up to the next were made in one stretch. */
  starts: number[] = [];
  births: Facts[] = [];

  addBirths(start: number, birth: Facts): void {
    if (birth === (this.births.at(-1) ?? 0n)) return;
    this.starts.push(start);
    this.births.push(birth);
  }

  birthOf(address: number): Facts {
    const { starts } = this;
    let [low, high] = [0, starts.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (starts[middle] <= address) low = middle + 1;
      else high = middle;
    }
    return low === 0 ? 0n : this.births[low - 1];
  }

  /** What must happen before an access, if it is not to race. */
  neededBy(address: number, key: Word, isWrite: boolean): Facts {
    const place = this.objects.get(address)?.get(key);
    return this.birthOf(address) | (place?.write ?? 0n) | (isWrite && place ? place.reads : 0n);
  }

  placeAt(address: number, key: Word): PlainPlace {
    const places = this.objects.get(address) ?? this.objects.set(address, new Map()).get(address)!;
    return places.get(key) ?? places.set(key, { write: 0n, reads: 0n }).get(key)!;
  }
}
