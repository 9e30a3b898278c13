// fails: Closing wakes a select
// why: close() wakes plain calls, but rings no bell.
import { Mutex, Semaphore } from "interleave";

export interface Case {
  channel: BufferedChannel;
  send?: number;
}

export interface Selected {
  index: number;
  value: number | undefined;
}

export default class BufferedChannel {
  private readonly mutex = new Mutex();
  private readonly hasRoom = this.mutex.newCondition();
  private readonly hasValue = this.mutex.newCondition();
  private readonly items: number[] = [];
  private bells: Semaphore[] = [];
  private isClosed = false;

  constructor(private readonly capacity: number) {}

  send(value: number): boolean {
    this.mutex.lock();
    while (!this.canSend()) this.hasRoom.wait();
    const sent = this.add(value);
    this.mutex.unlock();
    return sent !== undefined;
  }

  receive(): number | undefined {
    this.mutex.lock();
    while (!this.canReceive()) this.hasValue.wait();
    const value = this.remove();
    this.mutex.unlock();
    return value;
  }

  close(): void {
    this.mutex.lock();
    this.isClosed = true;
    this.hasRoom.signalAll();
    this.hasValue.signalAll();
    this.mutex.unlock();
  }

  static select(cases: Case[]): Selected {
    for (;;) {
      const bell = new Semaphore(0);
      let selected: Selected | undefined;
      for (let index = cases.length - 1; index >= 0 && !selected; index--)
        selected = cases[index].channel.attempt(index, cases[index].send, bell);
      if (!selected) bell.acquire();
      for (const { channel } of cases) channel.forget(bell);
      if (selected) return selected;
    }
  }

  private attempt(index: number, send: number | undefined, bell: Semaphore): Selected | undefined {
    this.mutex.lock();
    let selected: Selected | undefined;
    if (send === undefined && this.canReceive()) selected = { index, value: this.remove() };
    else if (send !== undefined && this.canSend()) selected = { index, value: this.add(send) };
    else this.bells = [...this.bells, bell];
    this.mutex.unlock();
    return selected;
  }

  private forget(bell: Semaphore): void {
    this.mutex.lock();
    this.bells = this.bells.filter((other) => other !== bell);
    this.mutex.unlock();
  }

  private canSend(): boolean {
    return this.isClosed || this.items.length < this.capacity;
  }

  private canReceive(): boolean {
    return this.isClosed || this.items.length > 0;
  }

  private add(value: number): number | undefined {
    if (this.isClosed) return undefined;
    this.items.push(value);
    this.hasValue.signal();
    this.ringBells();
    return value;
  }

  private remove(): number | undefined {
    this.hasRoom.signal();
    this.ringBells();
    return this.items.shift();
  }

  private ringBells(): void {
    for (const bell of this.bells) bell.release();
  }
}
