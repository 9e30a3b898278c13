import { fence, threadId } from "interleave";

export default class FencedLock {
  private readonly wants = [false, false];
  private victim = 0;

  lock(): void {
    const me = threadId();
    this.wants[me] = true;
    this.victim = me;
    fence();
    while (this.wants[1 - me] && this.victim === me) {}
  }

  unlock(): void {
    this.wants[threadId()] = false;
  }
}
