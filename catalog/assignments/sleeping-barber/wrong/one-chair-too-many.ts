// fails: A full shop turns customers away
// why: a customer stays although every chair is taken.
import { Mutex } from "interleave";

class Customer {
  isDone = false;

  constructor(readonly name: number) {}
}

export default class BarberShop {
  private readonly mutex = new Mutex();
  private readonly arrived = this.mutex.newCondition();
  private readonly finished = this.mutex.newCondition();
  private readonly waiting: Customer[] = [];
  private current: Customer | null = null;

  constructor(private readonly chairs: number) {}

  getHaircut(name: number): boolean {
    this.mutex.lock();
    const hasChair = this.waiting.length <= this.chairs;
    if (hasChair) {
      const customer = new Customer(name);
      this.waiting.push(customer);
      this.arrived.signal();
      while (!customer.isDone) this.finished.wait();
    }
    this.mutex.unlock();
    return hasChair;
  }

  nextCustomer(): number {
    this.mutex.lock();
    while (this.waiting.length === 0) this.arrived.wait();
    const customer = this.waiting.shift()!;
    this.current = customer;
    this.mutex.unlock();
    return customer.name;
  }

  finishCut(): void {
    this.mutex.lock();
    this.current!.isDone = true;
    this.finished.signalAll();
    this.mutex.unlock();
  }
}
