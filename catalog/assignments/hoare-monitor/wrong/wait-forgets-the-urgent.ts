// fails: A signaller goes before a newcomer
// why: leave() looks for a signaller, but wait() opens the entry.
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
    this.entry.release();
    this.queues[condition].acquire();
    this.waiters[condition]--;
  }

  signal(condition: number): void {
    if (this.waiters[condition] === 0) return;
    this.signallers++;
    this.queues[condition].release();
    this.urgent.acquire();
    this.signallers--;
  }
}
