// assignment: fair-lock
// expect: full
// why: Each thread waits for its predecessor's flag to flip.
import { AtomicIntArray, AtomicRef, pause, threadId } from "interleave";

interface Place {
  thread: number;
  locked: number;
}
export default class L {
  private readonly flags = new AtomicIntArray(12);
  private readonly tail = new AtomicRef<Place>({ thread: 0, locked: 1 });
  lock(): void {
    const me = threadId();
    const ahead = this.tail.getAndSet({ thread: me, locked: this.flags.get(me) });
    while (this.flags.get(ahead.thread) === ahead.locked) pause();
  }
  unlock(): void {
    const me = threadId();
    this.flags.set(me, 1 - this.flags.get(me));
  }
}
