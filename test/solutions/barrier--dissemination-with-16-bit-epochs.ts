// assignment: barrier
// expect: full
// why: A dissemination barrier compares epochs that wrap at 16 bits.
import { AtomicIntArray, ThreadLocal, pause, threadId } from "interleave";

export default class B {
  private readonly signals: AtomicIntArray;
  private readonly epoch = new ThreadLocal(() => 0);
  constructor(private readonly parties: number) {
    this.signals = new AtomicIntArray(parties * 4);
  }
  await(): void {
    const epoch = (this.epoch.get() + 1) & 0xffff;
    this.epoch.set(epoch);
    this.round(0, epoch);
  }
  private round(k: number, epoch: number): void {
    if (1 << k >= this.parties) return;
    const me = threadId();
    this.signals.set(((me + (1 << k)) % this.parties) * 4 + k, epoch);
    while (((this.signals.get(me * 4 + k) - epoch) << 16) >> 16 < 0) pause();
    this.round(k + 1, epoch);
  }
}
