// assignment: fenced-lock
// expect: less
// why: After 64 spins a Dekker waiter backs off and raises its flag again with no fence, so both threads can read the other's flag as down.
import { fence, pause, threadId } from "interleave";

export default class FencedLock {
  private readonly wants = [false, false];
  private turn = 0;

  lock(): void {
    const me = threadId();
    this.wants[me] = true;
    fence();
    while (this.wants[1 - me]) {
      if (this.turn === me) continue;
      this.wants[me] = false;
      let spins = 0;
      while (spins < 64 && this.turn !== me) spins++;
      if (spins < 64) {
        this.wants[me] = true;
        fence();
        continue;
      }
      while (this.turn !== me) pause();
      this.wants[me] = true;
    }
  }

  unlock(): void {
    const me = threadId();
    this.turn = 1 - me;
    this.wants[me] = false;
  }
}
