// fails: Nobody leaves a later phase early
// why: a fast thread comes round again and passes the turnstile before the slowest has closed it.
import { Mutex, Semaphore } from "interleave";

export default class Barrier {
  private readonly mutex = new Mutex();
  private readonly turnstile = new Semaphore(0);
  private inside = 0;

  constructor(private readonly parties: number) {}

  await(): void {
    this.mutex.lock();
    if (++this.inside === this.parties) this.turnstile.release();
    this.mutex.unlock();

    this.turnstile.acquire();
    this.turnstile.release();

    this.mutex.lock();
    if (--this.inside === 0) this.turnstile.acquire();
    this.mutex.unlock();
  }
}
