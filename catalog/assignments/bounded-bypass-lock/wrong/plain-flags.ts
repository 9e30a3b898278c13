// fails: No data races
// why: The flags are elements of a plain array.
import { AtomicBool, pause, threadId } from "interleave";

export default class BoundedBypassLock {
  private readonly held = new AtomicBool(false);
  private readonly waiting: boolean[];

  constructor(private readonly threads: number) {
    this.waiting = new Array<boolean>(threads).fill(false);
  }

  lock(): void {
    const me = threadId();
    this.waiting[me] = true;
    while (this.waiting[me] && this.held.getAndSet(true)) pause();
    this.waiting[me] = false;
  }

  unlock(): void {
    for (let distance = 1; distance < this.threads; distance++) {
      const next = (threadId() + distance) % this.threads;
      if (this.waiting[next]) {
        this.waiting[next] = false;
        return;
      }
    }
    this.held.set(false);
  }
}
