import { randomInt, threadCount, threadId, waitUntil } from "interleave";

export default class StripedSet {
  /** Sorted, so that equal sets are one state. */
  #keys: number[] = [];
  readonly #isLocked: boolean[];
  /** Whether each thread has changed the keys since it last asked for the bucket count. */
  readonly #hasChangedKeys = new Array<boolean>(threadCount()).fill(false);
  /** The bucket count that the most keys so far call for. */
  #needed: number;
  #reported: number;

  constructor(private readonly stripes: number) {
    this.#isLocked = new Array<boolean>(stripes).fill(false);
    this.#needed = stripes;
    this.#reported = stripes;
  }

  add(key: number): boolean {
    waitUntil(() => !this.#isLocked[key % this.stripes], "A key was added while another thread held its stripe.");
    if (this.has(key)) return false;
    this.#keys.push(key);
    for (let at = this.#keys.length - 1; at > 0 && this.#keys[at - 1] > key; at--) {
      this.#keys[at] = this.#keys[at - 1];
      this.#keys[at - 1] = key;
    }
    this.#hasChangedKeys[threadId()] = true;
    if (this.#keys.length > this.#needed) this.#needed *= 2;
    return true;
  }

  remove(key: number): boolean {
    waitUntil(() => !this.#isLocked[key % this.stripes], "A key was removed while another thread held its stripe.");
    if (!this.has(key)) return false;
    this.#keys.splice(this.#keys.indexOf(key), 1);
    this.#hasChangedKeys[threadId()] = true;
    return true;
  }

  has(key: number): boolean {
    return this.#keys.includes(key);
  }

  /**
   * The count may lag while another thread could be between adding its key and doubling the table. It may also lag when
   * there are more threads than stripes, as one doubling may then be too few. A `remove` that overlaps an `add` can
   * rightly call off a doubling, so no scenario should have both that and this method.
   */
  bucketCount(): number {
    this.#hasChangedKeys[threadId()] = false;
    const mayLag = this.#hasChangedKeys.includes(true) || threadCount() > this.stripes;
    const counts = [this.#needed];
    if (mayLag) for (let count = this.#reported; count < this.#needed; count *= 2) counts.push(count);
    this.#reported = counts[randomInt(counts.length)];
    return this.#reported;
  }

  lockStripe(key: number): void {
    waitUntil(() => !this.#isLocked[key % this.stripes], "Two threads held the same stripe at once.");
    this.#isLocked[key % this.stripes] = true;
  }

  unlockStripe(key: number): void {
    this.#isLocked[key % this.stripes] = false;
  }
}
