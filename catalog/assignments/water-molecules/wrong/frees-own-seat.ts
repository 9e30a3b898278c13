// fails: Spare atoms wait their turn
// why: an atom frees its seat as it leaves, so a newcomer joins a molecule that is already complete.
import { Mutex, Semaphore } from "interleave";

export default class Water {
  private readonly hydrogenSeats = new Semaphore(2);
  private readonly oxygenSeat = new Semaphore(1);
  private readonly complete = new Semaphore(0);
  private readonly mutex = new Mutex();
  private seated = 0;
  private total = 0;

  hydrogen(mass: number): number {
    this.hydrogenSeats.acquire();
    const result = this.bond(mass);
    this.hydrogenSeats.release();
    return result;
  }

  oxygen(mass: number): number {
    this.oxygenSeat.acquire();
    const result = this.bond(mass);
    this.oxygenSeat.release();
    return result;
  }

  private bond(mass: number): number {
    this.mutex.lock();
    this.total += mass;
    if (++this.seated === 3) this.complete.release(3);
    this.mutex.unlock();

    this.complete.acquire();

    this.mutex.lock();
    const result = this.total;
    if (--this.seated === 0) this.total = 0;
    this.mutex.unlock();
    return result;
  }
}
