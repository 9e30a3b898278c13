// fails: No deadlock without store buffers
// why: the fence makes both raised flags visible, and then each thread waits for the other.
import { fence, threadId } from "interleave";

export default class FencedLock {
  private readonly wants = [false, false];

  lock(): void {
    const me = threadId();
    this.wants[me] = true;
    fence();
    while (this.wants[1 - me]) {}
  }

  unlock(): void {
    this.wants[threadId()] = false;
  }
}
