// All channels share one monitor, so a select can look at them together. It takes the first case that is ready.
import { Mutex } from "interleave";

export interface Case {
  channel: BufferedChannel;
  send?: number;
}

export interface Selected {
  index: number;
  value: number | undefined;
}

const mutex = new Mutex();
const changed = mutex.newCondition();

export default class BufferedChannel {
  private readonly items: number[] = [];
  private isClosed = false;

  constructor(private readonly capacity: number) {}

  send(value: number): boolean {
    return BufferedChannel.select([{ channel: this, send: value }]).value !== undefined;
  }

  receive(): number | undefined {
    return BufferedChannel.select([{ channel: this }]).value;
  }

  close(): void {
    mutex.lock();
    this.isClosed = true;
    changed.signalAll();
    mutex.unlock();
  }

  static select(cases: Case[]): Selected {
    const firstReady = (): number => cases.findIndex(({ channel, send }) => channel.isReady(send));
    mutex.lock();
    let index = firstReady();
    while (index < 0) {
      changed.wait();
      index = firstReady();
    }
    const value = cases[index].channel.carryOut(cases[index].send);
    changed.signalAll();
    mutex.unlock();
    return { index, value };
  }

  private isReady(send: number | undefined): boolean {
    return this.isClosed || (send === undefined ? this.items.length > 0 : this.items.length < this.capacity);
  }

  private carryOut(send: number | undefined): number | undefined {
    if (send === undefined) return this.items.shift();
    if (this.isClosed) return undefined;
    this.items.push(send);
    return send;
  }
}
