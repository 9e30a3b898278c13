// fails: No deadlock or lost wake-up
// why: A flag cannot tell one urgent thread from two.
import { Semaphore } from "interleave";

export default class HoareMonitor {
  private readonly entry = new Semaphore(1);
  private readonly urgent = new Semaphore(0);
  private readonly queues: Semaphore[];
  private readonly waiters: number[];
  private hasSignaller = false;

  constructor(conditions: number) {
    this.queues = Array.from({ length: conditions }, () => new Semaphore(0));
    this.waiters = this.queues.map(() => 0);
  }

  enter(): void {
    this.entry.acquire();
  }

  leave(): void {
    if (this.hasSignaller) this.urgent.release();
    else this.entry.release();
  }

  wait(condition: number): void {
    this.waiters[condition]++;
    this.leave();
    this.queues[condition].acquire();
    this.waiters[condition]--;
  }

  signal(condition: number): void {
    if (this.waiters[condition] === 0) return;
    this.hasSignaller = true;
    this.queues[condition].release();
    this.urgent.acquire();
    this.hasSignaller = false;
  }
}
