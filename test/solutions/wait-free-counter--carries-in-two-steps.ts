// assignment: wait-free-counter
// expect: less
// why: Each slot carries at 32,768 with two writes, and a get between them is short by that much.
import { AtomicIntArray, threadCount, threadId } from "interleave";

const BASE = 1 << 15;

export default class WaitFreeCounter {
  private readonly low = new AtomicIntArray(threadCount());
  private readonly high = new AtomicIntArray(threadCount());

  increment(): void {
    const me = threadId();
    const low = (this.low.get(me) + 1) % BASE;
    this.low.set(me, low);
    if (low === 0) this.high.set(me, this.high.get(me) + 1);
  }

  get(): number {
    let count = 0;
    for (let slot = 0; slot < threadCount(); slot += 1) count += this.high.get(slot) * BASE + this.low.get(slot);
    return count;
  }
}
