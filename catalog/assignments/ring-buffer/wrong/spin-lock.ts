// fails: No locks
// why: a consumer that is stopped while it holds the flag keeps the producer out.
import { AtomicBool, AtomicInt, pause } from "interleave";

export default class RingBuffer {
  private readonly busy = new AtomicBool(false);
  private readonly size = new AtomicInt(0);
  private readonly items: number[] = [];

  constructor(private readonly capacity: number) {}

  put(value: number): void {
    while (this.size.get() === this.capacity) pause();
    while (this.busy.getAndSet(true)) pause();
    this.size.set(this.items.push(value));
    this.busy.set(false);
  }

  take(): number {
    while (this.size.get() === 0) pause();
    while (this.busy.getAndSet(true)) pause();
    const value = this.items.shift()!;
    this.size.set(this.items.length);
    this.busy.set(false);
    return value;
  }
}
