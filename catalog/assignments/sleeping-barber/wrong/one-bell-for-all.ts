// fails: Everyone leaves for the right reason
// why: all customers wait on one semaphore, so one from the waiting room can leave in place of the one who was served.
import { Mutex, Semaphore } from "interleave";

class Customer {
  constructor(readonly name: number) {}
}

export default class BarberShop {
  private readonly mutex = new Mutex();
  private readonly woken = new Semaphore(0);
  private readonly done = new Semaphore(0);
  private readonly gone = new Semaphore(0);
  private readonly waiting: Customer[] = [];
  private current: Customer | null = null;
  private isAsleep = false;

  constructor(private readonly chairs: number) {}

  getHaircut(name: number): boolean {
    const customer = new Customer(name);
    this.mutex.lock();
    if (this.waiting.length === this.chairs) {
      this.mutex.unlock();
      return false;
    }
    if (this.isAsleep) {
      this.isAsleep = false;
      this.current = customer;
      this.woken.release();
    } else {
      this.waiting.push(customer);
    }
    this.mutex.unlock();
    this.done.acquire();
    this.gone.release();
    return true;
  }

  nextCustomer(): number {
    this.mutex.lock();
    const isEmpty = this.waiting.length === 0;
    if (isEmpty) this.isAsleep = true;
    else this.current = this.waiting.shift()!;
    this.mutex.unlock();
    if (isEmpty) this.woken.acquire();
    return this.current!.name;
  }

  finishCut(): void {
    this.done.release();
    this.gone.acquire();
  }
}
