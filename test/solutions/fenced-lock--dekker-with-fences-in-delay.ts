// assignment: fenced-lock
// expect: full
// why: Dekker's lock, whose delay is 300 fences.
import { fence, threadId } from "interleave";

export default class L {
  private readonly wants = [false, false];
  private turn = 0;
  lock(): void {
    const me = threadId();
    this.wants[me] = true;
    fence();
    while (this.wants[1 - me]) {
      if (this.turn !== me) {
        this.wants[me] = false;
        while (this.turn !== me) for (let i = 0; i < 300; i++) fence();
        this.wants[me] = true;
        fence();
      }
    }
  }
  unlock(): void {
    const me = threadId();
    this.turn = 1 - me;
    this.wants[me] = false;
    fence();
  }
}
