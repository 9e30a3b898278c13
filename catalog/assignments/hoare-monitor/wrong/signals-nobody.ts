// fails: One thread enters and signals
// why: A signal that finds no waiter still waits to get the monitor back.
import { Semaphore } from "interleave";

export default class HoareMonitor {
  private readonly entry = new Semaphore(1);
  private readonly urgent = new Semaphore(0);
  private readonly queues: Semaphore[];
  private readonly waiters: number[];
  private signallers = 0;

  constructor(conditions: number) {
    this.queues = Array.from({ length: conditions }, () => new Semaphore(0));
    this.waiters = this.queues.map(() => 0);
  }

  enter(): void {
    this.entry.acquire();
  }

  leave(): void {
    if (this.signallers > 0) this.urgent.release();
    else this.entry.release();
  }

  wait(condition: number): void {
    this.waiters[condition]++;
    this.leave();
    this.queues[condition].acquire();
    this.waiters[condition]--;
  }

  signal(condition: number): void {
    this.signallers++;
    this.queues[condition].release();
    this.urgent.acquire();
    this.signallers--;
  }
}
