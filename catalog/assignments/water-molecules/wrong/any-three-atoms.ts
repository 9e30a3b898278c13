// fails: Two hydrogens and one oxygen
// why: the seats are not kept apart by kind, so three hydrogens make a molecule.
import { Mutex, Semaphore } from "interleave";

export default class Water {
  private readonly seats = new Semaphore(3);
  private readonly complete = new Semaphore(0);
  private readonly mutex = new Mutex();
  private seated = 0;
  private total = 0;

  hydrogen(mass: number): number {
    this.seats.acquire();
    return this.bond(mass);
  }

  oxygen(mass: number): number {
    this.seats.acquire();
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
      this.seats.release(3);
    }
    this.mutex.unlock();
    return result;
  }
}
