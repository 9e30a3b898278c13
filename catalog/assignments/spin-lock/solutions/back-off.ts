import { AtomicBool, pause, randomInt, sleep } from "interleave";

const MIN_DELAY = 2;
const MAX_DELAY = 16;

export default class SpinLock {
  private readonly held = new AtomicBool(false);

  lock(): void {
    for (let delay = MIN_DELAY; ; delay = Math.min(2 * delay, MAX_DELAY)) {
      while (this.held.get()) pause();
      if (!this.held.getAndSet(true)) return;
      sleep(randomInt(delay));
    }
  }

  unlock(): void {
    this.held.set(false);
  }
}
