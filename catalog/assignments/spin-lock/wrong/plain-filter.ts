// fails: No data races
import { threadId } from "interleave";

export default class SpinLock {
  private readonly level: number[];
  private readonly victim: number[];

  constructor(private readonly threads: number) {
    this.level = new Array<number>(threads).fill(0);
    this.victim = new Array<number>(threads).fill(0);
  }

  lock(): void {
    const me = threadId();
    for (let level = 1; level < this.threads; level++) {
      this.level[me] = level;
      this.victim[level] = me;
      for (let other = 0; other < this.threads; other++)
        while (other !== me && this.level[other] >= level && this.victim[level] === me);
    }
  }

  unlock(): void {
    this.level[threadId()] = 0;
  }
}
