// fails: No data races
// why: get reads a plain element while its owner writes it.
import { threadCount, threadId } from "interleave";

export default class SlottedCounter {
  private readonly slots = new Array<number>(threadCount()).fill(0);

  increment(): void {
    const me = threadId();
    this.slots[me]++;
  }

  get(): number {
    let sum = 0;
    for (let slot = 0; slot < this.slots.length; slot++) sum += this.slots[slot];
    return sum;
  }
}
