import { Mutex, Semaphore } from "interleave";

/** There are seats for one molecule. When its last atom has left, any of the spare ones may take them. */
export default class Water {
  private readonly hydrogenSeats = new Semaphore(2);
  private readonly oxygenSeat = new Semaphore(1);
  private readonly complete = new Semaphore(0);
  private readonly mutex = new Mutex();
  private seated = 0;
  private total = 0;

  hydrogen(mass: number): number {
    this.hydrogenSeats.acquire();
    return this.bond(mass);
  }

  oxygen(mass: number): number {
    this.oxygenSeat.acquire();
    return this.bond(mass);
  }

  private bond(mass: number): number {
    this.mutex.lock();
    this.total += mass;
    if (++this.seated === 3) this.complete.release(3);
    this.mutex.unlock();

    this.complete.acquire();

    this.mutex.lock();
    const result = this.total;
    if (--this.seated === 0) {
      this.total = 0;
      this.hydrogenSeats.release(2);
      this.oxygenSeat.release();
    }
    this.mutex.unlock();
    return result;
  }
}
