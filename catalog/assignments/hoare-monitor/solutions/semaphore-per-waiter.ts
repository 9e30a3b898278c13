import { Semaphore } from "interleave";

/** A signal goes to the oldest waiter, and the latest signaller comes back first. */
export default class HoareMonitor {
  private readonly entry = new Semaphore(1);
  private readonly urgent: Semaphore[] = [];
  private readonly queues: Semaphore[][];

  constructor(conditions: number) {
    this.queues = Array.from({ length: conditions }, () => []);
  }

  enter(): void {
    this.entry.acquire();
  }

  leave(): void {
    (this.urgent.pop() ?? this.entry).release();
  }

  wait(condition: number): void {
    const turn = new Semaphore(0);
    this.queues[condition].push(turn);
    this.leave();
    turn.acquire();
  }

  signal(condition: number): void {
    const waiter = this.queues[condition].shift();
    if (!waiter) return;
    const turn = new Semaphore(0);
    this.urgent.push(turn);
    waiter.release();
    turn.acquire();
  }
}
