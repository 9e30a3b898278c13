// assignment: sleeping-barber
// expect: full
// why: Customers draw tickets. The one who is called gives up the waiting chair and tells the barber the name.
import { Mutex } from "interleave";

export default class BarberShop {
  private lock = new Mutex();
  private changed = this.lock.newCondition();
  private drawn = 0;
  private called = 0;
  private seated = 0;
  private finished = 0;
  private name = 0;

  constructor(private chairs: number) {}

  getHaircut(name: number): boolean {
    this.lock.lock();
    try {
      if (this.drawn - this.seated >= this.chairs) return false;
      const ticket = ++this.drawn;
      while (this.called < ticket) this.changed.wait();
      this.seated++;
      this.name = name;
      this.changed.signalAll();
      while (this.finished < ticket) this.changed.wait();
      return true;
    } finally {
      this.lock.unlock();
    }
  }

  nextCustomer(): number {
    this.lock.lock();
    this.called++;
    this.changed.signalAll();
    while (this.seated < this.called) this.changed.wait();
    const name = this.name;
    this.lock.unlock();
    return name;
  }

  finishCut(): void {
    this.lock.lock();
    this.finished++;
    this.changed.signalAll();
    this.lock.unlock();
  }
}
